// A written part's cell holds the marks that it was given. This file finds the cells that must not be taken so.
import { roundToPower } from '../../core/quantities/numbers.js';
import { groupPartsById, type Key, type KeyPaper } from '../key/key.js';
import type { Layout } from './layouts/layout.js';
import type { Response } from './responses.js';

/** A heading gives marks to two decimals, so it may be out by half a hundredth, and by a little binary noise. */
const ROUNDING = 0.0051;

/** Returns the ids of the parts that are written on every paper that has them. */
export function findWrittenIds(key: Key): Set<string> {
  return new Set([...groupPartsById(key)].flatMap(([id, parts]) => (parts.every(({ written }) => written) ? id : [])));
}

/** Returns a function that adds a doubt to each of a paper's written parts whose cell cannot be trusted as its marks. */
export function makeWrittenCellChecker({ header, long, partsIn, isTypedByStudents }: Layout) {
  const statedMarks = new Map(
    (long ? [] : partsIn(header)).map(([id, column]) => [id, readOutOf(header.cells[column] ?? '')]),
  );
  function findDoubt(id: string, worth: number): string | undefined {
    if (isTypedByStudents) return 'This is what the student typed, and a person must give its marks.';
    const stated = statedMarks.get(id) ?? worth;
    if (Math.abs(stated - worth) <= ROUNDING) return undefined;
    return `Its column is headed as out of ${stated}, but the paper shows ${roundToPower(worth, -2)}. Correct the heading, and the marks if they need it.`;
  }
  return ({ questions }: KeyPaper, answers: ReadonlyMap<string, Response>): Map<string, Response> => {
    const checked = new Map(answers);
    for (const part of questions.flatMap(({ parts }) => parts)) {
      const { typed, doubt } = answers.get(part.id) ?? {};
      if (part.written && typed)
        checked.set(part.id, { typed, doubt: doubt ?? findDoubt(part.id, part.printedMarks ?? part.marks) });
    }
    return checked;
  };
}

/** Reads the number in a heading such as `1a (marks out of 2)` or `Q1 /2`. */
function readOutOf(heading: string): number | undefined {
  const digits = /(?:out of|\/) ?(\d+(?:[.,]\d+)?)\)?$/i.exec(heading)?.[1];
  return digits === undefined ? undefined : Number(digits.replace(',', '.'));
}
