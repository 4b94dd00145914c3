// This file reads what each row of a table says about who wrote it, and on which paper. Nothing is judged here.

import type { Row } from '../../../io/tables/table.js';
import type { KeyPaper } from '../../key/key.js';
import { looksLikeCode } from '../../papers/paper-labels.js';
import {
  type Column,
  findIdentityColumns,
  type IdentityKind,
  isCanvasExport,
  isRounded,
  NAME_KINDS,
  readIdentityText,
} from '../../roster/columns/identity-columns.js';
import { foldHeading } from '../../roster/columns/identity-headings.js';
import { readStudentDetails } from '../../roster/student-details.js';
import { type GivenId, isCodeHeading, isCopyHeading, type Register } from './identify.js';
import { isDealtCodeHeading, isVersionHeading, readVersionLetter } from './version-cells.js';

export interface ClaimedId extends GivenId {
  /** A spreadsheet has rounded it or made it a date. */
  readonly spoilt: boolean;
  /** The key holds no ids of this sort, so an unknown one does not show that the student is a stranger. */
  readonly foreign: boolean;
}

export interface Claim {
  /** The row's identity cells with their headings, as in `id: 1001; code: 7KQ2-M4`. */
  readonly label: string;
  readonly ids: readonly ClaimedId[];
  /** The name and every other identity cell, under the fields that a roster's student has. */
  readonly details: Readonly<Record<string, string>> & { readonly name: string };
  /** The papers that the row names by code or copy number. Two or more contradict each other. */
  readonly papers: readonly KeyPaper[];
  /** What stands where a paper's code should, if the key has no such code. */
  readonly unknownCode?: string;
  /** The versions that the row gives, as capital letters or else as they stand. Two or more contradict each other. */
  readonly versions: readonly string[];
  /** Whether its paper is named only by the code that the blank was written with. */
  readonly isOnlyDealt: boolean;
}

export interface IdentityColumn extends Column {
  holdsCodes?: boolean;
  holdsCopyNumbers?: boolean;
  holdsVersions?: boolean;
  foreign?: boolean;
}

/** A form asks in sentences, such as "What is your student number?". */
const FORM_QUESTIONS: readonly (readonly [IdentityKind, RegExp])[] = [
  ['number', /(student|candidate|matric|matriculation|roll|registration)(id|number|no)$|yourid(number)?$/],
  ['email', /your\w*email(address)?$/],
  ['name', /your(full)?name$/],
];

const listCells = (body: readonly Row[], column: Column): string[] =>
  body.map((row) => readIdentityText(row, column)).filter(Boolean);

const isMostly = (cells: readonly string[], test: (cell: string) => unknown): boolean =>
  cells.filter(test).length * 2 > cells.length;

/**
 * Returns the columns of a table that say whose a row is, and a function that reads them.
 * @param taken The columns that are known to hold something else.
 * @param idsAreSitters Whether a column of ids is known to be of students, however like copy numbers they look.
 */
export function makeClaimReader(
  register: Register,
  header: Row,
  body: readonly Row[],
  taken: ReadonlySet<number>,
  idsAreSitters = false,
): { columns: readonly IdentityColumn[]; readClaim: (row: Row) => Claim } {
  const columns = findClaimColumns(register, header, body, taken);
  if (!register.key.copies) flagForeignColumns(register, columns, body);
  else if (!idsAreSitters) flagCopyColumns(register, columns, body);
  const surnameFirst = isCanvasExport(header);
  return { columns, readClaim: (row) => readClaim(register, row, columns, surnameFirst) };
}

function findClaimColumns(
  register: Register,
  header: Row,
  body: readonly Row[],
  taken: ReadonlySet<number>,
): IdentityColumn[] {
  // Microsoft Forms numbers its responses in a column called ID.
  const isForm = header.cells.some((heading) => foldHeading(heading) === 'starttime');
  const headings = header.cells.map((heading, index) =>
    taken.has(index) || (isForm && foldHeading(heading) === 'id') ? '' : heading,
  );
  const known = findIdentityColumns({ ...header, cells: headings }, body);
  const isCode = (cell: string): boolean => looksLikeCode(cell) || register.findPaperByCode(cell) !== undefined;
  return header.cells.flatMap((heading, index): IdentityColumn[] => {
    if (taken.has(index) || headings[index] !== heading) return [];
    const column = known.find((each) => each.index === index) ?? { index, heading };
    if (column.kind) return [column];
    const cells = listCells(body, column);
    if (isCodeHeading(heading)) return [{ ...column, holdsCodes: cells.some(isCode) }];
    if (register.key.versionCount && isVersionHeading(heading)) return [{ ...column, holdsVersions: true }];
    if (isMostly(cells, isCode)) return [{ ...column, holdsCodes: true }];
    const kind = FORM_QUESTIONS.find(([, pattern]) => pattern.test(foldHeading(heading)))?.[0];
    if (kind) return [{ ...column, kind }];
    // Any other column is known by what it holds.
    const headedAsId = isCopyHeading(heading) || /^id/i.test(heading);
    const isKnownId = (cell: string): unknown =>
      (cell.length > 2 || headedAsId) && (register.findById(cell).length > 0 || register.findCopy(cell));
    return isMostly(cells, isKnownId) ? [column] : [];
  });
}

