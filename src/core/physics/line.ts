// The steady energy equation for an incompressible fluid, in heads:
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

/** A wall's friction: a stated Darcy factor, a laminar f·Re, or a roughness from which the regime's own factor follows. */
export type Wall = { readonly f: number } | { readonly fRe: number } | { readonly roughness: number };

export type Element =
  | End
  | { readonly kind: 'pipe'; readonly length: number; readonly section: Section; readonly wall: Wall }
  /** Loses K velocity heads: of its own section if it has one, else of the pipe before it, else of the pipe after. */
  | { readonly kind: 'fitting'; readonly K: number; readonly section?: Section }
  /** Loses K velocity heads of the pipe after it. */
  | { readonly kind: 'contraction'; readonly K: number }
  /** Borda and Carnot: loses (V₁ − V₂)²/2g. */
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
  /** Needed only by walls with no stated factor. */
  readonly nu?: number;
  readonly elements: readonly Element[];
}

/** The head left over at the far end: zero when the line's numbers are consistent. */
export function surplusHead(line: Line): number {
  const [first, last] = [line.elements[0], line.elements.at(-1)];
  if (first?.kind !== 'end' || last?.kind !== 'end' || line.Q < 0) return Number.NaN;
  return totalHead(line, first) - headLoss(line) - totalHead(line, last);
}

/** The fall in total head over all the line's elements. */
export function headLoss(line: Line): number {
  return line.elements.reduce((sum, _, index) => sum + lossAt(line, index), 0);
}

export function totalHead(line: Line, end: End): number {
  return end.z + end.p / (line.rho * line.g) + end.alpha * velocityHead(line, end.section);
}

export function velocityHead({ Q, g }: Line, section: Section | undefined): number {
  return section ? (Q / section.area) ** 2 / (2 * g) : 0;
}

/** The fall in total head across one element. */
export function lossAt(line: Line, index: number): number {
  const element = line.elements[index] as Element;
  const before = (): number => velocityHead(line, neighbour(line, index, -1) ?? circle(0));
  const after = (): number => velocityHead(line, neighbour(line, index, 1) ?? circle(0));
  switch (element.kind) {
    case 'end':
      return 0;
    case 'pipe': {
      if (line.Q === 0) return 0;
      const { length, section, wall } = element;
      return factorOf(line, section, wall) * (length / hydraulicDiameter(section)) * velocityHead(line, section);
    }
    case 'fitting':
      return element.K * velocityHead(line, sectionAt(line, index) ?? circle(0));
    case 'contraction':
      return element.K * after();
    case 'enlargement':
      return (Math.sqrt(before()) - Math.sqrt(after())) ** 2;
    case 'meter':
      return (1 / element.C ** 2 - 1) * (after() - before());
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
  const rest = (share: number) => divideFlow({ ...line, Q: (1 - share) * line.Q }, others);
  const share = findRoot((x) => (x < 0 || x > 1 ? Number.NaN : lossIn(first, x * line.Q) - rest(x).loss));
  const { flows, loss } = rest(share);
  return { flows: [share * line.Q, ...flows], loss };
}

/** The section whose velocity an element has: its own, or the nearest upstream, or the nearest downstream. */
function sectionAt(line: Line, index: number): Section | undefined {
  const element = line.elements[index];
  const own = element && 'section' in element ? element.section : undefined;
  return own ?? neighbour(line, index, -1) ?? neighbour(line, index, 1);
}

function neighbour({ elements }: Line, index: number, direction: 1 | -1): Section | undefined {
  for (let at = index + direction; at >= 0 && at < elements.length; at += direction) {
    const element = elements[at] as Element;
    if ((element.kind === 'pipe' || element.kind === 'end') && element.section) return element.section;
  }
  return undefined;
}

function factorOf({ Q, nu = Number.NaN }: Line, section: Section, wall: Wall): number {
  if ('f' in wall) return wall.f;
  const Re = reynolds(Q, section, nu);
  return 'fRe' in wall ? wall.fRe / Re : frictionFactor(Re, wall.roughness / hydraulicDiameter(section));
}
