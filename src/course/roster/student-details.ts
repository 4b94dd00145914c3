import type { Row } from '../../io/tables/table.js';
import { type Column, readIdentityText } from './columns/identity-columns.js';
import type { RosterColumns } from './columns/roster-columns.js';
import { EARLIER_ID_FIELD } from './matching/student-likeness.js';

type Details = Record<string, string>;

/**
 * Returns a row's name and its other identity cells, each under its kind. A second column of one kind is `number2` or
 * `email2`. So is a spare column, since gradebooks are written from the first. Blank cells are left out.
 */
export function readStudentDetails(
  row: Row,
  columns: RosterColumns,
  surnameFirst: boolean,
): Details & { name: string } {
  const details: Details = {};
  const counts = new Map<Column['kind'], number>();
  const keepCell = (column: Column, firstOrdinal: number): void => {
    const ordinal = Math.max(firstOrdinal, (counts.get(column.kind) ?? 0) + 1);
    counts.set(column.kind, ordinal);
    const text = readIdentityText(row, column);
    if (column.kind && text) details[ordinal === 1 ? column.kind : `${column.kind}${ordinal}`] = text;
  };
  for (const column of columns.main) keepCell(column, 1);
  for (const column of columns.spare) keepCell(column, 2);
  const earlierId = columns.earlierId && readIdentityText(row, columns.earlierId);
  if (earlierId) details[EARLIER_ID_FIELD] = earlierId;

  if (!columns.isHeaded) {
    const { name, firstName, lastName, ...ids } = details;
    return { name: [name, firstName, lastName].filter(Boolean).join(' '), ...ids };
  }
  const { name = '', ...rest } = details;
  const parts = { ...rest, ...(surnameFirst ? splitSortableName(name) : findMissingNamePart(name, rest)) };
  const isWhole = name && parts.firstName === rest.firstName && parts.lastName === rest.lastName;
  return { name: isWhole ? name : [parts.firstName, parts.lastName].filter(Boolean).join(' '), ...parts };
}

/** Splits a name that has the surname first. "King, Martin, Jr." and "King, Jr., Martin" both occur. */
function splitSortableName(name: string): Details {
  const [surname, ...pieces] = name.split(/ ?, ?/);
  const isSuffix = (piece: string): boolean => /^([JS]n?r\.?|II|III|IV)$/.test(piece);
  const firstName = pieces.filter((piece) => !isSuffix(piece)).join(' ');
  return firstName ? { firstName, lastName: [surname, ...pieces.filter(isSuffix)].join(', ') } : {};
}

/**
 * Takes the missing half of a name from the column "Name". "Name" is the surname beside "Vorname" and the given name
 * beside "Surname", unless it holds the other already.
 */
function findMissingNamePart(name: string, { firstName, lastName }: Details): Details {
  const other = firstName ?? lastName;
  if (!name || !other || (firstName && lastName)) return {};
  const padWords = (text: string): string => ` ${text.toLowerCase().replaceAll(',', '')} `;
  if (padWords(name) !== padWords(other) && padWords(name).includes(padWords(other))) return {};
  return firstName ? { lastName: name } : { firstName: name };
}
