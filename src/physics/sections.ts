/** The cross-section of a passage running full. */
export interface Section {
  readonly area: number;
  /** Wetted perimeter. */
  readonly perimeter: number;
}

export function circle(bore: number): Section {
  return bore > 0
    ? { area: (Math.PI * bore ** 2) / 4, perimeter: Math.PI * bore }
    : { area: Number.NaN, perimeter: Number.NaN };
}

/** D_h = 4A/P, which is the bore of a round pipe. */
export function hydraulicDiameter({ area, perimeter }: Section): number {
  return (4 * area) / perimeter;
}

/** Re = V D_h / ν, with the mean velocity V = Q/A. */
export function reynolds(Q: number, section: Section, nu: number): number {
  return ((Q / section.area) * hydraulicDiameter(section)) / nu;
}
