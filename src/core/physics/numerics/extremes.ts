// Finds where a function of one variable is least.

type Curve = (x: number) => number;

const PARTS = 16;
/** Once neighbouring values differ by this share, comparing them further would soon compare rounding errors. */
const FLATNESS = 1e-8;
const MOST_HALVINGS = 60;

/**
 * Returns the x between two bounds at which the curve is least, which may be a bound itself. Places where the curve has
 * no value are passed over. A dip narrower than a sixteenth of the range may be missed if there is another.
 */
export function locateMinimum(curve: Curve, from: number, to: number): number {
  const low = Math.min(from, to);
  const high = Math.max(from, to);
  function findHeight(x: number): number {
    const height = x >= low && x <= high ? curve(x) : Number.NaN;
    return Number.isNaN(height) ? Number.POSITIVE_INFINITY : height;
  }
  let spacing = (high - low) / PARTS;
  let best = Number.NaN;
  let least = Number.POSITIVE_INFINITY;
  function tryPlace(x: number): number {
    const height = findHeight(x);
    if (height < least) {
      best = x;
      least = height;
    }
    return height;
  }
  for (let part = 0; part <= PARTS; part++) tryPlace(part === PARTS ? high : low + part * spacing);
  if (!Number.isFinite(least)) return Number.NaN;
  for (let pass = 0; pass < MOST_HALVINGS && spacing > 1e-12 * Math.abs(best); pass++) {
    spacing /= 2;
    const centre = best;
    const rise = Math.max(tryPlace(centre - spacing), tryPlace(centre + spacing)) - least;
    if (rise <= FLATNESS * Math.abs(least)) return polishMinimum(findHeight, best, spacing);
  }
  return best;
}

/** Returns the x between two bounds at which the curve is greatest. */
export function locateMaximum(curve: Curve, from: number, to: number): number {
  return locateMinimum((x) => -curve(x), from, to);
}

/** Moves x to the lowest point of the polynomial through five values round it. */
function polishMinimum(curve: Curve, x: number, spacing: number): number {
  const near = [curve(x - spacing), curve(x + spacing)] as const;
  const far = [curve(x - 2 * spacing), curve(x + 2 * spacing)] as const;
  const slope = (8 * (near[1] - near[0]) - (far[1] - far[0])) / 12;
  const bend = near[0] + near[1] - 2 * curve(x);
  const skew = (far[1] - far[0]) / 2 - (near[1] - near[0]);
  const firstShift = -slope / bend;
  const shift = -slope / (bend + (skew * firstShift) / 2);
  return Math.abs(shift) <= 1 ? x + shift * spacing : x;
}
