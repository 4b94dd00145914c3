// What every screen of the practice page is given.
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
    const variant = drawPracticeVariant(entry, code, this.contents.friction);
    return { entry, variant, view: viewVariant(variant, this.markup) };
  }

  /** In an LMS each learner has a series of their own, and elsewhere it is chance. */
  newCode(id: string): string {
    const { learner } = this.store;
    if (!learner) return drawVariantCode(Math.random);
    const place = Math.max(this.reached.get(id) ?? 0, this.store.read().find((tried) => tried.id === id)?.tries ?? 0);
    this.reached.set(id, place + 1);
    return drawVariantCode(openStream(learner, id, place));
  }

  record({ id }: Entry, { marks, max }: { marks: number; max: number }, fresh: boolean): void {
    this.store.write(recordScore(this.store.read(), id, marks / max, fresh));
  }

  /** Other pages' problems keep their progress. */
  reset(): void {
    this.store.write(this.store.read().filter(({ id }) => !this.contents.problems.some((entry) => entry.id === id)));
  }
}

export function linkTo(...path: readonly (string | number)[]): string {
  return `#/${path.map(encodeURIComponent).join('/')}`;
}

/** What was done at each address in this visit, for one who comes back by a link. */
export const workByAddress = new Map<string, unknown>();

/** State that lives in the tab's history, so that it outlasts a reload and the Back button, and needs no storage. */
export function useKept<State>(initial: () => State, fits: (kept: State) => boolean): [State, (next: State) => void] {
  const [state, setState] = useState<State>(
    () => [workByAddress.get(location.hash), history.state].find((kept) => kept && fits(kept)) ?? initial(),
  );
  return [
    state,
    (next) => {
      setState(next);
      workByAddress.set(location.hash, next);
      try {
        history.replaceState(next, '');
      } catch {
        // Safari limits how often this may be done. The next change is kept instead.
      }
    },
  ];
}
