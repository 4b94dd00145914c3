// This file chooses which columns of a roster are read, and which of them gives the id.
import type { Row } from '../../../io/tables/table.js';
import { areDistinct, countDigits, holdsMostly, mayBeId, readColumn } from './column-contents.js';
import { guessIdColumns, guessNameColumns, isEarlierIdHeading } from './guessed-columns.js';
import { suggestsAccount, suggestsId } from './heading-words.js';
import { findNamedColumn, rankIdColumns, refuseUnknownIds } from './id-column.js';
import { type Column, findIdentityColumns, ID_KINDS, isCounter, NAME_KINDS } from './identity-columns.js';
import { classifyHeading } from './identity-headings.js';
import type { Layout } from './roster-layout.js';

export interface RosterColumns {
  /** The columns to take an id from, best first. A list of names alone has none. */
  readonly sources: readonly Column[];
  /** The columns of ids, names and sections that fill a student's main fields. */
  readonly main: readonly Column[];
  /** Further ids, which serve only to match responses and later rosters. */
  readonly spare: readonly Column[];
  readonly earlierId?: Column;
  /** Whether the roster has headings. Without them, nothing says which of two columns of names is the surname. */
  readonly isHeaded: boolean;
}

/**
 * Chooses the columns to read. A student's id decides their paper, so a column that is known only by a guess gives the
 * id only in a roster that has no known one.
 */
export function chooseColumns(layout: Layout, body: readonly Row[]): RosterColumns {
  const { header, isHeaded, named } = layout;
  const known = findIdentityColumns(header, body);
  const guessed = guessIdColumns(header, body, known, isHeaded);
  const hasKnownId = known.some(({ kind }) => ID_KINDS.includes(kind));
  const adopted = hasKnownId ? [] : adoptIdColumns(layout, body, guessed);
  const sources =
    named === undefined
      ? rankIdColumns(header, body, [...known, ...adopted])
      : [findNamedColumn(header, [...known, ...adopted], named)];

  const names = guessNameColumns(header, body, [...known, ...guessed], isHeaded);
  const main = [...known, ...adopted, ...names].sort((a, b) => a.index - b.index);
  if (sources.length === 0) requireNamesAlone(layout, body, main, guessed);

  const earlierIndex = header.cells.findIndex(isEarlierIdHeading);
  return {
    sources,
    main,
    isHeaded,
    spare: guessed.filter(({ index }) => ![...main, ...sources].some((column) => column.index === index)),
    earlierId: earlierIndex < 0 ? undefined : { index: earlierIndex, heading: header.cells[earlierIndex] ?? '' },
  };
}

/** Returns the columns that seem to say who a row is, before titles and totals have been told from students. */
export function guessColumns(layout: Layout, rows: readonly Row[], known: readonly Column[]): Column[] {
  const { header, isHeaded } = layout;
  const ids = adoptIdColumns(layout, rows, guessIdColumns(header, rows, known, isHeaded));
  return [...ids, ...guessNameColumns(header, rows, [...known, ...ids], isHeaded)];
}

/** Returns the guessed columns that are sure enough to decide papers. */
function adoptIdColumns({ header, isHeaded, named }: Layout, body: readonly Row[], guessed: Column[]): Column[] {
  if (isHeaded) {
    if (named !== undefined) return [];
    return guessed.filter(({ index, heading, kind }) => {
      if (kind !== 'number') return kind === 'email' || suggestsId(heading) || suggestsAccount(heading);
      return suggestsId(heading) && holdsMostly(readColumn(body, index), (value) => countDigits(value) >= 4);
    });
  }
  if (guessed.some(({ kind }) => kind === 'number')) return guessed;
  // Short numbers could be marks anywhere but in the first column, and there they may only count the rows.
  const values = readColumn(body, 0);
  const holdsNumbers = holdsMostly(values, (value) => /\d/.test(value) && mayBeId(value));
  const isFree = guessed.every(({ index }) => index > 0);
  const countsRows = guessed.length > 0 && areDistinct(values) && isCounter(values);
  if (!holdsNumbers || !isFree || countsRows) return guessed;
  return [{ index: 0, heading: header.cells[0] ?? '', kind: 'number' }, ...guessed];
}

/**
 * Throws unless the roster is a list of names alone. Names serve as ids only where no other column could hold better
 * ones.
 */
function requireNamesAlone(
  { header }: Layout,
  body: readonly Row[],
  main: readonly Column[],
  guessed: readonly Column[],
): void {
  const hasUnknown = header.cells.some(
    (heading, index) =>
      !classifyHeading(heading) &&
      !isEarlierIdHeading(heading) &&
      !main.some((column) => column.index === index) &&
      body.some((row) => row.cells[index]),
  );
  if (hasUnknown || !main.some(({ kind }) => NAME_KINDS.includes(kind))) refuseUnknownIds(header, guessed[0]);
}
