// Integrates a function of one variable, by Gauss's rule of 7 points and Kronrod's extension of it to 15.

type Integrand = (x: number) => number;

/** Each row is a node between 0 and 1, its weight in Kronrod's rule, and its weight in Gauss's. */
const HALF_RULE = [
  [0.991455371120813, 0.0229353220105292, 0],
  [0.949107912342759, 0.0630920926299786, 0.12948496616887],
  [0.864864423359769, 0.10479001032225, 0],
  [0.741531185599394, 0.140653259715526, 0.279705391489277],
  [0.586087235467691, 0.169004726639268, 0],
  [0.405845151377397, 0.190350578064785, 0.381830050505119],
  [0.207784955007898, 0.204432940075299, 0],
  [0, 0.209482141084728, 0.417959183673469],
] as const;
const RULE = HALF_RULE.flatMap(([node, kronrod, gauss]) =>
  (node === 0 ? [0] : [-node, node]).map((place) => ({ place, kronrod, gauss })),
);
/** The differences of the two rules' weights are also the barycentric weights of the polynomial through the nodes. */
const EDGE_WEIGHT = RULE.reduce((sum, { place, kronrod, gauss }) => sum + (kronrod - gauss) / (1 - place), 0);
/** This share of a half panel lies beyond its outermost node. */
const UNSEEN_SHARE = 1 - HALF_RULE[0][0];

/** Gauss's rule on the range from 0 to 1. It is exact for a polynomial of degree 13. */
export const GAUSS_RULE = RULE.filter(({ gauss }) => gauss > 0).map(({ place, gauss }) => ({
  share: (1 + place) / 2,
  weight: gauss / 2,
}));

/** Integrates a polynomial of low degree, in a fixed seven evaluations. */
export function integratePolynomial(integrand: Integrand, from: number, to: number): number {
  let sum = 0;
  for (const { share, weight } of GAUSS_RULE) sum += weight * integrand(from + share * (to - from));
  return sum * (to - from);
}

/**
 * Maps t from 0 to 1 onto a range by the cubic 3t² − 2t³. Near each end the distance from it goes as t², so that √x and
 * 1/√x become smooth in t. The distance is taken from the nearer end, to keep its figures.
 */
export function easeBetween(from: number, to: number, t: number): number {
  const near = Math.min(t, 1 - t);
  const distance = (to - from) * near * near * (3 - 2 * near);
  return t < 0.5 ? from + distance : to - distance;
}

/** Returns the derivative of `easeBetween` with respect to t. */
export function findEasingRate(from: number, to: number, t: number): number {
  return (to - from) * 6 * t * (1 - t);
}

interface Edge {
  readonly t: number;
  /** The integrand is never evaluated at the two ends of the whole range, where it may be infinite. */
  readonly value?: number;
}

interface Panel {
  readonly left: Edge;
  readonly middle: Edge;
  readonly right: Edge;
  readonly sum: number;
  /** The integral of the integrand's absolute value, against which the error is judged. */
  readonly size: number;
  readonly error: number;
}

const TOLERANCE = 2e-9;
const LAST_TOLERANCE = 1e-7;
const MOST_PANELS = 120;

/**
 * Returns the integral to about one part in 10⁹, halving the worst panel until the estimated error is that small. The
 * integrand may have corners, and may be infinite at an end. The result is NaN if the integral does not converge.
 */
export function integrate(integrand: Integrand, from: number, to: number): number {
  if (from === to) return 0;
  const eased = (t: number): number => integrand(easeBetween(from, to, t)) * findEasingRate(from, to, t);
  const panels = [measurePanel(eased, { t: 0 }, { t: 1 })];
  for (;;) {
    let worst = panels[0] as Panel;
    let sum = 0;
    let size = 0;
    let error = 0;
    for (const panel of panels) {
      sum += panel.sum;
      size += panel.size;
      error += panel.error;
      if (panel.error > worst.error) worst = panel;
    }
    if (!Number.isFinite(size)) return Number.NaN;
    if (error <= TOLERANCE * size) return sum;
    if (panels.length === MOST_PANELS) return error <= LAST_TOLERANCE * size ? sum : Number.NaN;
    panels[panels.indexOf(worst)] = measurePanel(eased, worst.left, worst.middle);
    panels.push(measurePanel(eased, worst.middle, worst.right));
  }
}

/**
 * The difference of the two rules can vanish by chance at a corner, so the error also counts its odd counterpart. A
 * corner beyond the outermost node shows in neither, and is caught by extrapolating to the known values at the edges.
 */
function measurePanel(integrand: Integrand, left: Edge, right: Edge): Panel {
  const half = (right.t - left.t) / 2;
  const centre = left.t + half;
  let sum = 0;
  let size = 0;
  let even = 0;
  let odd = 0;
  let atLeft = 0;
  let atRight = 0;
  let atCentre = 0;
  for (const { place, kronrod, gauss } of RULE) {
    const value = integrand(centre + half * place);
    const difference = (kronrod - gauss) * value;
    sum += kronrod * value;
    size += kronrod * Math.abs(value);
    even += difference;
    odd += difference * place;
    atLeft += difference / (1 + place);
    atRight += difference / (1 - place);
    if (place === 0) atCentre = value;
  }
  const unseen = measureMiss(left, atLeft / EDGE_WEIGHT) + measureMiss(right, atRight / EDGE_WEIGHT);
  const error = half * (Math.abs(even) + Math.abs(odd) + UNSEEN_SHARE * unseen);
  return { left, middle: { t: centre, value: atCentre }, right, sum: half * sum, size: half * size, error };
}

function measureMiss({ value }: Edge, extrapolated: number): number {
  return value === undefined ? 0 : Math.abs(value - extrapolated);
}
