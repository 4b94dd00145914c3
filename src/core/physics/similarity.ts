// By Buckingham's theorem, the dimensionless groups of some variables are the null space of their dimension matrix.
import { reduceRows } from './numerics/elimination.js';

/** A variable's power of each base dimension. */
export type Powers = readonly number[];

const NEGLIGIBLE = 1e-9;

/** Returns the number of independent groups: that of the variables, less the rank of their matrix. */
export function countGroups(variables: readonly Powers[]): number {
  return variables.length - reduceRows(makeMatrix(variables), variables.length, NEGLIGIBLE);
}

/**
 * Returns the exponents that make variable × Π repeaterᵉ a pure number. It is undefined if the repeaters form a group
 * among themselves, or cannot cancel the variable's dimensions.
 */
export function findExponents(variable: Powers, repeaters: readonly Powers[]): number[] | undefined {
  const count = repeaters.length;
  const rows = makeMatrix([...repeaters, variable]);
  if (reduceRows(rows, count, NEGLIGIBLE) < count) return undefined;
  const remainders = rows.map((row) => row[count] as number);
  if (remainders.slice(count).some((power) => Math.abs(power) > NEGLIGIBLE)) return undefined;
  return remainders.slice(0, count).map((power) => (Math.abs(power) > NEGLIGIBLE ? -power : 0));
}

function makeMatrix(variables: readonly Powers[]): number[][] {
  return (variables[0] ?? []).map((_, base) => variables.map((powers) => powers[base] ?? 0));
}
