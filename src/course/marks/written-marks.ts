// A person marks a written part, and its cell in the table of responses holds the marks that they gave.
import { formatShortList } from '../../core/common/words.js';
import { BLANK, holdForReview, type Mark } from '../../core/marking/mark.js';
import { isBlank } from '../../core/quantities/typed/answer.js';
import { getMarksBeforeVoiding, type KeyPart } from '../key/key.js';
import type { MarkedPaper } from './marked-paper.js';

/** Marks are shown to two decimals. */
export const ROUNDING = 0.005;

const NUMBER = String.raw`\d{1,4}(?:[.,]\d*)?|[.,]\d+|\d{0,4} ?½`;
const MARK = new RegExp(`^(${NUMBER})(?: ?(?:/|out of|of) ?(${NUMBER}))?(?: ?marks?)?$`, 'i');

function parseNumber(text: string): number {
  return text.endsWith('½') ? Number(text.slice(0, -1)) + 0.5 : Number(text.replace(',', '.'));
}

/** Reads `1.5`, `1,5`, `1½` or `3/4`. No mark runs to thousands, so a comma is always a decimal separator. */
export function parseGivenMark(text: string): { given: number; outOf?: number } | undefined {
  const [, given, outOf] = MARK.exec(text.trim().replace(/\s+/g, ' ')) ?? [];
  if (given === undefined) return undefined;
  return { given: parseNumber(given), outOf: outOf === undefined ? undefined : parseNumber(outOf) };
}

/**
 * Reads a written part's cell. If the part's marks have been changed since it was printed, a mark that says it is
 * out of the printed marks keeps its share.
 */
export function markWrittenPart(cell: string, part: KeyPart): Mark {
  if (!cell) return holdForReview('It has no mark yet. Give its marks, or a dash if it was not answered.');
  if (isBlank(cell)) return BLANK;
  const worth = getMarksBeforeVoiding(part);
  const mark = parseGivenMark(cell);
  if (!mark) return holdForReview(`A person marks this part, and its cell does not hold a mark from 0 to ${worth}.`);
  const { given, outOf = worth } = mark;
  const maximum = [worth, part.printedMarks ?? worth].find((marks) => Math.abs(marks - outOf) <= ROUNDING);
  if (!maximum) return holdForReview(`This mark is out of ${outOf}, but the part is out of ${worth}.`);
  if (given > maximum + ROUNDING) return holdForReview(`This is more than the part's maximum of ${maximum}.`);
  return markByShare(given > maximum - ROUNDING ? 1 : given / maximum);
}

export function markByShare(share: number): Mark {
  return { verdict: share === 1 ? 'correct' : 'wrong', share, feedback: '' };
}

/** Returns what the lecturer should know of how the cells of written parts were read. */
export function noteWrittenCells(papers: readonly MarkedPaper[]): string[] {
  const cells = papers.flatMap(({ sitter, parts }) =>
    parts
      .filter(({ part, typed }) => part.written && !part.void && !isBlank(typed))
      .map((marked) => ({ ...marked, student: sitter.id })),
  );
  const taken = cells.filter(({ verdict, comment }) => verdict !== 'review' && comment === undefined);
  const inWords = new Set(cells.filter(({ typed }) => /\p{L}{2} \p{L}+ \p{L}/u.test(typed)).map(({ part }) => part.id));
  const amongWords = taken.filter(({ part }) => inWords.has(part.id));
  const changed = taken.filter(
    ({ part, typed }) => (part.printedMarks ?? part.marks) !== part.marks && !parseGivenMark(typed)?.outOf,
  );
  const notes: string[] = [];
  if (amongWords.length > 0)
    notes.push(
      `Other cells of these written parts hold sentences, but these hold numbers, which were taken as marks. Check that you typed them, and not the students: ${formatShortList(amongWords.map(({ part, student }) => `${part.id} of ${student}`))}.`,
    );
  if (changed.length > 0)
    notes.push(
      `The marks for ${formatShortList([...new Set(changed.map(({ part }) => part.id))])} have changed since the papers were printed. A bare number in the table is taken to be out of the new marks. To have a mark scaled, say what it was out of, as in "3 of 4".`,
    );
  return notes;
}
