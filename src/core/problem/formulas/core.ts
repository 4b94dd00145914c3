// Lists the functions of the reference core as a problem file sees them, with one entry for each.
import { type Leg, pistonPressure, pressureAfter } from '../../physics/columns.js';
import { colebrook, frictionFactor, haaland, swameeJain } from '../../physics/friction.js';
import { laminarShear, laminarVelocity } from '../../physics/laminar.js';
import { divideFlow, type Element, headLoss, type Line, surplusHead, type Wall } from '../../physics/line.js';
import { annulus, hydraulicDiameter, rectangle, reynolds, type Section, triangle } from '../../physics/sections.js';

/** The kinds of value, other than quantities, that a core function may take or give. */
export const THINGS = ['leg', 'element', 'branch', 'line', 'shape'] as const;
export type Thing = (typeof THINGS)[number];

export interface Call {
  /** The quantities and shapes by name, in SI units; an optional one that was left out is absent. */
  readonly given: Readonly<Record<string, number | Section>>;
  readonly things: readonly unknown[];
  readonly g: number;
  readonly waterDensity: number;
}

export interface CoreFunction {
  /**
   * Each quantity's name and unit, in order. A name ending in ? may be left out. In place of a unit, `shape` asks
   * for a cross-section: one such as `rectangle(a, b)`, or a length, which is the bore of a round pipe.
   */
  readonly takes: Readonly<Record<string, string>>;
  /** Exactly one of these optional quantities must be given. */
  readonly oneOf?: readonly string[];
  /** The kind of its other arguments, of which it needs one or more. */
  readonly of?: Thing;
  /** The kind of its result: one of `THINGS`, or the unit of a quantity. */
  readonly gives: string;
  readonly run: (call: Call) => unknown;
}

type Taken<Unit> = Unit extends 'shape' ? Section : number;
type Named<Takes> = { [Name in keyof Takes as Name extends `${string}?` ? never : Name]: Taken<Takes[Name]> } & {
  [Name in keyof Takes as Name extends `${infer Bare}?` ? Bare : never]?: Taken<Takes[Name]>;
};

function defineFunction<const Takes extends Record<string, string>>(
  signature: Omit<CoreFunction, 'run' | 'takes'> & { takes: Takes },
  run: (given: Named<Takes>, call: Call) => unknown,
): CoreFunction {
  return { ...signature, run: (call) => run(call.given as Named<Takes>, call) };
}

function defineElement<const Takes extends Record<string, string>>(
  takes: Takes,
  make: (given: Named<Takes>) => Element,
  oneOf?: readonly string[],
): CoreFunction {
  return defineFunction({ takes, oneOf, gives: 'element' }, make);
}

const defineLineFunction = (gives: string, run: (line: Line) => number): CoreFunction =>
  defineFunction({ takes: {}, of: 'line', gives }, (_, { things }) => run(things[0] as Line));

const defineFrictionLaw = (law: (Re: number, relativeRoughness: number) => number): CoreFunction =>
  defineFunction({ takes: { Re: '', relativeRoughness: '' }, gives: '' }, ({ Re, relativeRoughness }) =>
    law(Re, relativeRoughness),
  );

const defineLeg = (direction: 1 | -1): CoreFunction =>
  defineFunction(
    { takes: { h: 'm', rho: 'kg/m^3' }, gives: 'leg' },
    ({ h, rho }): Leg => ({ density: rho, drop: direction * h }),
  );

function chooseWall(f: number | undefined, fRe: number | undefined, roughness: number): Wall {
  if (f !== undefined) return { f };
  if (fRe !== undefined) return { fRe };
  return { roughness };
}

