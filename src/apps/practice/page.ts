// Holds the state that every screen of the practice page shares.
import { needsMoodyChart } from '../../core/problem/chart-need.js';
import { openStream } from '../../core/variant/chance.js';
import type { Variant } from '../../core/variant/variant.js';
import { type Markup, makeMarkup } from '../../outputs/html/markup.js';
import { renderMoodyChart, type SolutionView, viewVariant } from '../../outputs/html/views.js';
import { type Contents, drawPracticeVariant, drawVariantCode, type Entry } from '../../outputs/practice/contents.js';
import { isTestedBy, recordMistakes, recordSolution } from '../../outputs/practice/habits.js';
import { recordScore, type Store } from '../../outputs/practice/progress.js';
import { workByAddress } from './drafts.js';

export interface Drawn {
  readonly entry: Entry;
  readonly variant: Variant;
  readonly view: SolutionView;
}

/** What has changed in a student's work on one variant. */
export interface Outcome {
  /** The share of the problem's marks that now stands. */
  readonly share: number;
  readonly isFirstAnswer: boolean;
  /** The kinds of mistake that have been made on this variant, and those of them that are new. */
  readonly mistakes: readonly string[];
  readonly newMistakes: readonly string[];
  readonly isNewlySolved: boolean;
}

export class Page {
  readonly markup: Markup;
  /** How far along each problem's series of variants a learner has come in this visit. */
  private readonly reached = new Map<string, number>();

  constructor(
    readonly contents: Contents,
    readonly store: Store,
  ) {
    this.markup = makeMarkup(contents.decimal);
  }

  draw(entry: Entry, code: string): Drawn {
    const variant = drawPracticeVariant(entry, code, this.contents);
    const chartHtml = needsMoodyChart(variant.problem)
      ? renderMoodyChart(this.contents.friction, this.markup)
      : undefined;
    return { entry, variant, view: { ...viewVariant(variant, this.markup), chartHtml } };
  }

  /** Returns the code of a new variant. In an LMS each learner has a fixed series, and elsewhere it is random. */
  drawNewCode(id: string): string {
    const { learner } = this.store;
    if (!learner) return drawVariantCode(Math.random);
    const tries = this.store.read().find((tried) => tried.id === id)?.tries ?? 0;
    const position = Math.max(this.reached.get(id) ?? 0, tries);
    this.reached.set(id, position + 1);
    return drawVariantCode(openStream(learner, id, position));
  }

  record(entry: Entry, { share, isFirstAnswer, mistakes, newMistakes, isNewlySolved }: Outcome): void {
    const progress = recordScore(this.store.read(), entry.id, share, isFirstAnswer);
    const habits = recordMistakes(this.store.readHabits(), newMistakes);
    this.store.write(progress, isNewlySolved ? recordSolution(habits, entry, mistakes) : habits);
  }

  /** Records mistakes that were found in a student's steps, before they have tried any answer. */
  recordMistakes(kinds: readonly string[]): void {
    if (kinds.length > 0) this.store.write(this.store.read(), recordMistakes(this.store.readHabits(), kinds));
  }

  /** Clears the progress on this page's problems, and keeps that on other pages' problems. */
  reset(): void {
    const { problems } = this.contents;
    workByAddress.clear();
    this.store.write(
      this.store.read().filter(({ id }) => !problems.some((entry) => entry.id === id)),
      this.store.readHabits().filter((habit) => !problems.some((entry) => isTestedBy(entry, habit))),
    );
  }
}

export function buildLink(...path: readonly (string | number)[]): string {
  return `#/${path.map(encodeURIComponent).join('/')}`;
}
