// A table of a class's answers: one row a student, or one row an answer.
import { InputError, located } from '../errors.js';
import { folded } from '../exam/identity-headings.js';
import { type Key, partIds } from '../exam/key.js';
import { readBytes } from '../files/read.js';
import type { Script } from '../marking/script.js';
import { type Row, readTable } from '../tables/read-table.js';
import { quotedCell } from '../tables/table.js';
import { listed, someOf } from '../words.js';
import { isIdentityHeading, Register } from './identify.js';
import { partNamer } from './part-headings.js';
import { findRowOwners, type UnclearRow } from './row-owners.js';
import { cellDoubts } from './spoilt-cells.js';

export interface Response {
  readonly typed: string;
  /** Why the cell cannot be trusted to hold what the student wrote. */
  readonly doubt?: string;
}

export interface Responses {
  /** Each script's answers, by part id. */
  readonly answers: ReadonlyMap<Script, ReadonlyMap<string, Response>>;
  readonly unclear: readonly UnclearRow[];
  readonly notes: readonly string[];
}

interface Layout {
  readonly header: Row;
  readonly columns: ReadonlySet<number>;
  /** The parts that a row answers, each with its column. */
  readonly partsIn: (row: Row) => (readonly [id: string, column: number])[];
  readonly long: boolean;
}

/** Columns that a form adds by itself. */
const ROUTINE =
  /^(timestamp|starttime|completiontime|lastmodifiedtime|(total)?(score|points)|quizfeedback|(points|feedback).+|.+(score|feedback)|id|no|sections?|groups?)$/;

export async function readResponses(
  file: string,
  key: Key,
  encoding?: string,
  register = new Register(key),
): Promise<Responses> {
  const wanted = (rows: readonly Row[]): boolean => layoutOf(rows, key) !== undefined;
  const table = await readTable(readBytes(file), { file, encoding, wanted, decimal: key.conventions.decimal });
  const layout = layoutOf(table.rows, key);
  if (!layout) throw noParts(table.rows, key, file);
  const { header } = layout;
  const headings = header.cells.join();
  const body = table.rows.filter(({ line, cells }) => line > header.line && cells.join() !== headings);
  if (body.length === 0)
    throw new InputError('There are no answers under these headings.', 'Add a row for each student.', {
      file,
      line: header.line,
    });

  const answerColumns = layout.partsIn(header).map(([, at]) => at);
  const doubtOf = cellDoubts(header, body, answerColumns, key.conventions.decimal);
  const answersIn = (row: Row): Map<string, Response> => responsesIn(row, layout, doubtOf);
  const owners = findRowOwners(register, { file, header, body, taken: layout.columns, answersIn });
  const answers = new Map<Script, Map<string, Response>>();
  const strays: string[] = [];
  const repeats: string[] = [];
  for (const row of inOrderOfTime(header, body)) {
    const script = owners.scripts.get(row);
    if (!script) continue;
    const given = answersIn(row);
    const filled = [...given].filter(([, { typed }]) => typed);
    const own = new Set(script.paper.questions.flatMap(({ parts }) => parts.map(({ id }) => id)));
    for (const [id] of filled) if (!own.has(id)) strays.push(`${quotedCell(id)} on line ${row.line}`);

    const before = answers.get(script);
    if (before && filled.length === 0) continue;
    const repeated = layout.long
      ? filled.some(([id]) => before?.get(id)?.typed)
      : [...(before?.values() ?? [])].some(({ typed }) => typed);
    if (repeated) repeats.push(`${script.sitter.id} (line ${row.line})`);
    if (before && layout.long) for (const [id, response] of given) before.set(id, response);
    else answers.set(script, given);
  }

  const used = new Set([...layout.columns, ...owners.columns.map(({ index }) => index)]);
  const others = header.cells.filter(
    (heading, at) => heading && !used.has(at) && !ROUTINE.test(folded(heading)) && !isIdentityHeading(heading),
  );
  const unheaded = body.filter(({ cells }) =>
    header.cells.some((heading, at) => !heading && cells[at] && !used.has(at)),
  );
  const missing = layout.long
    ? []
    : partIds(key).filter((id) => !layout.partsIn(header).some(([found]) => found === id));
  const notes = [
    ...owners.notes,
    repeats.length && `The last of several submissions counts for ${someOf(repeats)}.`,
    others.length && `These columns are not parts of this exam, and were not read: ${someOf(others.map(quotedCell))}.`,
    unheaded.length &&
      `Cells under no heading were not read, on ${someOf(
        unheaded.map(({ line }) => `line ${line}`),
        5,
      )}.`,
    missing.length && `There is no column for ${listed(missing)}, so everyone has a blank there.`,
    strays.length && `These answers are to no part of that student's paper: ${someOf(strays)}.`,
  ];
  return {
    answers,
    unclear: owners.unclear,
    notes: [...table.notes, ...notes.flatMap((note) => (note ? [located({ file }, note)] : []))],
  };
}

