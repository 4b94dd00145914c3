/** The cross-section of a passage running full. */
export interface Section {
  readonly area: number;
  /** Wetted perimeter. */
  readonly perimeter: number;
}

/** Sizes that enclose no area give this section, so that a search for a size skips them. */
const NO_SECTION: Section = { area: Number.NaN, perimeter: Number.NaN };

export function circle(bore: number): Section {
  return bore > 0 ? { area: (Math.PI * bore ** 2) / 4, perimeter: Math.PI * bore } : NO_SECTION;
}

export function rectangle(width: number, height: number): Section {
  return width > 0 && height > 0 ? { area: width * height, perimeter: 2 * (width + height) } : NO_SECTION;
}

/** Returns the gap between a pipe's bore and a tube inside it. The fluid wets both walls. */
export function annulus(bore: number, core: number): Section {
  const outer = circle(bore);
  const inner = circle(core);
  return bore > core ? { area: outer.area - inner.area, perimeter: outer.perimeter + inner.perimeter } : NO_SECTION;
}

/** Returns the triangle with sides `a` and `b` and the angle between them, in radians. */
export function triangle(a: number, b: number, angle: number): Section {
  if (!(a > 0 && b > 0 && angle > 0 && angle < Math.PI)) return NO_SECTION;
  const height = b * Math.sin(angle);
  return { area: (a * height) / 2, perimeter: a + b + Math.hypot(a - b * Math.cos(angle), height) };
}

/** Returns D_h = 4A/P, which for a round pipe is its bore. */
export function hydraulicDiameter({ area, perimeter }: Section): number {
  return (4 * area) / perimeter;
}

/** Returns Re = V D_h / ν, with the mean velocity V = Q/A. */
export function reynolds(Q: number, section: Section, nu: number): number {
  return ((Q / section.area) * hydraulicDiameter(section)) / nu;
}
