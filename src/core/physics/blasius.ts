// Blasius's equation for the laminar layer on a flat plate is f‴ + f f″/2 = 0, with f = f′ = 0 at the wall and f′ → 1 far
// from it. Here η = y √(U/νx) and u/U = f′(η). It holds with no pressure gradient, for Re_x up to about 5 × 10⁵.
import { type Rates, takeStep } from './numerics/marching.js';

const SPACING = 0.04;
/** At the last node, η = 16, f′ differs from 1 by less than rounding. */
const NODES = 400;

const findRates: Rates = (_, [f = 0, velocity = 0, slope = 0]) => [velocity, slope, (-f * slope) / 2];

let table: (readonly number[])[] | undefined;

/** Returns u/U and its derivative with respect to η, which is 0.332057 at the wall. */
export function findBlasiusProfile(eta: number): { velocity: number; slope: number } {
  if (!(eta >= 0)) return { velocity: Number.NaN, slope: Number.NaN };
  if (eta >= NODES * SPACING) return { velocity: 1, slope: 0 };
  table ??= solveBlasius();
  const node = Math.floor(eta / SPACING);
  const [, velocity = 0, slope = 0] = advance(table[node] as readonly number[], eta - node * SPACING);
  return { velocity, slope };
}

/** If F(η) is a solution then so is c F(cη). So one trial march gives the wall's f″ without a search (Töpfer's method). */
function solveBlasius(): (readonly number[])[] {
  const farVelocity = marchFromWall(0.3).at(-1)?.[1] as number;
  return marchFromWall(0.3 * farVelocity ** -1.5);
}

function marchFromWall(wallSlope: number): (readonly number[])[] {
  const nodes: (readonly number[])[] = [[0, 0, wallSlope]];
  for (let node = 0; node < NODES; node++) nodes.push(advance(nodes[node] as readonly number[], SPACING));
  return nodes;
}

function advance(values: readonly number[], step: number): readonly number[] {
  return takeStep(findRates, 0, values, findRates(0, values), step).values;
}
