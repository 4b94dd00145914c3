// This file works out who sat, who was absent, and whose attendance is still unclear.
import type { Key } from '../key/key.js';
import type { Script, Sitter } from '../responses/script.js';
import type { UnclearRow } from '../responses/sitters/row-owners.js';
import type { MarkedPaper } from './marked-paper.js';

export interface Attendance {
  /** The scripts with an answer, or with a mark that a person gave. */
  readonly sat: readonly MarkedPaper[];
  /** The students with no answers. A numbered copy that nobody sat stands for its student. */
  readonly absent: readonly Sitter[];
  /** The students, with marks or without, who may have written a row that is still unclear. */
  readonly unsettled: ReadonlySet<Sitter>;
  /** The unclear rows that a person has still to settle. */
  readonly open: readonly UnclearRow[];
}

/**
 * Sorts scripts by student. Students of the key come in its order, and anyone else after them. Numbered copies come in
 * the order of their numbers.
 */
export function sortScripts(scripts: readonly Script[], { papers, copies }: Key): Script[] {
  const paperPositions = new Map(papers.map((paper, index) => [paper, index]));
  const studentPositions = new Map(papers.map(({ student }, index) => [student, index]));
  const findPosition = ({ sitter, paper, byVersion }: Script): number =>
    (copies && !byVersion ? paperPositions.get(paper) : studentPositions.get(sitter)) ?? papers.length;
  return scripts.toSorted((a, b) => findPosition(a) - findPosition(b) || (a.sitter.id < b.sitter.id ? -1 : 1));
}

export function takeAttendance(key: Key, marked: readonly MarkedPaper[], unclear: readonly UnclearRow[]): Attendance {
  // In the blank that a build writes, an absent student has a row too.
  const sat = marked.filter(({ parts }) => parts.some(({ typed, comment }) => typed || comment !== undefined));
  const open = unclear.filter(({ reason }) => reason);
  const unsettled = new Set(open.flatMap(({ candidates }) => candidates));
  const present = new Set(sat.map(({ sitter }) => sitter));
  const usedPapers = new Set([...marked, ...open].map(({ paper }) => paper));
  // A script that gives only its version may be on any copy, so no copy is then known to be unused.
  const areCopiesKnown = !marked.some(({ byVersion }) => byVersion);
  const expected = key.papers
    .filter((paper) => !key.copies || (areCopiesKnown && !usedPapers.has(paper)))
    .map(({ student }) => student);
  const everyone = new Set([...expected, ...marked.map(({ sitter }) => sitter)]);
  const absent = [...everyone].filter((sitter) => !present.has(sitter) && !unsettled.has(sitter));
  if (key.copies) absent.sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));
  return { sat, absent, unsettled, open };
}
