// Holds the state that every screen of the practice page shares.
import { useState } from 'preact/hooks';
import { openStream } from '../../core/variant/chance.js';
import type { Variant } from '../../core/variant/variant.js';
import { type Markup, makeMarkup } from '../../outputs/html/markup.js';
import { type SolutionView, viewVariant } from '../../outputs/html/views.js';
import { type Contents, drawPracticeVariant, drawVariantCode, type Entry } from '../../outputs/practice/contents.js';
import { recordScore, type Store } from '../../outputs/practice/progress.js';

export interface Drawn {
  readonly entry: Entry;
  readonly variant: Variant;
  readonly view: SolutionView;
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
    return { entry, variant, view: viewVariant(variant, this.markup) };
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

  record({ id }: Entry, { marks, max }: { marks: number; max: number }, isFirstAnswer: boolean): void {
    this.store.write(recordScore(this.store.read(), id, marks / max, isFirstAnswer));
  }

  /** Clears the progress on this page's problems, and keeps that on other pages' problems. */
  reset(): void {
    this.store.write(this.store.read().filter(({ id }) => !this.contents.problems.some((entry) => entry.id === id)));
  }
}

export function buildLink(...path: readonly (string | number)[]): string {
  return `#/${path.map(encodeURIComponent).join('/')}`;
}

/** The work done at each address in this visit, which is restored if the student follows a link back to it. */
export const workByAddress = new Map<string, unknown>();

/** Keeps state in the tab's history, so that it outlasts a reload and the Back button, and needs no storage. */
export function useHistoryState<State>(
  initial: () => State,
  isValid: (kept: State) => boolean,
): [State, (next: State) => void] {
  const [state, setState] = useState<State>(
    () => [workByAddress.get(location.hash), history.state].find((kept) => kept && isValid(kept)) ?? initial(),
  );
  return [
    state,
    (next) => {
      setState(next);
      workByAddress.set(location.hash, next);
      try {
        history.replaceState(next, '');
      } catch {
        // Safari limits how often replaceState may be called. The next change will be saved instead.
      }
    },
  ];
}
