// Canvas rounds what a student types to four decimals, and every LMS invites a slip in a row of zeros. So a part is
// asked in a unit in which none of its pool's answers is below 0.1.
import { compileNumeric } from '../../core/problem/numeric.js';
import type { NumericProblem } from '../../core/problem/problem.js';
import { listKeyedParts, type NumericDefinition } from '../../core/problem/schema.js';
import { dropBinaryNoise } from '../../core/quantities/numbers.js';
import { parseUnit, type Unit } from '../../core/quantities/units.js';
import type { NumericVariant } from '../../core/variant/variant.js';

const SMALLEST = 0.1;

const NEXT_SMALLER: ReadonlyMap<string, string> = new Map(
  [
    'km m mm um',
    'm^2 cm^2 mm^2',
    'm^3 L mL',
    'kg g',
    'm/s cm/s mm/s',
    'm^3/s L/s mL/s',
    'kg/s g/s',
    'MN kN N mN',
    'GPa MPa kPa Pa',
    'MN/m^2 kN/m^2 N/m^2',
    'MW kW W mW',
    'm^2/s mm^2/s',
    'Pa*s mPa*s',
  ].flatMap((series) => {
    const units = series.split(' ');
    return units.slice(1).map((unit, index) => [parseUnit(units[index] as string).text, unit] as const);
  }),
);
/** A part that says "in metres" must not then have millimetres beside its box. */
const NAMES_A_UNIT =
  /\bin (\w*(metres|meters|litres|liters|grams|newtons|pascals|watts)|square|cubic|[kMGcmμ]?(Pa|N|W|m|g|L))\b|\bin \$/;

/** Returns the problem with smaller units for the parts that need them in these variants, or unchanged if none does. */
export function fitUnitsToPool(problem: NumericProblem, variants: readonly NumericVariant[]): NumericProblem {
  const definition = structuredClone(problem.definition) as NumericDefinition;
  let changed = false;
  for (const [index, { step, margin, text }] of problem.parts.entries()) {
    const sizes = variants.flatMap(({ answers }) =>
      answers[index]?.options ? [] : Math.abs(answers[index]?.key.value ?? 0) || [],
    );
    // An answer that is far smaller than its margin is zero apart from rounding error, so it is left out.
    const least = sizes
      .filter((size) => size > margin / 1000)
      .reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
    // A temperature cannot be scaled, and a formula of plain numbers gives its result in one unit only.
    if (step.cases || step.unit.zero || step.numbersIn || least >= SMALLEST) continue;
    const unit = chooseSmallerUnit(step.unit, SMALLEST / least, NAMES_A_UNIT.test(text.source));
    Object.assign(definition.steps[step.symbol] ?? {}, { unit });
    // The definition still lists the parts that an exam leaves out, so the part is found by its symbol.
    if (margin)
      Object.assign(listKeyedParts(definition).find((part) => part.for === step.symbol) ?? {}, {
        margin: dropBinaryNoise((margin * step.unit.factor) / parseUnit(unit).factor),
      });
    changed = true;
  }
  return changed ? compileNumeric(problem.id, { data: definition, place: () => problem.place }, problem) : problem;
}

function chooseSmallerUnit(unit: Unit, times: number, keepName: boolean): string {
  for (let next = NEXT_SMALLER.get(unit.text); next && !keepName; next = NEXT_SMALLER.get(parseUnit(next).text))
    if (unit.factor / parseUnit(next).factor >= times) return next;
  return `x 10^${-3 * Math.ceil(Math.log10(times) / 3)} ${unit.text}`.trim();
}
