// The forms that one id takes as a roster passes through spreadsheets and other systems.
import type { Student } from './roster.js';

/** The fields of a student that hold an id. The first group is the kind of id, so `number2` is a `number`. */
const ID_FIELD = /^(id|number|username|email|lmsId|integrationId)\d*$/;

/** A spreadsheet shows a number in full until it has this many digits, and never keeps more than fifteen. */
const SHORTEST_ROUNDED = 12;
const KEPT_DIGITS = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

export interface HeldId {
  readonly field: string;
  readonly kind: string;
  readonly text: string;
}

export function listIds(student: Student): HeldId[] {
  return Object.entries(student).flatMap(([field, text]) => {
    const kind = ID_FIELD.exec(field)?.[1];
    return kind && text ? [{ field, kind, text }] : [];
  });
}

/** An id without its case, leading zeros, decimal zeros, spaces and separators. */
export function normaliseId(id: string): string {
  const text = id.normalize('NFKC').toLowerCase();
  if (text.includes('@')) return text;
  return text
    .replace(/^(\d+)[.,]00?$/, '$1')
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '')
    .replace(/^0+(?=.)/, '');
}

/** What is left of an id without a prefix or a domain: `1001` of `S01001`, and `ab12` of `ab12@example.edu`. */
export function findStems(id: string): string[] {
  const [account = ''] = id.split('@');
  const pieces = account.split(/[\\/:_-]/);
  const stems = [account, pieces.slice(1).join(''), pieces.at(-1) ?? '', account.replace(/^\D+(?=\d)/, '')];
  const whole = normaliseId(id);
  return [...new Set(stems.map(normaliseId))].filter((stem) => stem && stem !== whole);
}

/** The numbers that a spreadsheet may make of a long id, each written in full. */
export function findRoundings(id: string): string[] {
  if (id.length < SHORTEST_ROUNDED || !/^\d{1,40}$/.test(id)) return [];
  const exact = BigInt(id);
  const length = String(exact).length;
  return KEPT_DIGITS.filter((kept) => kept < length).flatMap((kept) => {
    const step = 10n ** BigInt(length - kept);
    const cut = (exact / step) * step;
    const rounded = ((exact + step / 2n) / step) * step;
    return [String(cut), String(rounded)];
  });
}

/** Whether one id is the other with a prefix or a domain added, or rounded. */
export function isAlteredId(one: string, other: string): boolean {
  return isReducedTo(one, normaliseId(other)) || isReducedTo(other, normaliseId(one));
}

function isReducedTo(id: string, reduced: string): boolean {
  if (findStems(id).includes(reduced) || findRoundings(id).includes(reduced)) return true;
  // A prefix of digits, such as a year, has nothing to set it off, so only a long remainder counts.
  const whole = normaliseId(id);
  return reduced.length >= 4 && whole.length >= reduced.length + 2 && /^\d+$/.test(reduced) && whole.endsWith(reduced);
}
