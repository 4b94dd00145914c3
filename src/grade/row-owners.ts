// Gives each row of a table of answers to a script, and lists the rows that a person must look at.
import { InputError } from '../errors.js';
import type { Column } from '../exam/identity-columns.js';
import type { KeyPaper } from '../exam/key.js';
import type { Script, Sitter } from '../marking/script.js';
import type { Row } from '../tables/table.js';
import { someOf } from '../words.js';
import { makeClaimReader } from './claims.js';
import { compareEntries, groupMarkable } from './compare-entries.js';
import { decideEntry } from './decide-entry.js';
import { findKeysWithCodes } from './earlier-keys.js';
import { type AnswersIn, type Entry, gatherEntries } from './entries.js';
import type { Register } from './identify.js';
import { chooseId, Newcomers } from './newcomers.js';
import { hasStrangeCode, readEntry } from './read-entry.js';

export interface AnswerTable {
  readonly file: string;
  readonly header: Row;
  readonly body: readonly Row[];
  /** The columns that are known to hold something other than an identity. */
  readonly taken: ReadonlySet<number>;
  readonly answersIn: AnswersIn;
}

/** Answers whose sitter or paper a person must settle, or has settled. */
export interface UnclearRow {
  /** What the row says of itself. A decision is stored under it. */
  readonly label: string;
  readonly line: number;
  readonly id: string;
  readonly name: string;
  readonly code: string;
  /** Empty once it is settled. */
  readonly reason: string;
  readonly decision?: string;
  /** Whether it is left out of the marks. If not, and it is still unsettled, it is marked as it stands. */
  readonly held: boolean;
  readonly paper?: KeyPaper;
  /** The students who may have written it. */
  readonly candidates: readonly Sitter[];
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
  const { columns, readClaim } = makeClaimReader(register, header, body, taken);
  if (columns.every(({ kind }) => kind === 'section'))
    throw new InputError('No column says whose answers these are.', 'Add one headed "id", "email" or "code".', {
      file,
      line: header.line,
    });
  const entries = gatherEntries(register, body, readClaim, answersIn);
  const answered = entries.filter(({ parts }) => parts.size > 0);
  const newcomers = new Newcomers();
  // A row that gives only an address joins the row that gives it beside a student number, so that one is read first.
  const rankOf = ({ claim }: Entry): number => chooseId(claim)?.rank ?? 0;
  for (const entry of entries.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    readEntry(entry, register, newcomers);
    const decision = register.decisions.get(entry.label);
    if (decision) decideEntry(entry, decision, register, newcomers);
  }
  assertCodesAreKnown(answered, register, file);
  assertSomeoneIsKnown(entries, register, file);
  compareEntries(answered, register, newcomers);

  const scripts = new Map<Row, Script>();
  for (const { sitter, paper, held, rows } of [...answered, ...findAbsentEntries(entries, answered, register)])
    if (sitter && paper && !held) for (const row of rows) scripts.set(row, register.getScript(sitter, paper));
  const unclear = answered
    .filter(({ doubt, decided }) => doubt || decided)
    .map((entry) => describeEntry(entry, register));
  return { columns, scripts, unclear, notes: [...noteDoubts(answered), ...noteOtherPapers(answered, register)] };
}

const lineOf = ({ rows }: Entry): number => rows[0]?.line ?? 0;

/** A few strange codes go to review. Where they are most of the table, or all of its codes are old ones, the key is the wrong one. */
function assertCodesAreKnown(answered: readonly Entry[], { keyFile }: Register, file: string): void {
  const strange = answered.filter(hasStrangeCode);
  const codes = strange.map(({ claim }) => claim.unknownCode ?? '');
  const otherKeys = keyFile === undefined ? new Map<string, string>() : findKeysWithCodes(keyFile, codes);
  const [otherKey] = otherKeys.values();
  const hasKnownCode = answered.some((entry) => entry.claim.papers.length > 0 && !hasStrangeCode(entry));
  if (strange.length * 2 > answered.length || (otherKey && !hasKnownCode))
    throw new InputError(
      `The paper codes in these answers (${someOf([...new Set(codes)], 3)}) are not the key's, so they answer another exam or another version of it.`,
      otherKey
        ? `Mark them with ${otherKey}, which has those codes.`
        : 'Use the key that those papers were made with, or correct the codes. If the exam was built again, it is key-replaced.json.',
      { file, line: strange[0] && lineOf(strange[0]) },
    );
  for (const entry of strange) {
    const home = otherKeys.get(entry.claim.unknownCode ?? '');
    if (home) entry.doubt = `${entry.claim.unknownCode} is a paper of another build, whose key is ${home}`;
  }
}