function responsesIn(row: Row, { partsIn }: Layout, doubtOf: ReturnType<typeof cellDoubts>): Map<string, Response> {
  const found = new Map<string, Response>();
  for (const [id, column] of partsIn(row)) {
    const [typed, twin] = [row.cells[column] ?? '', found.get(id)?.typed];
    if (twin && (!typed || typed === twin)) continue;
    const doubt = twin ? 'Two columns hold different answers to this part.' : doubtOf(row, column);
    found.set(id, { typed: twin ? `${twin} | ${typed}` : typed, doubt });
  }
  return found;
}

/** The order of the rows, unless the sheet has been sorted and its times, year first, still tell. */
function inOrderOfTime(header: Row, body: readonly Row[]): readonly Row[] {
  const column = header.cells.findIndex((heading) => /^(timestamp|completiontime)$/.test(folded(heading)));
  const time = ({ cells }: Row): string => cells[column] ?? '';
  const sortable = body.every((row) => /^\d{4}([-/])\d\d\1\d\d([ T]\d\d:\d\d(:\d\d)?)?$/.test(time(row)));
  return sortable ? body.toSorted((a, b) => (time(a) < time(b) ? -1 : Number(time(a) > time(b)))) : body;
}

function layoutOf(rows: readonly Row[], key: Key): Layout | undefined {
  const [nameOf, ids] = [partNamer(key), partIds(key)];
  for (const header of rows.slice(0, 50)) {
    const headed = (pattern: RegExp): number => header.cells.findIndex((heading) => pattern.test(folded(heading)));
    if (headed(/^response1$/) >= 0 && headed(/^question1$|^started/) >= 0) return undefined;
    const [question, part, answer] = [
      /^(question|q|item)(id|no|number)?$/,
      /^part(id)?$/,
      /^(answer|response|value|typed)$/,
    ].map(headed) as [number, number, number];
    if (answer >= 0 && Math.max(question, part) >= 0) {
      const partsIn: Layout['partsIn'] = ({ cells }) => {
        const [number = '', letter = ''] = [cells[question], cells[part]];
        return [[nameOf(letter) ?? nameOf(number + letter) ?? number + letter, answer]];
      };
      return { header, partsIn, columns: new Set([question, part, answer]), long: true };
    }
    const parts = header.cells.flatMap((heading, at) =>
      ids.includes(nameOf(heading) ?? '') ? [[nameOf(heading) as string, at] as const] : [],
    );
    const lettered = parts.some(([, at]) => /[a-z]/i.test(header.cells[at] ?? ''));
    // A title such as "Test 1" or a row of answers such as "1, 2" may look like part ids too.
    if (
      parts.length &&
      (header.cells.some(isIdentityHeading) || (lettered && parts.length > Math.min(1, ids.length - 1)))
    )
      return { header, partsIn: () => parts, columns: new Set(parts.map(([, at]) => at)), long: false };
  }
  return undefined;
}

function noParts(rows: readonly Row[], key: Key, file: string): InputError {
  if (rows.length === 0)
    return new InputError('The file is empty.', 'Fill in responses-blank.csv, or download the answers again.', {
      file,
    });
  const moodle = rows[0]?.cells.some((heading) => /^(Response|Q\.) 1\b/.test(heading));
  return new InputError(
    `This table has no part columns, headed ${someOf(partIds(key), 3)}.`,
    moodle
      ? 'It comes from a Moodle quiz, which Moodle has marked itself.'
      : 'Start each heading with its part, as in responses-blank.csv, or use the headings id, part and answer.',
    { file, line: rows[0]?.line },
  );
}
