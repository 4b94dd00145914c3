import { InputError, suggestName } from '../../../core/common/errors.js';
import { formatShortList } from '../../../core/common/words.js';
import { quoteCell, type Row } from '../../../io/tables/table.js';
import { type Column, findHeadedColumns, findHeader, ID_KINDS, readIdentityText } from './identity-columns.js';

const quoteCells = (texts: readonly string[]): string => formatShortList(texts.filter(Boolean).map(quoteCell));

/** Returns the header row, or throws an error that shows what was there instead. */
export function requireHeader(rows: readonly Row[], named: string | undefined): Row {
  const header = findHeader(rows, named);
  if (header) return header;
  const nearest = findHeader(rows) ?? rows.find((row) => row.cells.filter(Boolean).length > 1) ?? rows[0];
  if (!nearest) throw new InputError('The file is empty.', 'It needs a row of headings, then a row for each student.');
  const { cells, line } = nearest;
  if (named !== undefined) {
    const cure = suggestName(named, cells, `The columns are ${quoteCells(cells)}.`);
    throw new InputError(`No column is headed "${named}".`, cure, { line });
  }
  throw new InputError(
    `No heading for student ids was found. This row has ${quoteCells(cells.slice(0, 12))}.`,
    'If it is a student, add a row of headings such as "ID,Name" above it. If it is the headings, name the column of ids with --id-column.',
    { line },
  );
}

/**
 * Refuses a roster in which no column is known to hold ids.
 * @param likeliest A column whose cells look like ids.
 */
export function refuseUnknownIds(header: Row, likeliest: Column | undefined): never {
  const example = likeliest ? `, as in --id-column ${quoteCell(likeliest.heading)}` : ' with --id-column';
  throw new InputError(
    `None of the columns ${quoteCells(header.cells.slice(0, 12))} is known to hold student ids.`,
    `Name the one to use${example}.`,
    { line: header.line },
  );
}

/** Returns the column that the user named with --id-column. */
export function findNamedColumn(header: Row, columns: readonly Column[], named: string): Column {
  const [index = 0, ...others] = findHeadedColumns(header, named);
  if (others.length > 0) {
    throw new InputError(`More than one column is headed "${named}".`, 'Rename all but one.', { line: header.line });
  }
  return columns.find((column) => column.index === index) ?? { index, heading: header.cells[index] ?? named };
}

/**
 * Returns the columns to take an id from, best first. A list of names alone has none. A student's id decides their
 * numbers, so the order rests on what the columns are and never on where they stand.
 */
export function rankIdColumns(header: Row, body: readonly Row[], columns: readonly Column[]): Column[] {
  const ranked = ID_KINDS.flatMap((kind) =>
    columns.filter((column) => column.kind === kind).sort((a, b) => (a.heading < b.heading ? -1 : 1)),
  );
  const [best] = ranked;
  const place = { line: header.line };
  if (!best) return [];
  const differsFromBest = (column: Column): boolean =>
    body.some((row) => readIdentityText(row, column) !== readIdentityText(row, best));
  const rivals = ranked.filter((column) => column.kind === best.kind && differsFromBest(column));
  if (rivals.length > 0) {
    const reason = `The student id could be in any of the columns ${quoteCells([best, ...rivals].map(({ heading }) => heading))}.`;
    const hasSameHeading = rivals.some(({ heading }) => heading === best.heading);
    throw new InputError(
      reason,
      hasSameHeading ? 'Rename all but one.' : `Choose one, as in --id-column "${best.heading}".`,
      place,
    );
  }
  return ranked;
}
