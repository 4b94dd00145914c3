// Integrates along the parts of an outline that lie under a liquid's surface. Each piece is first cut where it crosses a
// surface, so that what is integrated is smooth and Gauss's rule is exact to rounding.
import { type Field, findPotential, HEIGHT_FIELD } from './fluid.js';
import { GAUSS_RULE } from './numerics/quadrature.js';
import type { Outline, Piece, Station } from './outline.js';
import { findSignChange } from './roots.js';

/**
 * Calls `visit` with the stations and weights of a rule of integration over the outline.
 * @param tops The potentials of the surfaces, the greatest first. What lies above the first is left out.
 */
export function visitImmersed(
  { pieces }: Outline,
  field: Field,
  tops: readonly number[],
  visit: (station: Station, weight: number) => void,
): void {
  for (const piece of pieces) {
    const cuts = cutPiece(piece, field, tops);
    for (let index = 1; index < cuts.length; index++) {
      const from = cuts[index - 1] as number;
      const span = (cuts[index] as number) - from;
      if (findPotential(field, piece(from + span / 2)) >= (tops[0] as number)) continue;
      for (const { share, weight } of GAUSS_RULE) visit(piece(from + share * span), weight * span);
    }
  }
}

/** Returns the least and the greatest potential on an outline's surface. By default these are heights. */
export function findPotentialRange({ pieces, isRevolved }: Outline, field = HEIGHT_FIELD): [number, number] {
  const sides = isRevolved && field.gx !== 0 ? [field, { ...field, gx: -field.gx }] : [field];
  let least = Number.POSITIVE_INFINITY;
  let greatest = Number.NEGATIVE_INFINITY;
  for (const side of sides) {
    for (const piece of pieces) {
      for (const t of listTurningPlaces(piece, side)) {
        const potential = findPotential(side, piece(t));
        least = Math.min(least, potential);
        greatest = Math.max(greatest, potential);
      }
    }
  }
  return [least, greatest];
}

/** Returns the ends of a piece, and the place between them at which the potential turns, if there is one. */
function listTurningPlaces(piece: Piece, { gx, gy, omega }: Field): number[] {
  function findSlope(t: number): number {
    const { x, dx, dy } = piece(t);
    return (gx - omega * omega * x) * dx + gy * dy;
  }
  return findSlope(0) * findSlope(1) < 0 ? [0, findSignChange(findSlope, 0, 1), 1] : [0, 1];
}

function cutPiece(piece: Piece, field: Field, tops: readonly number[]): number[] {
  const cuts = listTurningPlaces(piece, field);
  const turns = cuts.length;
  for (let index = 1; index < turns; index++) {
    const from = cuts[index - 1] as number;
    const to = cuts[index] as number;
    const first = findPotential(field, piece(from));
    const last = findPotential(field, piece(to));
    for (const top of tops) {
      if ((first - top) * (last - top) < 0)
        cuts.push(findSignChange((t) => findPotential(field, piece(t)) - top, from, to));
    }
  }
  return cuts.length > turns ? cuts.sort((a, b) => a - b) : cuts;
}
