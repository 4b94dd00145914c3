import type { Row } from '../tables/table.js';
import { type Column, identityText } from './identity-columns.js';

type Details = Record<string, string>;

/**
 * A row's name and its other identity cells, each under its kind. A second column of one kind is `number2` or
 * `email2`. Blank cells are left out.
 */
export function studentDetails(
  row: Row,
  columns: readonly Column[],
  surnameFirst: boolean,
): Details & { name: string } {
  const details: Details = {};
  const seen = new Map<Column['kind'], number>();
  for (const column of columns) {
    const text = identityText(row, column);
    const place = seen.get(column.kind) ?? 0;
    seen.set(column.kind, place + 1);
    if (column.kind && text) details[place === 0 ? column.kind : `${column.kind}${place + 1}`] = text;
  }
  const { name = '', ...rest } = details;
  const parts = { ...rest, ...(surnameFirst ? sortableParts(name) : missingPart(name, rest)) };
  const whole = name && parts.firstName === rest.firstName && parts.lastName === rest.lastName;
  return { name: whole ? name : [parts.firstName, parts.lastName].filter(Boolean).join(' '), ...parts };
}

/** "King, Martin, Jr." and "King, Jr., Martin" both occur. */
function sortableParts(name: string): Details {
  const [surname, ...pieces] = name.split(/ ?, ?/);
  const isSuffix = (piece: string): boolean => /^([JS]n?r\.?|II|III|IV)$/.test(piece);
  const firstName = pieces.filter((piece) => !isSuffix(piece)).join(' ');
  return firstName ? { firstName, lastName: [surname, ...pieces.filter(isSuffix)].join(', ') } : {};
}

/** "Name" is the surname beside "Vorname" and the given name beside "Surname", unless it holds the other already. */
function missingPart(name: string, { firstName, lastName }: Details): Details {
  const other = firstName ?? lastName;
  if (!name || !other || (firstName && lastName)) return {};
  const words = (text: string): string => ` ${text.toLowerCase().replaceAll(',', '')} `;
  if (words(name) !== words(other) && words(name).includes(words(other))) return {};
  return firstName ? { lastName: name } : { firstName: name };
}
