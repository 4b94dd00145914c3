// OpenDocument files, and web pages that a spreadsheet has saved, hold each number twice: in full, and as it is shown.
import type { DecimalSeparator } from '../../../core/quantities/numbers.js';
import { PERCENT_FORMAT, readNumber, SCIENTIFIC_FORMAT, writeNumber } from './number-formats.js';
import type { Cell } from './workbook.js';

const LONGEST_SHOWN = 255;
/** A number in any language's spelling, such as 1,234.5 or 1 234,5 or 1.2E+03, and then the rest of the text. */
const NUMERAL = /^([-−]?(?:[1-9]\d{0,2}(?:[.,'’\u00a0\u202f]\d{3})+(?!\d)|[1-9]\d*|0)(?:[.,]\d+)?(?:E[-+]?\d+)?)(.*)$/s;

/**
 * Returns the cell that `readNumber` would, by inferring the format from the shown text. Returns undefined where the
 * text is not a number, a percentage, an id or a quantity: it may then be a date, a fraction or a sum of money.
 */
export function readShownNumber(stored: string, shown: string, decimal: DecimalSeparator): Cell | undefined {
  const value = Number(stored);
  if (shown.length > LONGEST_SHOWN || !Number.isFinite(value)) return undefined;
  // These are errors, such as #DIV/0! and LibreOffice's Err:502. Excel stores them as the number 0.
  if (/^(#\p{L}|Err:\d)/u.test(shown)) return { text: shown };

  const [, numeral, rest = ''] = NUMERAL.exec(shown) ?? [];
  if (numeral && rest === '') {
    return readNumber(stored, numeral.includes('E') ? SCIENTIFIC_FORMAT : undefined, { decimal });
  }
  if (numeral && rest.trim() === '%' && isRoundingOf(numeral, value * 100) && !isRoundingOf(numeral, value)) {
    return readNumber(stored, PERCENT_FORMAT, { decimal });
  }
  if (isMaskedId(shown, value)) return { text: shown };
  if (numeral && /^\D*[\p{L}%]/u.test(rest) && isRoundingOf(numeral, value)) {
    return { text: writeNumber(stored, decimal) + rest };
  }
  return undefined;
}

/** Returns whether the text is the integer with only zeros or fixed text added, as in 00123, 12-345 or S24/0123. */
function isMaskedId(shown: string, value: number): boolean {
  const isQuantity = /^[\d,]*\d[.,]\d+[^\d.,-]/.test(shown);
  const isMoney = /\p{Sc}/u.test(shown);
  if (!Number.isSafeInteger(value) || value < 0 || isQuantity || isMoney) return false;
  return shown.replace(/\D/g, '').endsWith(String(value));
}

/** Returns whether the numeral is the value rounded. Its language is unknown, so both decimal separators are tried. */
function isRoundingOf(numeral: string, value: number): boolean {
  const plain = numeral.replace('−', '-').replace(/['’\s]/g, '');
  const readings = [plain.replaceAll(',', ''), plain.replaceAll('.', '').replace(',', '.')];
  return readings.some((reading) => {
    const [mantissa = '', exponent = '0'] = reading.split('E');
    const decimals = mantissa.split('.')[1]?.length ?? 0;
    const lastPlace = Math.max(10 ** (Number(exponent) - decimals), Math.abs(value) * 1e-14);
    return Math.abs(Number(reading) - value) < lastPlace;
  });
}
