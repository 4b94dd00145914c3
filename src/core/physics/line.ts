// This file applies the steady energy equation for an incompressible fluid, in heads:
//   (z + p/ρg + αV²/2g) at the start + pumps − turbines − losses = (z + p/ρg + αV²/2g) at the end.
import { frictionFactor } from './friction.js';
import { findRoot } from './roots.js';
import { circle, hydraulicDiameter, reynolds, type Section } from './sections.js';

/** An end of the line: a section of a pipe or a free jet, or, with no `section`, fluid at rest in a large tank. */
export interface End {
  readonly kind: 'end';
  readonly z: number;
  readonly p: number;
  readonly section?: Section;
  readonly alpha: number;
}

/**
 * A wall's friction is set by a stated Darcy factor, a laminar f·Re, or a roughness that gives the factor for the
 * flow's regime.
 */
export type Wall = { readonly f: number } | { readonly fRe: number } | { readonly roughness: number };

export type Element =
  | End
  | { readonly kind: 'pipe'; readonly length: number; readonly section: Section; readonly wall: Wall }
  /** Loses K velocity heads: of its own section if it has one, else of the pipe before it, else of the pipe after. */
  | { readonly kind: 'fitting'; readonly K: number; readonly section?: Section }
  /** Loses K velocity heads of the pipe after it. */
  | { readonly kind: 'contraction'; readonly K: number }
  /** Loses (V₁ − V₂)²/2g, by the Borda–Carnot equation. */
  | { readonly kind: 'enlargement' }
  /** From inlet to throat, a meter with discharge coefficient C loses (1/C² − 1)(V₂² − V₁²)/2g. */
  | { readonly kind: 'meter'; readonly C: number }
  /** A pump adds head; a turbine or a stated loss takes it, and is negative. */
  | { readonly kind: 'machine'; readonly head: number }
  | { readonly kind: 'parallel'; readonly branches: readonly (readonly Element[])[] };

export interface Line {
  readonly Q: number;
  readonly g: number;
  readonly rho: number;
  /** The kinematic viscosity, which only walls with no stated factor need. */
  readonly nu?: number;
  readonly elements: readonly Element[];
}

/** Returns the head left over at the far end, which is zero when the line's numbers are consistent. */
export function surplusHead(line: Line): number {
  const first = line.elements[0];
  const last = line.elements.at(-1);
  if (first?.kind !== 'end' || last?.kind !== 'end' || line.Q < 0) return Number.NaN;
  return totalHead(line, first) - headLoss(line) - totalHead(line, last);
}

/** Returns the fall in total head over all the line's elements. */
export function headLoss(line: Line): number {
  return line.elements.reduce((sum, _, index) => sum + elementHeadLoss(line, index), 0);
}

export function totalHead(line: Line, end: End): number {
  return end.z + end.p / (line.rho * line.g) + end.alpha * velocityHead(line, end.section);
}

export function velocityHead({ Q, g }: Line, section: Section | undefined): number {
  return section ? (Q / section.area) ** 2 / (2 * g) : 0;
}

/** Returns the fall in total head across one element. */
export function elementHeadLoss(line: Line, index: number): number {
  const element = line.elements[index] as Element;
  const headBefore = (): number => velocityHead(line, findNearestSection(line, index, -1) ?? circle(0));
  const headAfter = (): number => velocityHead(line, findNearestSection(line, index, 1) ?? circle(0));
  switch (element.kind) {
    case 'end':
      return 0;
    case 'pipe': {
      if (line.Q === 0) return 0;
      const { length, section, wall } = element;
      return (
        wallFrictionFactor(line, section, wall) * (length / hydraulicDiameter(section)) * velocityHead(line, section)
      );
    }
    case 'fitting':
      return element.K * velocityHead(line, findSection(line, index) ?? circle(0));
    case 'contraction':
      return element.K * headAfter();
    case 'enlargement':
      return (Math.sqrt(headBefore()) - Math.sqrt(headAfter())) ** 2;
    case 'meter':
      return (1 / element.C ** 2 - 1) * (headAfter() - headBefore());
    case 'machine':
      return -element.head;
    case 'parallel':
      return divideFlow(line, element.branches).loss;
  }
}

/** Shares the line's flow among branches that part and meet again, and so all lose the same head. */
export function divideFlow(line: Line, branches: readonly (readonly Element[])[]): { flows: number[]; loss: number } {
  const [first = [], ...others] = branches;
  const lossIn = (elements: readonly Element[], Q: number): number => headLoss({ ...line, Q, elements });
  if (others.length === 0) return { flows: [line.Q], loss: lossIn(first, line.Q) };
  if (line.Q === 0) return { flows: branches.map(() => 0), loss: 0 };
  const divideRest = (share: number) => divideFlow({ ...line, Q: (1 - share) * line.Q }, others);
  const share = findRoot((x) => (x < 0 || x > 1 ? Number.NaN : lossIn(first, x * line.Q) - divideRest(x).loss));
  const { flows, loss } = divideRest(share);
  return { flows: [share * line.Q, ...flows], loss };
}

/**
 * Returns the section that sets an element's velocity: its own, else the nearest upstream, else the nearest downstream.
 */
function findSection(line: Line, index: number): Section | undefined {
  const element = line.elements[index];
  const own = element && 'section' in element ? element.section : undefined;
  return own ?? findNearestSection(line, index, -1) ?? findNearestSection(line, index, 1);
}

function findNearestSection({ elements }: Line, index: number, direction: 1 | -1): Section | undefined {
  for (let position = index + direction; position >= 0 && position < elements.length; position += direction) {
    const element = elements[position] as Element;
    if ((element.kind === 'pipe' || element.kind === 'end') && element.section) return element.section;
  }
  return undefined;
}

function wallFrictionFactor({ Q, nu = Number.NaN }: Line, section: Section, wall: Wall): number {
  if ('f' in wall) return wall.f;
  const Re = reynolds(Q, section, nu);
  return 'fRe' in wall ? wall.fRe / Re : frictionFactor(Re, wall.roughness / hydraulicDiameter(section));
}