export const CORE: ReadonlyMap<string, CoreFunction> = new Map(
  Object.entries({
    walk: defineFunction({ takes: { p: 'Pa' }, of: 'leg', gives: 'Pa' }, ({ p }, { things, g }) =>
      pressureAfter(p, things as Leg[], g),
    ),
    down: defineLeg(1),
    up: defineLeg(-1),
    piston: defineFunction({ takes: { F: 'N', D: 'm' }, gives: 'Pa' }, ({ F, D }) => pistonPressure(F, D)),

    line: defineFunction(
      { takes: { Q: 'm^3/s', 'rho?': 'kg/m^3', 'nu?': 'm^2/s' }, of: 'element', gives: 'line' },
      ({ Q, rho, nu }, { things, g, waterDensity }): Line => ({
        Q,
        g,
        rho: rho ?? waterDensity,
        nu,
        elements: things as Element[],
      }),
    ),
    surface: defineElement({ 'z?': 'm', 'p?': 'Pa' }, ({ z = 0, p = 0 }) => ({ kind: 'end', z, p, alpha: 1 })),
    section: defineElement({ D: 'shape', 'z?': 'm', 'p?': 'Pa', 'alpha?': '' }, ({ D, z = 0, p = 0, alpha = 1 }) => ({
      kind: 'end',
      z,
      p,
      alpha,
      section: D,
    })),
    pipe: defineElement(
      { L: 'm', D: 'shape', 'f?': '', 'roughness?': 'm', 'fRe?': '' },
      ({ L, D, f, roughness = 0, fRe }) => ({
        kind: 'pipe',
        length: L,
        section: D,
        wall: chooseWall(f, fRe, roughness),
      }),
      ['f', 'roughness', 'fRe'],
    ),
    fitting: defineElement({ K: '', 'D?': 'shape' }, ({ K, D }) => ({ kind: 'fitting', K, section: D })),
    contraction: defineElement(
      { 'K?': '', 'C_c?': '' },
      ({ K, C_c = 1 }) => ({ kind: 'contraction', K: K ?? (1 / C_c - 1) ** 2 }),
      ['K', 'C_c'],
    ),
    enlargement: defineElement({}, () => ({ kind: 'enlargement' })),
    meter: defineElement({ C: '' }, ({ C }) => ({ kind: 'meter', C })),
    pump: defineElement({ head: 'm' }, ({ head }) => ({ kind: 'machine', head })),
    turbine: defineElement({ head: 'm' }, ({ head }) => ({ kind: 'machine', head: -head })),
    loss: defineElement({ head: 'm' }, ({ head }) => ({ kind: 'machine', head: -head })),
    branch: defineFunction({ takes: {}, of: 'element', gives: 'branch' }, (_, { things }) => things),
    parallel: defineFunction(
      { takes: {}, of: 'branch', gives: 'element' },
      (_, { things }): Element => ({ kind: 'parallel', branches: things as Element[][] }),
    ),

    headLoss: defineLineFunction('m', headLoss),
    surplusHead: defineLineFunction('m', surplusHead),
    branchFlow: defineFunction({ takes: { branch: '' }, of: 'line', gives: 'm^3/s' }, ({ branch }, { things }) => {
      const line = things[0] as Line;
      const fork = line.elements.find((part) => part.kind === 'parallel');
      return (fork && divideFlow(line, fork.branches).flows[branch - 1]) ?? Number.NaN;
    }),

    rectangle: defineFunction({ takes: { a: 'm', b: 'm' }, gives: 'shape' }, ({ a, b }) => rectangle(a, b)),
    annulus: defineFunction({ takes: { D: 'm', d: 'm' }, gives: 'shape' }, ({ D, d }) => annulus(D, d)),
    triangle: defineFunction({ takes: { a: 'm', b: 'm', angle: 'deg' }, gives: 'shape' }, ({ a, b, angle }) =>
      triangle(a, b, angle),
    ),
    area: defineFunction({ takes: { D: 'shape' }, gives: 'm^2' }, ({ D }) => D.area),
    hydraulicDiameter: defineFunction({ takes: { D: 'shape' }, gives: 'm' }, ({ D }) => hydraulicDiameter(D)),
    reynolds: defineFunction({ takes: { Q: 'm^3/s', D: 'shape', nu: 'm^2/s' }, gives: '' }, ({ Q, D, nu }) =>
      reynolds(Q, D, nu),
    ),

    laminarVelocity: defineFunction({ takes: { Q: 'm^3/s', D: 'm', r: 'm' }, gives: 'm/s' }, ({ Q, D, r }) =>
      laminarVelocity(Q, D, r),
    ),
    laminarShear: defineFunction(
      { takes: { Q: 'm^3/s', D: 'm', mu: 'Pa s', r: 'm' }, gives: 'Pa' },
      ({ Q, D, mu, r }) => laminarShear(Q, D, mu, r),
    ),

    frictionFactor: defineFrictionLaw(frictionFactor),
    colebrook: defineFrictionLaw(colebrook),
    haaland: defineFrictionLaw(haaland),
    swameeJain: defineFrictionLaw(swameeJain),
  }),
);
