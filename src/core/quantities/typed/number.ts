// Reads the number at the start of a typed answer. The text is matched against patterns and never evaluated.
import type { DecimalSeparator } from '../numbers.js';

export interface TypedNumber {
  readonly value: number;
  /** The significant figures written; absent for a fraction or a bare power of ten. */
  readonly figures?: number;
}

const SIGN = '([-+]?) ?';
const DIGITS = String.raw`(\d+(?:[.,·]\d+|[ ']\d{3}(?!\d))*(?:[.,](?![\d.,]))?|[.,]\d+(?: \d{3}(?!\d))*)`;
const POWER = String.raw`\(? ?([-+]? ?\d{1,3}) ?\)?(?![\d.,]\d|\d)`;
const TIMES = '(?: ?[x*·] ?| times )';
/** A pasted 10⁻³ loses its superscript, so `x10-3` and `x104` are powers too; `x100` is not. */
const TENS = String.raw`10(?: ?(?:\^|e) ?${POWER}|(-\d{1,2}|[1-9])(?![\d.,]))`;

const SCIENTIFIC = [
  new RegExp(`^${SIGN}${DIGITS}${TIMES}\\(?${TENS}\\)?`, 'i'),
  new RegExp(`^${SIGN}(\\d+(?:[.,]\\d+)?)(?: |\\.| ?\\()10 ?\\^ ?${POWER}\\)?`),
  new RegExp(`^${SIGN}${DIGITS} ?e ?\\^?${POWER}`, 'i'),
];
const BARE_POWER = new RegExp(`^${SIGN}10 ?\\^ ?${POWER}`);
const FRACTION = new RegExp(`^${SIGN}(\\d+) ?/ ?([1-9]\\d*)(?![\\d.,/])`);
const PLAIN = new RegExp(`^${SIGN}${DIGITS}`);

/**
 * Returns what the number may mean, likeliest first, and the text that follows it. Only a number such as `1,250` has
 * two meanings, and only when no decimal separator is named.
 */
export function readNumber(
  text: string,
  separator?: DecimalSeparator,
): { numbers: TypedNumber[]; rest: string } | undefined {
  const finishReading = (match: RegExpExecArray, numbers: readonly TypedNumber[]) => {
    const signed = numbers.map((number) => ({ ...number, value: match[1] === '-' ? 0 - number.value : number.value }));
    const isValid = signed.length > 0 && signed.every(({ value }) => Number.isFinite(value));
    return isValid ? { numbers: signed, rest: text.slice(match[0].length).trim() } : undefined;
  };
  const cleanPower = (written = '0'): string => written.replace(' ', '');
  for (const pattern of SCIENTIFIC) {
    const match = pattern.exec(text);
    if (!match) continue;
    // Nobody groups thousands in front of a power of ten, so a lone separator there is the decimal one.
    const mantissas = listPlainForms(match[2] as string).slice(0, 1);
    const numbers = mantissas.map((form) => parseForm(form, cleanPower(match[3] ?? match[4])));
    return finishReading(match, numbers);
  }
  const bare = BARE_POWER.exec(text);
  if (bare) return finishReading(bare, [{ value: Number(`1e${cleanPower(bare[2])}`) }]);
  const fraction = FRACTION.exec(text);
  if (fraction) return finishReading(fraction, [{ value: Number(fraction[2]) / Number(fraction[3]) }]);
  const plain = PLAIN.exec(text);
  if (!plain) return undefined;
  const digits = plain[2] as string;
  const forms = listPlainForms(digits);
  const asDecimal = digits.includes(separator === 'comma' ? ',' : '.');
  const likeliest = forms.length === 2 && !asDecimal ? forms.toReversed() : forms;
  const kept = separator ? likeliest.slice(0, 1) : likeliest;
  const numbers = kept.map((form) => parseForm(form, '0'));
  return finishReading(plain, numbers);
}

/**
 * Returns the digits with a decimal point and no grouping, in up to two forms: first with the last separator read as
 * the decimal one, then as a whole number.
 */
function listPlainForms(written: string): string[] {
  const digits = written.replace(/[.,]$/, '').replace('·', '.');
  const isWholeNumber = (text: string): boolean =>
    /^\d*$|^[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*$|^[1-9]\d?(,\d\d)+,\d{3}$/.test(text);
  const keepDigits = (text: string): string => text.replace(/\D/g, '');
  const [, before = '', separator, after = ''] = /^(.*)([.,])(\d+(?: \d{3})*)$/.exec(digits) ?? [];
  return [
    ...(separator && isWholeNumber(before) && !before.includes(separator)
      ? [`${keepDigits(before)}.${keepDigits(after)}`]
      : []),
    ...(isWholeNumber(digits) ? [keepDigits(digits)] : []),
  ];
}

function parseForm(form: string, power: string): TypedNumber {
  const figures = form.replace('.', '').replace(/^0+/, '');
  return {
    value: Number(`${form}e${power}`),
    figures: Math.max(1, (form.includes('.') ? figures : figures.replace(/0+$/, '')).length),
  };
}
