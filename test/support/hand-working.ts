// A student who works a problem's formulas by hand. Nothing here uses the engine's way of running steps, finding roots
// or converting temperatures, so that a fault there cannot hide itself.

const PASSES = 30;
const HALVINGS = 50;
const GAPS = 120;

/**
 * Returns the student's answer to each part that has a key. A part that comes to no number is left blank.
 * @param keep Returns what the student carries forward from a result, which is in its own unit.
 * @param g The student's value of g, in m/s².
 * @param roundsZero Whether the student adds 273 to °C, or 460 to °F.
 */
export function workByHand({ problem, givens }, { keep = (value) => value, g, roundsZero = false } = {}) {
  const findZero = ({ offset, factor }) => (roundsZero ? Math.round(offset / factor) * factor : offset);
  const scope = new Map(givens.scope);
  if (g) scope.set('g', g);
  for (const { symbol, unit } of problem.printed) scope.set(symbol, scope.get(symbol) - unit.offset + findZero(unit));

  const read = ({ unit }, si) => (si - findZero(unit)) / unit.factor;
  const put = (named, si) =>
    scope.set(named.symbol, keep(read(named, si), named.symbol) * named.unit.factor + findZero(named.unit));
  function tryValue({ iteration, formula }) {
    for (const trial of iteration.repeat) put(trial, trial.formula.run(scope));
    return formula.run(scope);
  }

  for (const step of problem.steps.filter(({ why }) => why)) {
    const { symbol, iteration, formula } = step;
    if (step.cases) scope.set(symbol, formula.run(scope));
    else if (!iteration) put(step, formula.run(scope));
    else if (iteration.sides) {
      const [left, right] = iteration.sides;
      const compareSides = (value) => {
        scope.set(symbol, value);
        tryValue(step);
        return left.run(scope) - right.run(scope);
      };
      put(step, findRoot(compareSides, listValuesToTry(step, scope)));
    } else {
      put(step, iteration.guess.run(scope));
      for (let pass = 0; pass < PASSES; pass++) put(step, tryValue(step));
    }
  }
  return problem.parts.map(({ step }) => {
    const value = scope.get(step.symbol);
    if (!Number.isFinite(value)) return '';
    return step.cases ? step.cases[value].word : read(step, value).toExponential(6);
  });
}

/** Returns values across the step's `between`, or else across twelve powers of ten. */
function listValuesToTry({ iteration, unit }, scope) {
  const [low, high] = iteration.between?.map((end) => end.run(scope)) ?? [];
  const shares = Array.from({ length: GAPS + 1 }, (_, index) => (index + 1e-6) / (GAPS + 2e-6));
  return shares.map((share) => (iteration.between ? low + share * (high - low) : unit.factor * 1e12 ** (share - 0.5)));
}

/** Halves the first gap across which the sign changes. Returns NaN if there is none. */
function findRoot(compareSides, values) {
  const signs = values.map((value) => Math.sign(compareSides(value)));
  const index = signs.findIndex((sign, each) => sign * signs[each + 1] <= 0);
  if (index < 0) return Number.NaN;
  let near = values[index];
  let far = values[index + 1];
  for (let pass = 0; pass < HALVINGS; pass++) {
    const middle = (near + far) / 2;
    if (Math.sign(compareSides(middle)) === signs[index]) near = middle;
    else far = middle;
  }
  return near;
}
