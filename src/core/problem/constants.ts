import { memoizeWeakly } from '../common/memoize.js';
import { parseQuantity, type Quantity, toSI } from '../quantities/quantity.js';
import { symbolToTex } from '../quantities/symbols.js';
import type { UnitSystem } from '../quantities/systems.js';
import type { Scope } from './formulas/compile.js';
import type { Constant, Givens, NumericProblem } from './problem.js';

const VALUES = {
  SI: { g: '9.81 m/s^2', rho_w: '1000 kg/m^3', otherGravity: '9.8 m/s^2' },
  US: { g: '32.2 ft/s^2', rho_w: '1.94 slug/ft^3', otherGravity: '32.17 ft/s^2' },
};

export function listConstants(system: UnitSystem, gravity?: Quantity): Constant[] {
  return (['g', 'rho_w'] as const).map((symbol) => {
    const quantity = (symbol === 'g' && gravity) || parseQuantity(VALUES[system][symbol]);
    return { symbol, tex: symbolToTex(symbol), unit: quantity.unit, quantity };
  });
}

const scopes = new Map<UnitSystem, Scope>();

/** Returns a new scope that holds π and the constants. */
export function startScope(system: UnitSystem): Scope {
  if (!scopes.has(system)) {
    scopes.set(
      system,
      new Map([
        ['pi', Math.PI],
        ...listConstants(system).map(({ symbol, quantity }) => [symbol, toSI(quantity)] as const),
      ]),
    );
  }
  return new Map(scopes.get(system));
}

/** Returns a new scope that holds π and the constants, with g as the problem's exam sets it. */
function startProblemScope({ system, gravity }: NumericProblem): Scope {
  const scope = startScope(system);
  return gravity ? scope.set('g', toSI(gravity)) : scope;
}

/** Returns new givens that so far hold only the problem's constants. */
export function startGivens(problem: NumericProblem): Givens {
  return { scope: startProblemScope(problem), quantities: new Map(), words: new Map() };
}

/** Two values of g that differ by less than this share are roundings of one another. 9.81 is not a rounding of 10. */
const SAME_GRAVITY = 0.002;

/** Returns the values of g, in SI units, that a careful student may use from habit in place of the printed one. */
export const listHabitualGravities = memoizeWeakly((problem: NumericProblem): number[] => {
  const { g, otherGravity } = VALUES[problem.system];
  const printed = startProblemScope(problem).get('g') as number;
  return [g, otherGravity]
    .map((text) => toSI(parseQuantity(text)))
    .filter((value) => value !== printed && Math.abs(value / printed - 1) < SAME_GRAVITY);
});
