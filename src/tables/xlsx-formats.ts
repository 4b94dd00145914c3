// The number formats that change what a cell means. The workbook library hides them all.
import { attribute, tags } from './xlsx-parts.js';

const BUILT_INS = { 9: '0%', 10: '0.00%', 11: '0.00E+00' };
const LONGEST_FORMAT = 255;
const PIECES = /"[^"]*"|\\.|./g;

const isLiteral = (piece: string): boolean => /^["\\ -]/.test(piece);
const literal = (piece: string): string => piece.replace(/^\\|^"|"$/g, '');

/**
 * 00000 shows 123 as the id 00123, and "S"000 as S123. 0% shows 0.85 as the 85% that was typed, and 0.0 "bar" gives
 * it a unit. Any other format only rounds or decorates, and has no text here.
 */
export function shown(value: number, format: string): string | undefined {
  const [positive = ''] = format.split(';');
  if (/^[#0.,]+(\\? )?%$/.test(positive)) return `${Number((value * 100).toPrecision(15))}%`;
  // An id such as 12E3 or 1.23457E+11 has lost its digits, and must not pass for a whole number.
  if (/^[#0.]+E\+0+$/.test(positive) && Number.isInteger(value) && value === Number(value.toPrecision(6))) {
    return value.toExponential();
  }
  const pieces = positive.match(PIECES) ?? [];
  const places = pieces.filter((piece) => piece === '0').length;
  const isMask = places > 1 && pieces.every((piece) => piece === '0' || isLiteral(piece));
  if (!isMask || !Number.isSafeInteger(value) || value < 0) return undefined;
  const digits = [...String(value).padStart(places, '0')];
  // The first place takes the digits for which there is none.
  digits.unshift(digits.splice(0, digits.length - places + 1).join(''));
  return pieces.map((piece) => (piece === '0' ? digits.shift() : literal(piece))).join('');
}

/** The words that a format puts after a number. */
export function unitOf(format: string): string {
  const after = /^(?:General|[#0.,]+(?:E[-+]0+)?)((?:"[^"]*"|\\.| )+)(?:;|$)/i.exec(format)?.[1] ?? '';
  const text = (after.match(PIECES) ?? []).map(literal).join('');
  return /\p{L}|%/u.test(text) ? text : '';
}

/** Each style's format, by the style's number. */
export function formatsByStyle(styles: string): (string | undefined)[] {
  const codes = new Map<string | undefined, string | undefined>(Object.entries(BUILT_INS));
  for (const tag of tags(styles, 'numFmt')) {
    const code = attribute(tag, 'formatCode')?.replaceAll('&quot;', '"');
    if (code && code.length <= LONGEST_FORMAT && !code.includes('&')) codes.set(attribute(tag, 'numFmtId'), code);
  }
  const [, cellStyles = ''] = styles.split(/<\/?(?:\w+:)?cellXfs\b/, 2);
  return tags(cellStyles, 'xf').map((tag) => codes.get(attribute(tag, 'numFmtId')));
}