function assertSomeoneIsKnown(entries: readonly Entry[], { key }: Register, file: string): void {
  const isKnown = ({ sitter, paper, candidates }: Entry): unknown =>
    paper || (!key.copies && (sitter || candidates[0]));
  if (entries.some(isKnown)) return;
  if (key.copies)
    throw new InputError(
      'No row says which of the numbered copies it answers.',
      'Add a column headed "code" or "copy", and check that the key and the answers are for the same exam.',
      { file },
    );
  const first = entries.find(({ parts, doubt }) => parts.size > 0 && doubt);
  throw new InputError(
    `No row is for a student in this key${first ? `: on line ${lineOf(first)}, ${first.doubt}` : ''}.`,
    'Check that the key and the answers are for the same exam.',
    { file },
  );
}

/** The empty rows of students who have no answers anywhere else, such as those left in the blank that a build writes. */
function findAbsentEntries(entries: readonly Entry[], answered: readonly Entry[], register: Register): Entry[] {
  const seen = new Set(answered.flatMap(({ sitter, candidates }) => [sitter, ...candidates]));
  const used = new Set(answered.map(({ paper }) => paper));
  const absent: Entry[] = [];
  for (const entry of entries.filter(({ parts, held }) => parts.size === 0 && !held)) {
    const isUnusedCopy = register.key.copies && !used.has(entry.paper);
    const sitter = entry.sitter ?? (isUnusedCopy ? entry.paper?.student : undefined);
    if (!sitter || seen.has(sitter)) continue;
    seen.add(sitter);
    absent.push({ ...entry, sitter, paper: register.findOwnPaper(sitter) ?? entry.paper });
  }
  return absent;
}

function describeEntry(entry: Entry, register: Register): UnclearRow {
  const { label, claim, sitter, paper, doubt = '', held = false } = entry;
  return {
    label,
    line: lineOf(entry),
    id: claim.ids[0]?.text ?? '',
    name: claim.details.name,
    code: claim.unknownCode ?? paper?.code ?? '',
    reason: doubt,
    decision: register.decisions.get(label),
    held,
    paper,
    candidates: doubt ? [...new Set([...(sitter ? [sitter] : []), ...entry.candidates])] : [],
  };
}

function noteDoubts(answered: readonly Entry[]): string[] {
  const held: string[] = [];
  const doubted: string[] = [];
  const leftOut: string[] = [];
  for (const entry of answered) {
    const line = `line ${lineOf(entry)}`;
    const remark = entry.doubt ?? entry.note;
    if (entry.held && entry.doubt) held.push(`${line} (${entry.doubt})`);
    else if (entry.held) leftOut.push(line);
    else if (remark) doubted.push(`${line} (${remark})`);
  }
  const notes: string[] = [];
  if (held.length)
    notes.push(`Not marked: ${someOf(held)}. Settle these in the review, or correct them and mark again.`);
  if (doubted.length) notes.push(`Check ${someOf(doubted)}.`);
  if (leftOut.length) notes.push(`Left out, as you decided: ${someOf(leftOut)}.`);
  return notes;
}

function noteOtherPapers(answered: readonly Entry[], register: Register): string[] {
  const { copies, pool } = register.key;
  const borrowed: string[] = [];
  const shared: string[] = [];
  for (const [{ student }, group] of groupMarkable(answered, 'paper')) {
    const sitters = [...new Set(group.map(({ sitter }) => sitter as Sitter))];
    const paperName = copies ? `copy ${student.id}` : `the paper of ${student.id}`;
    if (sitters.length > 1 && !pool) shared.push(`${paperName} (${someOf(sitters.map(({ id }) => id))})`);
    for (const sitter of copies ? [] : sitters.filter((each) => each !== student))
      borrowed.push(`${sitter.id}${register.findOwnPaper(sitter) ? '' : ' (who is not in the key)'} sat ${paperName}`);
  }
  const notes: string[] = [];
  if (borrowed.length)
    notes.push(`${someOf(borrowed)}. Each is marked on the paper that they sat, under their own id.`);
  if (shared.length) notes.push(`More than one student sat ${someOf(shared)}. Each is marked under their own id.`);
  return notes;
}
