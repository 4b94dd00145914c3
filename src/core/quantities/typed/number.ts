// The number at the start of a typed answer. It is matched against patterns and never evaluated.
import type { DecimalMark } from '../numbers.js';

export interface TypedNumber {
  readonly value: number;
  /** The significant figures written; absent for a fraction or a bare power of ten. */
  readonly figures?: number;
}

const SIGN = '([-+]?) ?';
const DIGITS = String.raw`(\d+(?:[.,·]\d+|[ ']\d{3}(?!\d))*(?:[.,](?![\d.,]))?|[.,]\d+(?: \d{3}(?!\d))*)`;
const POWER = String.raw`\(? ?([-+]? ?\d{1,3}) ?\)?(?![\d.,]\d|\d)`;
const TIMES = '(?: ?[x*·] ?| times )';
/** A pasted 10⁻³ loses its raising, so `x10-3` and `x104` are powers too; `x100` is not. */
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
 * What the text may mean, likeliest first, and what follows it. Only a number such as `1,250` has two meanings, and
 * only when no decimal mark is named.
 */
export function readNumber(text: string, mark?: DecimalMark): { numbers: TypedNumber[]; rest: string } | undefined {
  const found = (match: RegExpExecArray, numbers: readonly TypedNumber[]) => {
    const signed = numbers.map((number) => ({ ...number, value: match[1] === '-' ? 0 - number.value : number.value }));
    const sound = signed.length > 0 && signed.every(({ value }) => Number.isFinite(value));
    return sound ? { numbers: signed, rest: text.slice(match[0].length).trim() } : undefined;
  };
  const power = (written = '0'): string => written.replace(' ', '');
  for (const pattern of SCIENTIFIC) {
    const match = pattern.exec(text);
    // Nobody groups thousands in front of a power of ten, so a lone mark there is the decimal one.
    if (match)
      return found(
        match,
        plainForms(match[2] as string)
          .slice(0, 1)
          .map((form) => numberOf(form, power(match[3] ?? match[4]))),
      );
  }
  const bare = BARE_POWER.exec(text);
  if (bare) return found(bare, [{ value: Number(`1e${power(bare[2])}`) }]);
  const fraction = FRACTION.exec(text);
  if (fraction) return found(fraction, [{ value: Number(fraction[2]) / Number(fraction[3]) }]);
  const plain = PLAIN.exec(text);
  if (!plain) return undefined;
  const digits = plain[2] as string;
  const forms = plainForms(digits);
  const asDecimal = digits.includes(mark === 'comma' ? ',' : '.');
  const likeliest = forms.length === 2 && !asDecimal ? forms.toReversed() : forms;
  return found(
    plain,
    (mark ? likeliest.slice(0, 1) : likeliest).map((form) => numberOf(form, '0')),
  );
}

/** The digits with a decimal point and no grouping: first with the last mark as decimal, then with none. */
function plainForms(written: string): string[] {
  const digits = written.replace(/[.,]$/, '').replace('·', '.');
  const whole = (text: string): boolean =>
    /^\d*$|^[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*$|^[1-9]\d?(,\d\d)+,\d{3}$/.test(text);
  const bare = (text: string): string => text.replace(/\D/g, '');
  const [, before = '', mark, after = ''] = /^(.*)([.,])(\d+(?: \d{3})*)$/.exec(digits) ?? [];
  return [
    ...(mark && whole(before) && !before.includes(mark) ? [`${bare(before)}.${bare(after)}`] : []),
    ...(whole(digits) ? [bare(digits)] : []),
  ];
}

function numberOf(form: string, power: string): TypedNumber {
  const figures = form.replace('.', '').replace(/^0+/, '');
  return {
    value: Number(`${form}e${power}`),
    figures: Math.max(1, (form.includes('.') ? figures : figures.replace(/0+$/, '')).length),
  };
}
