// This file finds the ids and names that stand under headings which Flowset does not know, or under none.
import type { Row } from '../../../io/tables/table.js';
import {
  areDistinct,
  countDigits,
  holdsMostly,
  isPlainlyId,
  isPlainlyName,
  mayBeId,
  mayBeName,
  readColumn,
} from './column-contents.js';
import { isAboutSomethingElse, suggestNameKind, suggestsAccount, suggestsId, suggestsMarks } from './heading-words.js';
import { type Column, isCounter, isEmail, NAME_KINDS } from './identity-columns.js';
import { classifyHeading, foldHeading } from './identity-headings.js';
import { isStandingWord } from './standing.js';

interface Candidate {
  readonly index: number;
  readonly heading: string;
  readonly values: readonly string[];
}

export function isEarlierIdHeading(heading: string): boolean {
  return foldHeading(heading) === 'earlierid';
}

function listCandidates(header: Row, body: readonly Row[], taken: readonly Column[]): Candidate[] {
  const takenIndices = new Set(taken.map(({ index }) => index));
  return header.cells.flatMap((heading, index) => {
    const isUnknown = [undefined, 'counter', 'id'].includes(classifyHeading(heading));
    if (takenIndices.has(index) || !isUnknown || isAboutSomethingElse(heading) || isEarlierIdHeading(heading))
      return [];
    const values = readColumn(body, index);
    if (values.length === 0 || body.some((row) => row.dates.includes(index))) return [];
    return [{ index, heading: heading || `column ${index + 1}`, values }];
  });
}

/**
 * Returns the other columns that plainly hold ids.
 * @param isHeaded False for a list with no headings, in which shorter numbers count as ids too.
 */
export function guessIdColumns(
  header: Row,
  body: readonly Row[],
  taken: readonly Column[],
  isHeaded: boolean,
): Column[] {
  return listCandidates(header, body, taken).flatMap(({ index, heading, values }): Column[] => {
    if (isCounter(values) || !holdsMostly(values, mayBeId)) return [];
    // In a list with no headings, a repeated id must be reported rather than make another column the id.
    const isDistinctEnough = isHeaded ? areDistinct(values) : new Set(values).size * 2 > values.length;
    if (!isDistinctEnough) return [];
    if (holdsMostly(values, isEmail)) return [{ index, heading, kind: 'email' }];
    if (isHeaded && suggestsMarks(heading)) return [];
    const isLowerCase = holdsMostly(values, (value) => /^[a-z]{2}[a-z\d._-]*$/.test(value));
    const hasDigits = (least: number): boolean => holdsMostly(values, (value) => countDigits(value) >= least);
    const isPlain = holdsMostly(values, isPlainlyId);
    const standsBeforeNames = !isHeaded && holdsMostly(readColumn(body, index + 1), isPlainlyName);
    if (suggestsAccount(heading) || (isLowerCase && (isPlain || suggestsId(heading) || standsBeforeNames))) {
      return [{ index, heading, kind: 'username' }];
    }
    const holdsIds = isPlain || (suggestsId(heading) && hasDigits(3)) || (!isHeaded && hasDigits(4));
    return holdsIds ? [{ index, heading, kind: 'number' }] : [];
  });
}

/** Returns the columns that give the names, or the half of them, which the known columns lack. */
export function guessNameColumns(
  header: Row,
  body: readonly Row[],
  taken: readonly Column[],
  isHeaded: boolean,
): Column[] {
  const known = new Set(taken.map(({ kind }) => kind).filter((kind) => NAME_KINDS.includes(kind)));
  if (known.has('name') || known.size > 1) return [];
  const candidates = listCandidates(header, body, taken).filter(
    ({ values }) => holdsMostly(values, mayBeName) && !holdsMostly(values, isStandingWord),
  );
  const findKind = (kind: Column['kind']): Column[] => {
    const found = candidates.find(({ heading }) => suggestNameKind(heading) === kind);
    return found && !known.has(kind) ? [{ index: found.index, heading: found.heading, kind }] : [];
  };
  const parts = [...findKind('firstName'), ...findKind('lastName')];
  if (known.size + parts.length === 2) return parts;
  const whole = findKind('name');
  if (whole.length + parts.length + known.size > 0) return [...whole, ...parts];
  return guessNamesByContents(candidates, body.length, isHeaded);
}

/**
 * Finds the columns of names by what they hold. Names are told from programmes and towns by being nearly all different.
 */
function guessNamesByContents(candidates: readonly Candidate[], students: number, isHeaded: boolean): Column[] {
  const isVaried = ({ values }: Candidate, share: number): boolean => new Set(values).size > students * share;
  const toColumn = ({ index, heading }: Candidate, kind: Column['kind']): Column => ({ index, heading, kind });
  if (isHeaded) {
    const full = candidates.filter((column) => isVaried(column, 0.8) && holdsMostly(column.values, isPlainlyName));
    return full.length === 1 ? full.map((column) => toColumn(column, 'name')) : [];
  }
  const [first, second] = candidates.filter((column) => isVaried(column, 0.3));
  if (!first) return [];
  if (holdsMostly(first.values, isPlainlyName) || second?.index !== first.index + 1) return [toColumn(first, 'name')];
  // Nothing says which of two columns is the surname, so they are printed in the order in which they stand.
  return [toColumn(first, 'firstName'), toColumn(second, 'lastName')];
}
