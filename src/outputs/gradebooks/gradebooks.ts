// Writes the file from which each LMS imports marks.

import { formatShortList } from '../../core/common/words.js';
import type { Key } from '../../course/key/key.js';
import { isOpen, type MarkedPaper } from '../../course/marks/marked-paper.js';
import { isKnownByCopy, type Sitter } from '../../course/responses/script.js';
import { writeCsv } from '../../io/tables/write-csv.js';
import type { Gradebook } from './names.js';

type Cell = string | number;

interface Format {
  /** Each column before the marks: its heading and its cell. */
  readonly identity: Readonly<Record<string, (student: Sitter) => string | undefined>>;
  /** The headings that are left out when nobody has a value. */
  readonly optional?: readonly string[];
  /** The headings by which the LMS finds a student. */
  readonly matches: readonly string[];
  readonly heading: (item: string, outOf: number) => string;
  readonly finish?: (rows: Cell[][], outOf: number) => Cell[][];
  readonly quoteAll?: boolean;
  readonly advice: (details: ImportDetails) => string;
}

/** What the advice on importing needs to know of the file. */
interface ImportDetails {
  readonly item: string;
  readonly outOf: number;
  /** The first of `matches` that every student has, if there is one. */
  readonly match?: string;
}

export const findStudentNumber = ({ id, number, email, username, lmsId, name }: Sitter): string | undefined =>
  number ?? ([email, username, lmsId, name].includes(id) ? undefined : id);
const prefixHash = (text?: string): string | undefined => text && `#${text}`;

const FORMATS: Readonly<Record<Gradebook, Format>> = {
  moodle: {
    identity: {
      Name: ({ name }) => name,
      'ID number': findStudentNumber,
      'Email address': ({ email }) => email,
      Username: ({ username }) => username,
    },
    optional: ['ID number', 'Email address', 'Username'],
    matches: ['ID number', 'Email address', 'Username'],
    heading: (item) => item,
    advice: ({ item, outOf, match }) =>
      `In Moodle, first add a grade item with a maximum of ${outOf} under Grades, "Gradebook setup": one that the import makes is out of 100. Then choose Import, and upload the gradebook file. Set "Map from" and "Map to" to ${match ? `"${match}"` : 'a column that is filled for every student'}, and change "${item}" from Ignore to your item.`,
  },
  canvas: {
    identity: {
      Student: ({ name, firstName, lastName }) => (firstName && lastName ? `${lastName}, ${firstName}` : name),
      ID: ({ lmsId }) => lmsId,
      'SIS User ID': findStudentNumber,
      'SIS Login ID': ({ username, email }) => username ?? email,
      'Integration ID': ({ integrationId }) => integrationId,
      'Root Account': ({ rootAccount }) => rootAccount,
      Section: ({ section }) => section,
    },
    optional: ['Integration ID', 'Root Account'],
    matches: ['ID', 'SIS User ID', 'SIS Login ID'],
    // Canvas passes over a column whose heading looks like one of its own totals.
    heading: (item) => item.replace(/\b(Final|Current) (?=Score|Grade|Points)/gi, '$1-'),
    finish: ([headings = [], ...rows], outOf) => [
      headings,
      ['    Points Possible', ...headings.slice(2).map(() => ''), outOf],
      ...rows,
    ],
    advice: ({ outOf }) =>
      `In Canvas, import it under Grades. It fills only a published assignment with the name of its last column, so publish one that is worth ${outOf} points first, or let the import make a new one.`,
  },
  blackboard: {
    identity: {
      'Last Name': ({ lastName, name }) => lastName ?? name,
      'First Name': ({ firstName }) => firstName,
      Username: ({ username }) => username,
      'Student ID': findStudentNumber,
    },
    matches: ['Username'],
    heading: (item, outOf) => (/\|\d+$/.test(item) ? item : `${item} [Total Pts: ${outOf}]`),
    // Blackboard takes a file with commas only if every field is quoted.
    quoteAll: true,
    advice: ({ item }) =>
      /\|\d+$/.test(item)
        ? 'In Blackboard, upload it to the Grade Centre.'
        : 'Blackboard will make a text column worth no points. To fill a column that you have made, copy its whole heading from a download, such as "Test 1 [Total Pts: 10] |123456", into --grade-item.',
  },
  brightspace: {
    identity: {
      OrgDefinedId: (student) => prefixHash(findStudentNumber(student)),
      Username: ({ username }) => prefixHash(username),
    },
    optional: ['OrgDefinedId', 'Username'],
    matches: ['OrgDefinedId', 'Username'],
    heading: (item) => `${item.replace(/ Points Grade.*/, '')} Points Grade`,
    finish: (rows) => rows.map((row, index) => [...row, index ? '#' : 'End-of-Line Indicator']),
    advice: ({ outOf }) =>
      `In Brightspace, import it under Grades, and tick "Create new grade item when an unrecognized item is referenced". Give the item a maximum of ${outOf}, because marks above its maximum are cut down to it.`,
  },
};

/**
 * Returns the gradebook file and notes on importing it. Absent students and open totals are left out, so that the LMS
 * keeps whatever it has for them.
 */
export function formatGradebook(
  lms: Gradebook,
  sat: readonly MarkedPaper[],
  { title, total, copies }: Key,
  item = title,
): { csv: string; notes: string[] } {
  const { identity, optional = [], matches, heading, finish = (rows) => rows, quoteAll, advice } = FORMATS[lms];
  const papers = sat.filter((marked) => !isOpen(marked));
  const openIds = sat.filter(isOpen).map(({ sitter }) => sitter.id);
  // A copy's number is not a student's id, and an LMS might mistake it for one.
  const students = papers.map((marked) =>
    isKnownByCopy(marked, { copies }) ? { ...marked.sitter, id: '' } : marked.sitter,
  );
  const columns = Object.entries(identity).filter(([name, cell]) => !optional.includes(name) || students.some(cell));
  const rows = papers.map(({ total: marks }, index) => [
    ...columns.map(([, cell]) => cell(students[index] as Sitter) ?? ''),
    marks,
  ]);
  const unmatchedIds = papers
    .filter((_, index) => !matches.some((name) => identity[name]?.(students[index] as Sitter)))
    .map(({ sitter }) => sitter.id);
  const match = matches.find((name) => students.every((student) => identity[name]?.(student)));
  const warning = `The ${copies ? 'answers' : 'roster'} gave no ${matches.join(' or ')} for ${formatShortList(unmatchedIds)}, so the LMS cannot find them. Fill that in before you import the gradebook file.`;
  const notes = papers.length > 0 || openIds.length === 0 ? [advice({ item, outOf: total, match })] : [];
  if (unmatchedIds.length > 0) notes.push(warning);
  if (openIds.length > 0)
    notes.push(`The gradebook file leaves out the students whose totals are open: ${formatShortList(openIds)}.`);
  return {
    csv: writeCsv(finish([[...columns.map(([name]) => name), heading(item, total)], ...rows], total), { quoteAll }),
    notes,
  };
}
