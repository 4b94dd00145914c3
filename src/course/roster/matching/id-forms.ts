// This file lists the forms that one id takes as a roster passes through spreadsheets and other systems.
import type { Student } from '../roster.js';

/** The fields of a student that hold an id. The first group is the kind of id, so `number2` is a `number`. */
export const ID_FIELD = /^(id|number|username|email|lmsId|integrationId)\d*$/;

/** A spreadsheet shows a number in full until it has this many digits, and never keeps more than fifteen. */
const SHORTEST_ROUNDED = 12;
const KEPT_DIGITS = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

const YEAR_LENGTHS = [2, 4];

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

/** Returns an id without its case, leading zeros, decimal zeros, spaces and separators. */
export function normaliseId(id: string): string {
  if (/^[1-9]\d*$/.test(id)) return id;
  const text = id.normalize('NFKC').toLowerCase();
  if (text.includes('@')) return text;
  return text
    .replace(/^(\d+)[.,]00?$/, '$1')
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '')
    .replace(/^0+(?=.)/, '');
}

/** Returns what is left of an id without a prefix or a domain: `1001` of `S01001`, and `ab12` of `ab12@example.edu`. */
function findStems(id: string): string[] {
  if (/^\d+$/.test(id)) return [];
  const [account = ''] = id.split('@');
  const pieces = account.split(/[\\/:_-]/);
  const stems = [account, pieces.slice(1).join(''), pieces.at(-1) ?? '', account.replace(/^\D+(?=\d)/, '')];
  // A key may hold an id with the name run into it, such as "041:Alder".
  stems.push(/^([^\s:]*\d)[\s:]\D+$/.exec(id)?.[1] ?? '');
  const whole = normaliseId(id);
  return [...new Set(stems.map(normaliseId))].filter((stem) => stem && stem !== whole);
}

/** Returns the numbers that a spreadsheet may make of a long id, each written in full. */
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

/** Returns what may be left of an id that has lost a prefix or a domain, or has been rounded. */
export function findReductions(id: string): string[] {
  // A year in front of an id has nothing to set it off, so only a long remainder counts.
  const tails = /^\d+$/.test(id) ? YEAR_LENGTHS.map((length) => normaliseId(id.slice(length))) : [];
  const whole = normaliseId(id);
  const longTails = tails.filter((tail) => tail.length >= 4 && tail !== whole);
  return [...findStems(id), ...longTails, ...findRoundings(id)];
}
