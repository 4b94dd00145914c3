import { memoize } from '../common/memoize.js';
import { parseQuantity, toSI } from '../quantities/quantity.js';
import { symbolToTex } from '../quantities/symbols.js';
import type { UnitSystem } from '../quantities/systems.js';
import type { Scope } from './formulas/compile.js';
import type { Constant } from './problem.js';

const VALUES = {
  SI: { g: '9.81 m/s^2', rho_w: '1000 kg/m^3', otherGravity: '9.8 m/s^2' },
  US: { g: '32.2 ft/s^2', rho_w: '1.94 slug/ft^3', otherGravity: '32.17 ft/s^2' },
};

export function listConstants(system: UnitSystem): Constant[] {
  return (['g', 'rho_w'] as const).map((symbol) => {
    const quantity = parseQuantity(VALUES[system][symbol]);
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

/** Returns the value of g, in SI units, that a student may use from habit in place of the printed one. */
export const habitualGravity: (system: UnitSystem) => number = memoize((system) =>
  toSI(parseQuantity(VALUES[system as UnitSystem].otherGravity)),
);
