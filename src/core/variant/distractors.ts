// Sets a numeric part as multiple choice. The wrong options are the named mistakes' answers as far as they go. The rest
// are made up, at random distances from the others, so that neither its rank nor its neighbours betray the right one.
import { InputError } from '../common/errors.js';
import { measureSize } from '../quantities/conversion.js';
import { roundToFigures } from '../quantities/numbers.js';
import { makeBandLike } from './band.js';
import { type Stream, shuffle } from './chance.js';
import type { Answer, NumericOption } from './variant.js';

const OPTION_COUNT = 4;
const BANDS_APART = 3;
const MAX_ATTEMPTS = 5000;

export function drawNumericOptions(answer: Answer, stream: Stream): NumericOption[] {
  const { part, key, mistakes } = answer;
  const roundAsPrinted = (value: number): number => roundToFigures(value, part.figures);
  // Under a very loose tolerance no two numbers of one sign would be three bands apart, hence the cap.
  const minimumGap = (value: number): number => {
    const { min, max } = makeBandLike(answer, value);
    return BANDS_APART * Math.min(max - min, Math.max(measureSize(value, key.unit) / 4, 3 * part.margin));
  };
  const isClearOf = (value: number, others: readonly NumericOption[]): boolean =>
    others.every(
      (other) => Math.abs(value - other.value) > 1.02 * Math.max(minimumGap(value), minimumGap(other.value)),
    );

  const right: NumericOption = { value: roundAsPrinted(key.value), right: true };
  const named: NumericOption[] = [];
  for (const { mistake, value } of shuffle(mistakes, stream))
    if (isClearOf(roundAsPrinted(value), [right, ...named]))
      named.push({ value: roundAsPrinted(value), right: false, mistake });
  const listNamedOnSide = (side: number): NumericOption[] =>
    named.filter(({ value }) => Math.sign(value - right.value) === side);

  // Any rank will do that leaves room for at least one named mistake.
  const ranks = Array.from({ length: OPTION_COUNT }, (_, rank) => rank).filter(
    (rank) =>
      named.length === 0 ||
      (rank > 0 && listNamedOnSide(-1).length) ||
      (rank < OPTION_COUNT - 1 && listNamedOnSide(1).length),
  );
  const countBelow = ranks[Math.floor(stream() * ranks.length)] as number;
  const options = [
    right,
    ...listNamedOnSide(-1).slice(0, countBelow),
    ...listNamedOnSide(1).slice(0, OPTION_COUNT - 1 - countBelow),
  ];
  for (const [side, wanted] of [
    [-1, countBelow],
    [1, OPTION_COUNT - 1 - countBelow],
  ] as const) {
    const listRightAndSide = (): NumericOption[] =>
      options.filter(({ value }) => Math.sign(value - right.value) !== -side);
    for (let attempt = 0; listRightAndSide().length <= wanted; attempt++) {
      if (attempt === MAX_ATTEMPTS)
        throw new InputError(
          `No wrong options can be made for ${part.step.symbol}, which is ${key.text}.`,
          'Check its size and its "margin".',
          part.place,
        );
      const from = (shuffle(listRightAndSide(), stream)[0] as NumericOption).value;
      const reach = (0.08 + 0.5 * stream()) * (1 + attempt / 3);
      const nearZero =
        from === 0 || key.unit.offset !== 0 || (part.margin > 0 && Math.abs(from) < 4 * minimumGap(from));
      const value = roundAsPrinted(
        nearZero
          ? from + side * (minimumGap(from) || Math.abs(key.value) || 1) * (1 + 3 * reach)
          : from * (1 + reach) ** (side * Math.sign(from)),
      );
      // A made-up option must not sit on a mistake that was left out: its feedback would be missing.
      if (isClearOf(value, attempt < 20 ? [...options, ...named] : options)) options.push({ value, right: false });
    }
  }
  return shuffle(options, stream);
}
