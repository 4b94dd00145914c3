// This file writes the notes about a roster that can be used but may need a look.

import { formatShortList } from '../../core/common/words.js';
import { quoteCell } from '../../io/tables/table.js';
import { holdsMostly, mayBeName, readColumn } from './columns/column-contents.js';
import { isAboutSomethingElse, suggestNameKind, suggestsId } from './columns/heading-words.js';
import { type Column, NAME_KINDS } from './columns/identity-columns.js';
import { classifyHeading } from './columns/identity-headings.js';
import type { RosterColumns } from './columns/roster-columns.js';
import type { Layout } from './columns/roster-layout.js';
import type { Entry, Roster } from './roster.js';
import { isSpoiltName } from './student-names.js';

export function writeRosterNotes(
  layout: Layout,
  columns: RosterColumns,
  entries: readonly Entry[],
  skipped: Roster['skipped'],
): string[] {
  const [chosen] = columns.sources;
  const skippedLines = skipped.map(({ line, reason }) => `line ${line} (${reason})`);
  return [
    ...noteHeadings(layout, entries),
    ...(chosen ? noteFallbacks(entries, chosen) : ['There is no column of ids, so students are known by name.']),
    ...noteMissingNames(layout, columns, entries),
    ...noteCaseDifferences(entries),
    ...noteSpoiltNames(entries),
    ...noteOutsiders(entries),
    ...(skipped.length > 0 ? [`Skipped ${formatShortList(skippedLines)}.`] : []),
  ];
}

function noteHeadings({ header, isHeaded }: Layout, entries: readonly Entry[]): string[] {
  if (!isHeaded) {
    const first = quoteCell(entries[0]?.student.id ?? '');
    return [
      `There is no row of headings, so the first student is ${first}, and each column is known by what it holds.`,
    ];
  }
  if (header.cells.some((cell) => classifyHeading(cell) || suggestsId(cell) || suggestNameKind(cell))) return [];
  const body = entries.map(({ row }) => row);
  const hasDigit = (text: string): boolean => /\d/.test(text);
  if (header.cells.some((cell, index) => cell && !hasDigit(cell) && holdsMostly(readColumn(body, index), hasDigit)))
    return [];
  const cells = formatShortList(header.cells.filter(Boolean).map(quoteCell), 5);
  return [
    `Line ${header.line} (${cells}) is taken as the headings. If it is a student, add a row of headings above it.`,
  ];
}

function noteMissingNames(
  { header }: Layout,
  { main, spare, sources }: RosterColumns,
  entries: readonly Entry[],
): string[] {
  if (main.some(({ kind }) => NAME_KINDS.includes(kind))) return [];
  const used = new Set([...main, ...spare, ...sources].map(({ index }) => index));
  const body = entries.map(({ row }) => row);
  const unread = header.cells.filter(
    (heading, index) =>
      heading && !used.has(index) && !isAboutSomethingElse(heading) && holdsMostly(readColumn(body, index), mayBeName),
  );
  if (unread.length === 0) return [];
  const cure = 'If the names are there, use the heading "Name", or "First name" and "Last name".';
  return [
    `The papers will have no names, and nothing was taken from ${formatShortList(unread.map(quoteCell), 5)}. ${cure}`,
  ];
}

/**
 * Notes the rows that seem to be staff or students who have left. They keep their papers, because a spare paper does
 * less harm than a student who comes and finds none.
 */
function noteOutsiders(entries: readonly Entry[]): string[] {
  const outsiders = entries
    .filter(({ standing }) => standing)
    .map(({ row, student, standing }) => `${student.name || student.id} (line ${row.line}, ${standing})`);
  if (outsiders.length === 0) return [];
  return [
    `Not everyone who gets a paper seems to be a student of this class: ${formatShortList(outsiders)}. Delete the row of anyone who needs no paper.`,
  ];
}

function noteCaseDifferences(entries: readonly Entry[]): string[] {
  const firsts = new Map<string, Entry>();
  const describeEntry = ({ row, student }: Entry): string => `"${student.id}" (line ${row.line})`;
  const pairs = entries.flatMap((entry) => {
    const first = firsts.get(entry.student.id.toLowerCase());
    if (!first) firsts.set(entry.student.id.toLowerCase(), entry);
    return first ? [`${describeEntry(entry)} beside ${describeEntry(first)}`] : [];
  });
  return pairs.length > 0
    ? [`Ids that differ only in case are taken for different students: ${formatShortList(pairs)}.`]
    : [];
}

function noteSpoiltNames(entries: readonly Entry[]): string[] {
  const spoilt = entries
    .filter(({ student }) => isSpoiltName(student.name))
    .map(({ row, student }) => `${quoteCell(student.name)} (line ${row.line})`);
  const cure = 'Use the list as it was downloaded, or save the original as .xlsx or "CSV UTF-8".';
  return spoilt.length > 0
    ? [`An earlier save seems to have spoilt the letters of ${formatShortList(spoilt, 5)}. ${cure}`]
    : [];
}

function noteFallbacks(entries: readonly Entry[], chosen: Column): string[] {
  const others = entries.filter(({ source }) => source !== chosen);
  if (others.length === 0) return [];
  const who = others.map(
    ({ row, student, source }) => `line ${row.line} is known by "${source?.heading}" as ${student.id}`,
  );
  return [`Where "${chosen.heading}" is blank another column is used: ${formatShortList(who)}.`];
}