/**
 * Flags the columns that hold the numbers of copies. The blank that a build writes has the copy's number under "id",
 * where another table has the student's own id. Codes tell the two apart where there are any, and versions otherwise.
 */
function flagCopyColumns(register: Register, columns: IdentityColumn[], body: readonly Row[]): void {
  const findCodedPaper = (row: Row): KeyPaper | undefined =>
    columns.map((column) => register.findPaperByCode(readIdentityText(row, column))).find(Boolean);
  const codedPapers = body.map(findCodedPaper);
  const hasCopyColumn = columns.some(({ heading }) => isCopyHeading(heading));
  const findVersion = (row: Row): string | undefined =>
    columns.map((column) => readVersion(register, readIdentityText(row, column), column)).find(Boolean);
  const versions = codedPapers.some(Boolean) ? [] : body.map(findVersion);
  for (const column of columns) {
    if (column.holdsCodes || column.holdsVersions || NAME_KINDS.includes(column.kind) || column.kind === 'section')
      continue;
    let agreement = 0;
    for (const [index, row] of body.entries()) {
      const copy = register.findCopy(readIdentityText(row, column));
      if (copy && codedPapers[index]) agreement += copy === codedPapers[index] ? 1 : -1;
      if (copy && versions[index]) agreement += copy.version === versions[index] ? 1 : -1;
    }
    const isMostlyCopies = isMostly(listCells(body, column), (id) => register.findCopy(id));
    const mayHoldCopies = !hasCopyColumn && agreement >= 0 && (isMostlyCopies || !versions.some(Boolean));
    const isBareId = foldHeading(column.heading) === 'id';
    const isOnlyClue = !codedPapers.some(Boolean) && !versions.some(Boolean) && isMostlyCopies;
    column.holdsCopyNumbers =
      isCopyHeading(column.heading) || (mayHoldCopies && (isBareId || !column.kind || isOnlyClue));
  }
  // Numbers that are not the copies' are the students', though they look like a count of the rows.
  for (const [index, column] of columns.entries())
    if (!column.kind && !column.holdsCopyNumbers && /^id/i.test(column.heading))
      columns[index] = { ...column, kind: 'number' };
}

/**
 * Flags the columns whose sort of id the key does not hold. A form may collect private addresses, or a number that the
 * roster never had.
 */
function flagForeignColumns(register: Register, columns: IdentityColumn[], body: readonly Row[]): void {
  for (const column of columns) {
    const { kind } = column;
    const keyHoldsKind = kind && kind !== 'email' && register.key.papers.some(({ student }) => student[kind]);
    column.foreign = !keyHoldsKind && !body.some((row) => register.findById(readIdentityText(row, column)).length > 0);
  }
}

/** Returns the version that a cell gives. People put a letter under "Paper" and a code under "Version" too. */
function readVersion(register: Register, text: string, { heading, holdsVersions }: IdentityColumn): string | undefined {
  if (!text || !register.key.versionCount) return undefined;
  if (!holdsVersions) return isCodeHeading(heading) ? readVersionLetter(text) : undefined;
  return looksLikeCode(text) || register.findPaperByCode(text) ? undefined : (readVersionLetter(text) ?? text);
}

function readClaim(register: Register, row: Row, columns: readonly IdentityColumn[], surnameFirst: boolean): Claim {
  const labels: string[] = [];
  const ids: ClaimedId[] = [];
  const papers = new Set<KeyPaper>();
  const personal: Column[] = [];
  const versions = new Set<string>();
  let isOnlyDealt = true;
  let unknownCode: string | undefined;
  for (const column of columns) {
    const { kind, heading, foreign = false } = column;
    const text = readIdentityText(row, column);
    if (!text) continue;
    if (kind === 'section' || kind === 'rootAccount') {
      personal.push(column);
      continue;
    }
    labels.push(`${heading.replace(/\s+/g, ' ')}: ${text}`.trim());
    const version = readVersion(register, text, column);
    if (version) {
      versions.add(version);
      continue;
    }
    const isStudentId = register.findById(text).length > 0;
    const copy = column.holdsCopyNumbers ? register.findCopy(text) : undefined;
    const paper = copy ?? register.findPaperByCode(text);
    if (paper) {
      papers.add(paper);
      isOnlyDealt &&= isDealtCodeHeading(heading);
      // Under a heading such as "Student ID", a number may be both the copy's and the student's.
      if (!copy || !kind || foldHeading(heading) === 'id') continue;
    } else if (!isStudentId && (column.holdsCodes || looksLikeCode(text))) {
      unknownCode = text;
      continue;
    }
    const spoilt = !isStudentId && (isRounded(text) || row.dates.includes(column.index));
    if (!spoilt) personal.push(column);
    if (!NAME_KINDS.includes(kind)) ids.push({ text, kind, spoilt, foreign });
  }
  const details = readStudentDetails(row, { sources: [], main: personal, spare: [], isHeaded: true }, surnameFirst);
  return {
    label: labels.join('; '),
    ids,
    details,
    papers: [...papers],
    unknownCode,
    versions: [...versions],
    isOnlyDealt,
  };
}
