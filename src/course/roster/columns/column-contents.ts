// This file tests what the cells of a column look like, for the columns whose headings say too little.
import type { Row } from '../../../io/tables/table.js';
import { isEmail, readIdentityText } from './identity-columns.js';

const DATE_OR_TIME = /^\d{1,4}([-/.])(\d\d?|\p{L}{3})\1(\d\d|\d{4})(?!\d)|^\d\d?:\d\d/u;
const PACKED_DATE = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/;
const MARK = /^[-+]?\d+([.,]\d{1,5})?\s*%$|^[-+]?\d+[.,]\d+$|^\d{1,3}\s*\/\s*\d{1,3}$/;
const TELEPHONE = /^\+\d|^\(\d+\)|^\d{3}-\d{3}-\d{4}$/;

/** Returns the cells of a column that hold something. */
export function readColumn(body: readonly Row[], index: number): string[] {
  return body.map((row) => readIdentityText(row, { index, heading: '' })).filter(Boolean);
}

export function holdsMostly(values: readonly string[], test: (value: string) => boolean): boolean {
  return values.filter(test).length * 2 > values.length;
}

export function areDistinct(values: readonly string[]): boolean {
  return new Set(values).size === values.length;
}

export function countDigits(text: string): number {
  return text.replace(/\D/g, '').length;
}

/**
 * Returns whether a cell may be an id under a heading that suggests one. Dates, marks and telephone numbers may not.
 */
export function mayBeId(text: string): boolean {
  if (text.length > 100 || DATE_OR_TIME.test(text) || MARK.test(text) || TELEPHONE.test(text)) return false;
  return !text.includes('://') && (!text.includes(' ') || countDigits(text) >= 4);
}

/**
 * Returns whether a cell is an id whatever its heading: no mark has five digits, a leading zero, or letters among its
 * digits.
 */
export function isPlainlyId(text: string): boolean {
  if (isEmail(text)) return true;
  if (!mayBeId(text) || text.includes(' ') || PACKED_DATE.test(text)) return false;
  if (/^\d+$/.test(text)) return text.length >= 5 || /^0\d\d/.test(text);
  return text.length >= 4 && countDigits(text) >= 2 && /^[\p{L}\d][\p{L}\d/._-]*$/u.test(text);
}

export function mayBeName(text: string): boolean {
  return /^[\p{L}?][\p{L}\p{M}\p{Cf} .,'’"()?/-]*$/u.test(text) && text.length > 1 && text.length <= 100;
}

/**
 * Returns whether a cell has several words with capitals, or a short run of a script that is written without spaces.
 */
export function isPlainlyName(text: string): boolean {
  if (/^[\p{sc=Han}\p{sc=Hangul}]{2,4}$/u.test(text)) return true;
  const capitalised = text.split(/[ ,]+/).filter((word) => /^[\p{Lu}\p{Lo}]/u.test(word));
  return mayBeName(text) && capitalised.length >= 2 && !/engineering|science|university|college/i.test(text);
}
