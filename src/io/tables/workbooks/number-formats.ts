// Turns a workbook's numbers into text. A format is applied only where it changes the meaning, and never to round.
import { SSF } from '@e965/xlsx';
import { applyDecimalSeparator, type DecimalSeparator } from '../../../core/quantities/numbers.js';
import type { Cell } from './workbook.js';

export interface NumberSettings {
  readonly decimal: DecimalSeparator;
  /** Whether days are counted from 1904, as old versions of Excel for the Mac counted them. */
  readonly date1904?: boolean;
}

export const PERCENT_FORMAT = '0%';
export const SCIENTIFIC_FORMAT = '0E+0';
/** The number of Excel's built-in short date format. */
export const SHORT_DATE_ID = 14;

const LONGEST_FORMAT = 255;
const PIECES = /"[^"]*"|\\.|./g;
const SECONDS_IN_A_DAY = 86_400;
/** The number that a workbook gives to 1 January 1970, when it counts from 1900 and from 1904. */
const UNIX_EPOCH_1900 = 25_569;
const UNIX_EPOCH_1904 = 24_107;

// SheetJS replaces its table of formats with each workbook's own, so the built-in ones are copied before any is read.
const BUILT_IN_FORMATS: Readonly<Record<number, string>> = { ...SSF.get_table() };

/** Recognises the built-in date formats of East Asian and Thai Excel (ECMA-376, 18.8.30), which SheetJS lacks. */
export function isRegionalDateId(id: number): boolean {
  return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
}

export function findBuiltInFormat(id: number): string | undefined {
  return BUILT_IN_FORMATS[isRegionalDateId(id) ? SHORT_DATE_ID : id];
}

export function isDateFormat(format: string): boolean {
  return format.length <= LONGEST_FORMAT && SSF.is_date(format);
}

/**
 * Reads a number with Excel's code for its format. 00000 shows 123 as the id 00123, and "S"000 as S123. 0% shows 0.85
 * as the 85% that was typed, and 0.0 "bar" gives it a unit. Any other format is a date's, or only rounds or decorates.
 */
export function readNumber(stored: string, format: string | undefined, settings: NumberSettings): Cell {
  const { decimal } = settings;
  const value = Number(stored);
  if (!format || format === 'General' || format.length > LONGEST_FORMAT || !Number.isFinite(value)) {
    return { text: writeNumber(stored, decimal) };
  }
  // A format may begin with its language, such as [$-409], which changes nothing here.
  const code = format.replace(/^\[\$-[\w-]+\]/, '');
  const [positive = ''] = code.split(';');
  if (/^[#0.,]+(\\? )?%$/.test(positive)) {
    return { text: applyDecimalSeparator(`${Number((value * 100).toPrecision(15))}%`, decimal) };
  }
  // An id such as 12E3 or 1.23457E+11 has lost its digits, and must not pass for a whole number.
  if (/^[#0.]+E\+0+$/.test(positive) && Number.isInteger(value) && value === Number(value.toPrecision(6))) {
    return { text: applyDecimalSeparator(value.toExponential(), decimal) };
  }
  const masked = applyMask(value, positive);
  if (masked) return { text: masked };
  const unit = findUnit(code);
  if (!unit && isDateFormat(code)) return readDayNumber(value, settings.date1904);
  return { text: writeNumber(stored, decimal) + unit };
}

/**
 * Writes a number to the 15 figures that Excel shows, since it stores 28.6 as 28.600000000000001. A larger number has
 * lost digits, and is written with an exponent to show that.
 */
export function writeNumber(stored: string, decimal: DecimalSeparator): string {
  const value = Number(stored);
  if (!Number.isFinite(value) || /^-?\d{1,15}$|^\d{15}0*[1-9]\d*$/.test(stored)) return stored;
  const rounded = Number(value.toPrecision(15));
  return applyDecimalSeparator(Math.abs(rounded) < 1e15 ? String(rounded) : rounded.toExponential(), decimal);
}

/** Reads a date that is stored as a count of days. A time alone falls on day 0, which is 30 December 1899. */
export function readDayNumber(days: number, date1904 = false): Cell {
  return writeDate((days - (date1904 ? UNIX_EPOCH_1904 : UNIX_EPOCH_1900)) * SECONDS_IN_A_DAY);
}

/** Reads a date that is stored in ISO 8601. Workbooks have no time zones, so the time is kept as it is written. */
export function readIsoDate(stored: string): Cell {
  const [day, time = '00:00:00'] = stored.trim().split('T');
  return writeDate(Date.parse(`${day}T${time.replace(/Z$|[-+][\d:]{4,5}$/, '')}Z`) / 1000);
}

export function readBoolean(isTrue: boolean): Cell {
  return { text: isTrue ? 'TRUE' : 'FALSE' };
}

/** Writes a date in ISO 8601. An impossible date becomes #####, as it does in a spreadsheet. */
function writeDate(unixSeconds: number): Cell {
  const iso: string | null = new Date(Math.round(unixSeconds) * 1000).toJSON();
  return { text: iso?.replace(/(T00:00:00)?\.000Z$/, '') ?? '#####', isDate: true };
}

/** Fills a format that has only zeros and fixed text, such as "S"00\-000. */
function applyMask(value: number, format: string): string | undefined {
  const pieces = format.match(PIECES) ?? [];
  const places = pieces.filter((piece) => piece === '0').length;
  const isMask = places > 1 && pieces.every((piece) => piece === '0' || /^["\\ -]/.test(piece));
  if (!isMask || !Number.isSafeInteger(value) || value < 0) return undefined;
  const digits = [...String(value).padStart(places, '0')];
  // If there are more digits than places, the extra ones go in the first place.
  digits.unshift(digits.splice(0, digits.length - places + 1).join(''));
  return pieces.map((piece) => (piece === '0' ? digits.shift() : unquotePiece(piece))).join('');
}

/** Returns the words that a format puts after a number, or an empty string if there are none. */
function findUnit(format: string): string {
  const after = /^(?:General|[#0.,]+(?:E[-+]0+)?)((?:"[^"]*"|\\.| )+)(?:;|$)/i.exec(format)?.[1] ?? '';
  const text = (after.match(PIECES) ?? []).map(unquotePiece).join('');
  return /\p{L}|%/u.test(text) ? text : '';
}

function unquotePiece(piece: string): string {
  return piece.replace(/^\\|^"|"$/g, '');
}
