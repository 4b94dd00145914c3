// The energy grade line is z + p/ρg + αV²/2g along a line; the hydraulic grade line is the same without αV²/2g.
import { divideFlow, type End, elementHeadLoss, type Line, totalHead, velocityHead } from './line.js';
import type { Section } from './sections.js';

export interface Station {
  /** The distance along the pipes from the start. Fittings and machines take up no length. */
  readonly distance: number;
  readonly energy: number;
  readonly hydraulic: number;
}

/** A reach is one pipe. Both grade lines run straight from its inlet to its outlet. */
export interface Reach {
  readonly section: Section;
  readonly inlet: Station;
  readonly outlet: Station;
}

export interface GradeLines {
  readonly start: Station & End;
  readonly reaches: readonly Reach[];
  readonly finish: Station & End;
  /** The head that each machine adds, negative for a turbine, and how many reaches lie upstream of it. */
  readonly machines: readonly { readonly head: number; readonly after: number }[];
}

/**
 * Returns both grade lines at each end of a solved line and of every pipe in it, or undefined if the line lacks an end.
 * Where pipes run in parallel the grade lines follow the first branch. Every pipe takes the α of the ends that have a
 * section, so that a laminar line keeps its 2V²/2g throughout.
 */
export function gradeLines(line: Line): GradeLines | undefined {
  const first = line.elements[0];
  const last = line.elements.at(-1);
  if (first?.kind !== 'end' || last?.kind !== 'end') return undefined;
  const alpha = [first, last].find(({ section }) => section)?.alpha ?? 1;
  const reaches: Reach[] = [];
  const machines: { head: number; after: number }[] = [];
  let distance = 0;
  let energy = totalHead(line, first);

  function followPath(path: Line): void {
    for (const [index, element] of path.elements.entries()) {
      if (element.kind === 'parallel') {
        followPath({
          ...path,
          Q: divideFlow(path, element.branches).flows[0] ?? 0,
          elements: element.branches[0] ?? [],
        });
        continue;
      }
      const upstream = { distance, energy };
      energy -= elementHeadLoss(path, index);
      if (element.kind === 'machine') machines.push({ head: element.head, after: reaches.length });
      if (element.kind !== 'pipe') continue;
      distance += element.length;
      const kinetic = alpha * velocityHead(path, element.section);
      reaches.push({
        section: element.section,
        inlet: { ...upstream, hydraulic: upstream.energy - kinetic },
        outlet: { distance, energy, hydraulic: energy - kinetic },
      });
    }
  }
  followPath(line);

  const makeEndStation = (end: End, along: number): Station & End => ({
    ...end,
    distance: along,
    energy: totalHead(line, end),
    hydraulic: end.z + end.p / (line.rho * line.g),
  });
  return { start: makeEndStation(first, 0), reaches, finish: makeEndStation(last, distance), machines };
}
