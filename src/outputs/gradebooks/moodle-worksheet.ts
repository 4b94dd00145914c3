// Reads the grading worksheet of a Moodle assignment. Moodle files uploaded feedback by a number that it gives each
// participant in each assignment, and a gradebook download does not have that number.
import { InputError } from '../../core/common/errors.js';
import {
  findIdentityColumns,
  type IdentityKind,
  readIdentityText,
} from '../../course/roster/columns/identity-columns.js';
import { foldHeading } from '../../course/roster/columns/identity-headings.js';
import { type Row, readTable } from '../../io/tables/read-table.js';
import { quoteCell } from '../../io/tables/table.js';
import { readBytes } from '../../io/text/read.js';

export interface Participant {
  /** The 123 of "Participant 123". */
  readonly identifier: string;
  /** The name, and whichever ids the Moodle site shows to teachers. */
  readonly details: Readonly<Partial<Record<IdentityKind, string>>>;
}

/** The word is required, so that a column of usernames such as `s123` is never taken for Moodle's numbers. */
const IDENTIFIER = /^(?:partici|parteci|teilnehm|deelnem)\D*([1-9]\d*)$/i;
const GROUP = /^(group|groupe|gruppe|grupo|gruppo|groep)$/;
const HOW_TO_DOWNLOAD =
  'With Moodle in English, open the assignment\'s Submissions, and under Actions choose "Download grading worksheet".';

const readIdentifier = ({ cells }: Row): string | undefined => IDENTIFIER.exec(cells[0] ?? '')?.[1];

export async function readWorksheet(file: string): Promise<Participant[]> {
  const notWorksheet = new InputError(
    'This is not a grading worksheet from Moodle, whose first column has identifiers such as "Participant 123".',
    HOW_TO_DOWNLOAD,
    { file },
  );
  if (/\.zip$/i.test(file)) throw notWorksheet;
  const wanted = (rows: readonly Row[]): boolean => rows.some(readIdentifier);
  const [header, ...body] = (await readTable(readBytes(file), { file, offerEncoding: false, wanted })).rows;
  if (!header || !wanted(body)) throw notWorksheet;
  // Moodle would take each student's number for that of a group, and give the sheet to all of that group's members.
  if (header.cells.some((heading) => GROUP.test(foldHeading(heading))))
    throw new InputError(
      "This worksheet is of an assignment that students submit in groups, so Moodle would give a student's feedback to others.",
      'Use an assignment in which "Students submit in groups" is No.',
      { file, line: header.line },
    );
  const columns = findIdentityColumns({ ...header, cells: header.cells.with(0, '') }, body);
  if (columns.length === 0)
    throw new InputError(
      'This worksheet does not say who the participants are.',
      'If the assignment has anonymous submissions, choose "Reveal student identities" in Moodle, and download it again.',
      { file },
    );
  const seen = new Set<string>();
  return body.map((row) => {
    const identifier = readIdentifier(row);
    if (!identifier || seen.has(identifier))
      throw new InputError(
        `${quoteCell(row.cells[0] ?? '')} is ${identifier ? 'on an earlier row too' : "not a participant's identifier"}.`,
        'Download the worksheet again, and leave its first column as it is.',
        { file, line: row.line },
      );
    seen.add(identifier);
    // Of two columns of one kind, the first is the one that is kept.
    const cells = columns.toReversed().map((column) => [column.kind, readIdentityText(row, column)]);
    return { identifier, details: Object.fromEntries(cells) };
  });
}
