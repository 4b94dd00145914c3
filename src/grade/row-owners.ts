// Gives each row of a table of answers to a script, and says what is wrong with the rows that have none.
import { InputError } from '../errors.js';
import type { Column } from '../exam/identity-columns.js';
import type { Script } from '../marking/script.js';
import type { Row } from '../tables/table.js';
import { someOf } from '../words.js';
import type { Register } from './identify.js';

export interface AnswerTable {
  readonly file: string;
  readonly header: Row;
  readonly body: readonly Row[];
  /** The columns that are known to hold something other than an identity. */
  readonly taken: ReadonlySet<number>;
  /** What a row answers, by part id. */
  readonly answersIn: (row: Row) => ReadonlyMap<string, { readonly typed: string }>;
}

/** A row with answers that could not be given to a script. */
export interface UnclearRow {
  readonly line: number;
  readonly reason: string;
}

export interface RowOwners {
  /** The columns that say whose a row is. */
  readonly columns: readonly Column[];
  /** The script of each row that has one. */
  readonly scripts: ReadonlyMap<Row, Script>;
  readonly unclear: readonly UnclearRow[];
  readonly notes: readonly string[];
}

/** Refuses a table that names nobody, or that answers other papers than the key's. */
export function findRowOwners(register: Register, { file, header, body, taken, answersIn }: AnswerTable): RowOwners {
  const { columns, identify } = register.reader(header, body, taken);
  if (columns.length === 0)
    throw new InputError('No column says whose answers these are.', 'Add one headed "id", "email" or "code".', {
      file,
      line: header.line,
    });
  const scripts = new Map<Row, Script>();
  const unclear: UnclearRow[] = [];
  const doubts: string[] = [];
  let strangeCodes = 0;
  for (const row of body) {
    const { script, doubt, name, strangeCode } = identify(row);
    if (!script) {
      if ([...answersIn(row).values()].some(({ typed }) => typed))
        unclear.push({ line: row.line, reason: doubt ?? '' });
      continue;
    }
    scripts.set(row, script);
    if (name && register.key.copies) script.sitter.name = name;
    if (strangeCode) strangeCodes++;
    if (doubt) doubts.push(`line ${row.line} (${doubt})`);
  }
  if (scripts.size === 0)
    throw new InputError(
      `No row is for a student in this key${unclear[0] ? `: on line ${unclear[0].line}, ${unclear[0].reason}` : ''}.`,
      'Check that the key and the answers are for the same exam.',
      { file },
    );
  if (strangeCodes > Math.max(1, body.length / 2))
    throw new InputError(
      "The paper codes in these answers are not the key's, so they answer another exam or another version of it.",
      'Use the key that those papers were made with. If the exam was built again, it is key-replaced.json.',
      { file },
    );
  const notes: string[] = [];
  if (unclear.length) {
    const lines = someOf(unclear.map(({ line, reason }) => `line ${line} (${reason})`));
    notes.push(`Not marked: ${lines}. Correct these and mark again.`);
  }
  if (doubts.length) notes.push(`Check ${someOf(doubts)}.`);
  return { columns, scripts, unclear, notes };
}
