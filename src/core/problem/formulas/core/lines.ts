import { divideFlow, type Element, headLoss, type Line, surplusHead, type Wall } from '../../../physics/line.js';
import { type CoreFunction, defineFunction, defineKind, type Named, type Topic } from './define.js';
import { SHAPE } from './ducts.js';

export const ELEMENT = defineKind<Element>('element');
const BRANCH = defineKind<readonly Element[]>('branch');
const LINE = defineKind<Line>('line');

function defineElement<const Takes extends Record<string, string>>(
  summary: string,
  takes: Takes,
  make: (given: Named<Takes>) => Element,
  oneOf?: readonly string[],
): CoreFunction {
  return defineFunction(summary, { takes, oneOf, gives: ELEMENT }, make);
}

const defineLineFunction = (summary: string, gives: 'm', run: (line: Line) => number): CoreFunction =>
  defineFunction(summary, { takes: {}, of: LINE, gives }, (_, { things }) => run(things[0] as Line));

function chooseWall(f: number | undefined, fRe: number | undefined, roughness: number): Wall {
  if (f !== undefined) return { f };
  if (fRe !== undefined) return { fRe };
  return { roughness };
}

export const LINES: Topic = {
  title: 'The energy equation',
  kinds: {
    [LINE]: 'a path of flow that starts and ends at a `surface` or a `section`',
    [ELEMENT]: 'an end of a line, or something along it that changes the head',
    [BRANCH]: 'a row of elements that lies in parallel with others',
  },
  functions: {
    line: defineFunction(
      'Describes the flow `Q` through its elements, of water unless `rho` is given.',
      { takes: { Q: 'm^3/s', 'rho?': 'kg/m^3', 'nu?': 'm^2/s' }, of: ELEMENT, gives: LINE },
      ({ Q, rho, nu }, { things, g, waterDensity }): Line => ({
        Q,
        g,
        rho: rho ?? waterDensity,
        nu,
        elements: things,
      }),
    ),
    surface: defineElement(
      'Starts or ends a line where the fluid is at rest.',
      { 'z?': 'm', 'p?': 'Pa' },
      ({ z = 0, p = 0 }) => ({ kind: 'end', z, p, alpha: 1 }),
    ),
    section: defineElement(
      'Starts or ends a line at a section of a pipe, or at a free jet.',
      { D: SHAPE, 'z?': 'm', 'p?': 'Pa', 'alpha?': '' },
      ({ D, z = 0, p = 0, alpha = 1 }) => ({
        kind: 'end',
        z,
        p,
        alpha,
        section: D,
      }),
    ),
    pipe: defineElement(
      "Loses head by friction, with Darcy's factor, a roughness, or a laminar f Re.",
      { L: 'm', D: SHAPE, 'f?': '', 'roughness?': 'm', 'fRe?': '' },
      ({ L, D, f, roughness = 0, fRe }) => ({
        kind: 'pipe',
        length: L,
        section: D,
        wall: chooseWall(f, fRe, roughness),
      }),
      ['f', 'roughness', 'fRe'],
    ),
    fitting: defineElement(
      'Loses `K` velocity heads of its own section, or else of the nearest pipe.',
      { K: '', 'D?': SHAPE },
      ({ K, D }) => ({ kind: 'fitting', K, section: D }),
    ),
    contraction: defineElement(
      'Loses the head of a sudden contraction into the next pipe.',
      { 'K?': '', 'C_c?': '' },
      ({ K, C_c = 1 }) => ({ kind: 'contraction', K: K ?? (1 / C_c - 1) ** 2 }),
      ['K', 'C_c'],
    ),
    enlargement: defineElement('Loses the head of a sudden enlargement between the pipes on each side.', {}, () => ({
      kind: 'enlargement',
    })),
    meter: defineElement(
      'Loses the head that a discharge coefficient implies between an inlet and a throat.',
      { C: '' },
      ({ C }) => ({ kind: 'meter', C }),
    ),
    pump: defineElement('Adds head.', { head: 'm' }, ({ head }) => ({ kind: 'machine', head })),
    turbine: defineElement('Takes head.', { head: 'm' }, ({ head }) => ({ kind: 'machine', head: -head })),
    loss: defineElement('Loses a stated head.', { head: 'm' }, ({ head }) => ({ kind: 'machine', head: -head })),
    branch: defineFunction(
      'Describes one of several pipes that part and meet again.',
      { takes: {}, of: ELEMENT, gives: BRANCH },
      (_, { things }) => things,
    ),
    parallel: defineFunction(
      'Shares the flow among branches so that each loses the same head.',
      { takes: {}, of: BRANCH, gives: ELEMENT },
      (_, { things }): Element => ({ kind: 'parallel', branches: things }),
    ),

    headLoss: defineLineFunction('Gives the fall in total head along a line.', 'm', headLoss),
    surplusHead: defineLineFunction('Gives the head that is left over at the far end of a line.', 'm', surplusHead),
    branchFlow: defineFunction(
      'Gives the flow in one branch of a line, counted from 1.',
      { takes: { branch: '' }, of: LINE, gives: 'm^3/s' },
      ({ branch }, { things }) => {
        const line = things[0] as Line;
        const fork = line.elements.find((part) => part.kind === 'parallel');
        return (fork && divideFlow(line, fork.branches).flows[branch - 1]) ?? Number.NaN;
      },
    ),
  },
};
