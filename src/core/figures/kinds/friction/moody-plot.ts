// This module holds the Moody chart's two logarithmic scales, and the grid and curves that lie on them.
import { colebrook } from '../../../physics/friction.js';
import { dropBinaryNoise } from '../../../quantities/numbers.js';
import { type Point, roundPixels } from '../../parts/geometry.js';

export const REYNOLDS = { least: 600, laminar: 2300, turbulent: 4000, greatest: 1e8 };
/** Darcy's factor at the bottom and the top. Fanning's chart is the same picture with another scale. */
export const FACTORS = { least: 0.008, greatest: 0.1 };
export const ROUGHEST = 0.05;
/** The room round the frame, which holds the scales. */
export const MARGIN = { left: 58, top: 22, right: 48, bottom: 36 };

/** The steps between lines within a decade: from 1 to 2, from 2 to 5, and from 5 to 10. */
export type Steps = readonly [number, number, number];

/** Returns the values from `least` to `greatest` at which a logarithmic scale with these steps has a line. */
export function listTickValues([low, middle, high]: Steps, least: number, greatest: number): number[] {
  const chooseStep = (digits: number): number => {
    if (digits < 2) return low;
    return digits < 5 ? middle : high;
  };
  const values: number[] = [];
  for (let decade = 10 ** Math.floor(Math.log10(least)); decade <= greatest; decade *= 10) {
    for (let digits = 1; digits < 10; digits = dropBinaryNoise(digits + chooseStep(digits))) {
      values.push(dropBinaryNoise(digits * decade));
    }
  }
  return values.filter((value) => value >= least && value <= greatest);
}

export const formatCoordinates = (...points: Point[]): string => points.flat().map(roundPixels).join(' ');

/** The framed area, with its top left corner at the origin. Friction factors here are Darcy's. */
export class Plot {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  x(Re: number): number {
    return (this.width * Math.log(Re / REYNOLDS.least)) / Math.log(REYNOLDS.greatest / REYNOLDS.least);
  }

  y(f: number): number {
    return (this.height * Math.log(FACTORS.greatest / f)) / Math.log(FACTORS.greatest / FACTORS.least);
  }

  locate(Re: number, f: number): Point {
    return [this.x(Re), this.y(f)];
  }

  /** Returns path data for upright lines at the given Reynolds numbers and level lines at the given factors. */
  formatGrid(reynolds: readonly number[], factors: readonly number[]): string {
    return [
      ...reynolds.map((Re) => `M${roundPixels(this.x(Re))} 0V${this.height}`),
      ...factors.map((f) => `M0 ${roundPixels(this.y(f))}H${this.width}`),
    ].join('');
  }

  formatLaminarLine(): string {
    const ends = [64 / FACTORS.greatest, REYNOLDS.laminar].map((Re) => this.locate(Re, 64 / Re));
    return `M${formatCoordinates(...ends)}`;
  }

  /** Returns a point of Colebrook's curve, and the curve's slope there on the page. */
  findTangent(Re: number, roughness: number): { point: Point; slope: number } {
    const locateOnCurve = (value: number) => this.locate(value, colebrook(value, roughness));
    const point = locateOnCurve(Re);
    const beyond = locateOnCurve(Re * 1.001);
    return { point, slope: (beyond[1] - point[1]) / (beyond[0] - point[0]) };
  }

  /** Returns path data for Colebrook's curve, in equal cubic pieces that match its value and its slope at both ends. */
  formatCurve(roughness: number, pieces: number): string {
    // Colebrook's equation solved for Re gives the place where a nearly smooth curve leaves by the bottom edge.
    const root = Math.sqrt(FACTORS.least);
    const exitReynolds = 2.51 / (root * Math.max(0, 10 ** (-0.5 / root) - roughness / 3.7));
    const ratio = (Math.min(exitReynolds, REYNOLDS.greatest) / REYNOLDS.turbulent) ** (1 / pieces);
    const reach = this.x(REYNOLDS.least * ratio) / 3;
    return Array.from({ length: pieces + 1 }, (_, knot) => {
      const { point, slope } = this.findTangent(REYNOLDS.turbulent * ratio ** knot, roughness);
      const handle = (side: number): Point => [point[0] + side * reach, point[1] + side * reach * slope];
      if (knot === 0) return `M${formatCoordinates(point)}C${formatCoordinates(handle(1))} `;
      return (knot > 1 ? 'S' : '') + formatCoordinates(handle(-1), point);
    }).join('');
  }
}
