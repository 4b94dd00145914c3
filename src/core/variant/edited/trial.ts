// Judges one set of numbers for a problem whose parts or givens an exam has chosen.
import { hasFirstEditionRules } from '../../problem/editions.js';
import type { Part } from '../../problem/problem.js';
import { findUnfairParts, measureSpreads, setBands } from '../answers.js';
import { isInBand } from '../band.js';
import {
  findFirstChanged,
  landsClear,
  listRoundedForms,
  type MistakenWorking,
  readAnswer,
  workWithMistakes,
} from '../mistakes.js';
import type { BandedKey, Worked } from '../variant.js';

/** A band that reached further than this share of its answer would pass a guess. */
const WIDEST_USABLE_BAND = 0.5;

/** Where a mistake's answers lie. */
export interface Landing {
  readonly isClear: boolean;
  /** One letter for each number that is asked: `i` inside the band, `o` outside it, or `?` where rounding decides. */
  readonly sides: string;
}

export interface Trial {
  readonly worked: Worked;
  readonly spreads: readonly number[];
  readonly mistaken: readonly MistakenWorking[];
  /** The parts whose bands are wider than an unedited problem's may be. */
  readonly wideParts: readonly Part[];
  /** The first part on which careful students differ too much for any band. */
  readonly unmarkablePart?: Part;
  /** The landing of each mistake that changes an answer, by the mistake's index. */
  readonly landings: ReadonlyMap<number, Landing>;
}

export function judgeTrial(worked: Worked): Trial {
  const { problem } = worked;
  const spreads = measureSpreads(worked);
  const keys = setBands(worked, spreads);
  const mistaken = workWithMistakes(worked);
  const telling = hasFirstEditionRules(problem) ? [] : mistaken.filter((working) => findFirstChanged(keys, working));
  const isMarkable = ({ part, key }: BandedKey, index: number): boolean =>
    (spreads[index] as number) <=
    (part.step.cases ? 0 : Math.max(part.margin, WIDEST_USABLE_BAND * Math.abs(key.value)));
  return {
    worked,
    spreads,
    mistaken,
    wideParts: findUnfairParts(worked, spreads),
    unmarkablePart: keys.find((key, index) => !isMarkable(key, index))?.part,
    landings: new Map(
      telling.map((working) => [
        working.mistake.index,
        { isClear: landsClear(problem, keys, working), sides: keys.map((key) => findSide(key, working)).join('') },
      ]),
    ),
  };
}

function findSide(key: BandedKey, working: MistakenWorking): string {
  if (key.part.step.cases) return '';
  const inside = listRoundedForms(key, readAnswer(key, working)).map((form) => isInBand(form, key.accept));
  if (!inside.includes(true)) return 'o';
  return inside.includes(false) ? '?' : 'i';
}
