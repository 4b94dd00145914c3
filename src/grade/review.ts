// review.csv: what needs a person goes out in it, and their decisions come back in it.
import { InputError, within } from '../errors.js';
import { folded } from '../exam/identity-headings.js';
import type { Key, KeyPaper } from '../exam/key.js';
import { readBytes } from '../files/read.js';
import type { MarkedPaper } from '../marking/marked-paper.js';
import { readAnswer } from '../quantities/typed/answer.js';
import { parseUnit } from '../quantities/units.js';
import { type Row, readTable } from '../tables/read-table.js';
import { quotedCell, shiftedRows } from '../tables/table.js';
import { writeCsv } from '../tables/write-csv.js';
import { rightLetters } from '../variant/options.js';
import { bandText } from '../variant/solution.js';
import { listed } from '../words.js';
import { Register } from './identify.js';
import { partNamer } from './part-headings.js';

export interface Override {
  /** The marks to give. */
  readonly marks?: number;
  /** What the student meant. It is marked as if they had typed it, so later parts can follow through. */
  readonly meant?: string;
  readonly comment: string;
}
/** `about` is the answer that the person had before them, where their table shows it. */
export type Overrides = ReadonlyMap<KeyPaper, ReadonlyMap<string, Override & { readonly about?: string }>>;

/** An answer that needs a person, or that one has settled. */
export interface ReviewItem extends Override {
  readonly id: string;
  readonly name: string;
  readonly part: string;
  readonly typed: string;
  /** Empty once it is settled. */
  readonly reason: string;
  /** The right answer, and the range that is accepted. */
  readonly key: string;
  readonly outOf: number;
}

export function reviewItems(papers: readonly MarkedPaper[], overrides: Overrides): ReviewItem[] {
  return papers.flatMap(({ paper, parts }) =>
    parts.flatMap(({ part: { id: part, answer, accept, words, options, marks: outOf }, verdict, typed, feedback }) => {
      const override = overrides.get(paper)?.get(part);
      if (verdict !== 'review' && !override) return [];
      const key = options ? rightLetters(options) : words ? answer.text : `${answer.text} (${bandText(accept)})`;
      const { id, name } = paper.student;
      const { marks, meant, comment = '' } = override ?? {};
      return [
        { id, name, part, typed, reason: verdict === 'review' ? feedback : '', key, outOf, marks, meant, comment },
      ];
    }),
  );
}

export function reviewCsv(
  items: readonly ReviewItem[],
  { conventions, papers }: Pick<Key, 'conventions' | 'papers'>,
): string {
  // The code still tells 007 from 7 after a spreadsheet has dropped the zeros.
  const codes = new Map(papers.map(({ student, code }) => [student.id, code]));
  const rows = items.map(({ id, name, part, typed, reason, key, outOf, marks, meant, comment }) => [
    id,
    name,
    codes.get(id) ?? '',
    part,
    typed,
    reason,
    key,
    outOf,
    marks ?? '',
    meant ?? '',
    comment,
  ]);
  return writeCsv(
    [['id', 'name', 'code', 'part', 'typed', 'reason', 'key', 'out of', 'marks', 'meant', 'comment'], ...rows],
    conventions,
  );
}

export async function readOverrides(
  file: string,
  key: Key,
): Promise<{ overrides: Overrides; notes: readonly string[] }> {
  const column = ({ cells }: Row, pattern: RegExp): number =>
    cells.findIndex((heading) => pattern.test(folded(heading)));
  const headerOf = (rows: readonly Row[]): Row | undefined =>
    rows.find((row) => column(row, /^part$/) >= 0 && column(row, /^(marks?|meant)$/) >= 0);
  const { rows, notes } = await readTable(readBytes(file), {
    file,
    offerEncoding: false,
    wanted: (some) => Boolean(headerOf(some)),
    decimal: key.conventions.decimal,
  });
  const header = headerOf(rows);
  if (!header)
    throw new InputError(
      'This table has no columns headed "part" and "marks".',
      'Use the review.csv that "flowset grade" wrote.',
      { file },
    );
  const [part, marks, meant, comment, typed, outOf] = [
    /^part$/,
    /^marks?$/,
    /^meant$/,
    /^comment$/,
    /^typed$/,
    /^outof$/,
  ].map((pattern) => column(header, pattern)) as [number, number, number, number, number, number];
  const below = rows.filter(({ line }) => line > header.line);
  const shifted = shiftedRows(header, below, [marks, meant]);
  const body = below.filter((row) => row.cells[marks] || row.cells[meant] || shifted(row));
  const { identify } = new Register(key).reader(header, body, new Set([part, marks, meant, comment, typed, outOf]));
  const nameOf = partNamer(key);

  const overrides = new Map<KeyPaper, Map<string, Override>>();
  for (const row of body) {
    within({ file, line: row.line }, () => {
      if (shifted(row))
        throw new InputError(
          'This row has more cells than there are headings.',
          'Put quotation marks round a cell that holds the separator, as in "0,5".',
        );
      const { script, doubt } = identify(row);
      const paper = script?.paper;
      if (!paper) throw new InputError(`This row cannot be used: ${doubt}.`, 'Correct its id.');
      const parts = paper.questions.flatMap((question) => question.parts);
      const found = parts.find(({ id }) => id === nameOf(row.cells[part] ?? ''));
      if (!found)
        throw new InputError(
          `The paper of ${paper.student.id} has no part ${quotedCell(row.cells[part] ?? '')}.`,
          `Its parts are ${listed(parts.map(({ id }) => id))}.`,
        );
      const written = row.cells[marks];
      // No mark runs to thousands, so 1,125 has a decimal comma.
      const [reading] = written ? readAnswer(written, parseUnit(''), written.includes(',') ? 'comma' : 'point') : [];
      if (
        written &&
        (!reading ||
          reading.unit ||
          written.includes('/') ||
          row.dates.includes(marks) ||
          reading.value < 0 ||
          reading.value > found.marks + 0.005)
      )
        throw new InputError(
          `${quotedCell(written)} is not a mark for ${found.id}.`,
          `Give a number from 0 to ${found.marks}.`,
        );
      const override = {
        marks: reading && Math.min(reading.value, found.marks),
        meant: row.cells[meant] || undefined,
        comment: row.cells[comment] ?? '',
        about: typed < 0 ? undefined : (row.cells[typed] ?? ''),
      };
      if (overrides.get(paper)?.has(found.id))
        throw new InputError(
          `An earlier row also settles ${found.id} for ${paper.student.id}.`,
          'Keep one of the two.',
        );
      overrides.set(paper, (overrides.get(paper) ?? new Map()).set(found.id, override));
    });
  }
  return { overrides, notes };
}
