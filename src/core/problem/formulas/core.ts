// The reference core as a problem file sees it: one entry a function.
import { type Leg, pistonPressure, pressureAfter } from '../../physics/columns.js';
import { colebrook, frictionFactor, haaland, swameeJain } from '../../physics/friction.js';
import { laminarShear, laminarVelocity } from '../../physics/laminar.js';
import { divideFlow, type Element, headLoss, type Line, surplusHead } from '../../physics/line.js';
import { annulus, hydraulicDiameter, rectangle, reynolds, type Section, triangle } from '../../physics/sections.js';

/** What a core function may take or give besides a quantity. */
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
  /** What else it is given, one or more. */
  readonly of?: Thing;
  /** A thing, or the unit of a quantity. */
  readonly gives: string;
  readonly run: (call: Call) => unknown;
}

type Taken<Unit> = Unit extends 'shape' ? Section : number;
type Named<Takes> = { [Name in keyof Takes as Name extends `${string}?` ? never : Name]: Taken<Takes[Name]> } & {
  [Name in keyof Takes as Name extends `${infer Bare}?` ? Bare : never]?: Taken<Takes[Name]>;
};

function define<const Takes extends Record<string, string>>(
  signature: Omit<CoreFunction, 'run' | 'takes'> & { takes: Takes },
  run: (given: Named<Takes>, call: Call) => unknown,
): CoreFunction {
  return { ...signature, run: (call) => run(call.given as Named<Takes>, call) };
}

function element<const Takes extends Record<string, string>>(
  takes: Takes,
  make: (given: Named<Takes>) => Element,
  oneOf?: readonly string[],
): CoreFunction {
  return define({ takes, oneOf, gives: 'element' }, make);
}

const ofLine = (gives: string, run: (line: Line) => number): CoreFunction =>
  define({ takes: {}, of: 'line', gives }, (_, { things }) => run(things[0] as Line));

const frictionLaw = (law: (Re: number, relativeRoughness: number) => number): CoreFunction =>
  define({ takes: { Re: '', relativeRoughness: '' }, gives: '' }, ({ Re, relativeRoughness }) =>
    law(Re, relativeRoughness),
  );

const leg = (direction: 1 | -1): CoreFunction =>
  define(
    { takes: { h: 'm', rho: 'kg/m^3' }, gives: 'leg' },
    ({ h, rho }): Leg => ({ density: rho, drop: direction * h }),
  );

export const CORE: ReadonlyMap<string, CoreFunction> = new Map(
  Object.entries({
    walk: define({ takes: { p: 'Pa' }, of: 'leg', gives: 'Pa' }, ({ p }, { things, g }) =>
      pressureAfter(p, things as Leg[], g),
    ),
    down: leg(1),
    up: leg(-1),
    piston: define({ takes: { F: 'N', D: 'm' }, gives: 'Pa' }, ({ F, D }) => pistonPressure(F, D)),

    line: define(
      { takes: { Q: 'm^3/s', 'rho?': 'kg/m^3', 'nu?': 'm^2/s' }, of: 'element', gives: 'line' },
      ({ Q, rho, nu }, { things, g, waterDensity }): Line => ({
        Q,
        g,
        rho: rho ?? waterDensity,
        nu,
        elements: things as Element[],
      }),
    ),
    surface: element({ 'z?': 'm', 'p?': 'Pa' }, ({ z = 0, p = 0 }) => ({ kind: 'end', z, p, alpha: 1 })),
    section: element({ D: 'shape', 'z?': 'm', 'p?': 'Pa', 'alpha?': '' }, ({ D, z = 0, p = 0, alpha = 1 }) => ({
      kind: 'end',
      z,
      p,
      alpha,
      section: D,
    })),
    pipe: element(
      { L: 'm', D: 'shape', 'f?': '', 'roughness?': 'm', 'fRe?': '' },
      ({ L, D, f, roughness = 0, fRe }) => ({
        kind: 'pipe',
        length: L,
        section: D,
        wall: f !== undefined ? { f } : fRe !== undefined ? { fRe } : { roughness },
      }),
      ['f', 'roughness', 'fRe'],
    ),
    fitting: element({ K: '', 'D?': 'shape' }, ({ K, D }) => ({ kind: 'fitting', K, section: D })),
    contraction: element(
      { 'K?': '', 'C_c?': '' },
      ({ K, C_c = 1 }) => ({ kind: 'contraction', K: K ?? (1 / C_c - 1) ** 2 }),
      ['K', 'C_c'],
    ),
    enlargement: element({}, () => ({ kind: 'enlargement' })),
    meter: element({ C: '' }, ({ C }) => ({ kind: 'meter', C })),
    pump: element({ head: 'm' }, ({ head }) => ({ kind: 'machine', head })),
    turbine: element({ head: 'm' }, ({ head }) => ({ kind: 'machine', head: -head })),
    loss: element({ head: 'm' }, ({ head }) => ({ kind: 'machine', head: -head })),
    branch: define({ takes: {}, of: 'element', gives: 'branch' }, (_, { things }) => things),
    parallel: define(
      { takes: {}, of: 'branch', gives: 'element' },
      (_, { things }): Element => ({ kind: 'parallel', branches: things as Element[][] }),
    ),

    headLoss: ofLine('m', headLoss),
    surplusHead: ofLine('m', surplusHead),
    branchFlow: define({ takes: { branch: '' }, of: 'line', gives: 'm^3/s' }, ({ branch }, { things }) => {
      const line = things[0] as Line;
      const fork = line.elements.find((part) => part.kind === 'parallel');
      return (fork && divideFlow(line, fork.branches).flows[branch - 1]) ?? Number.NaN;
    }),

    rectangle: define({ takes: { a: 'm', b: 'm' }, gives: 'shape' }, ({ a, b }) => rectangle(a, b)),
    annulus: define({ takes: { D: 'm', d: 'm' }, gives: 'shape' }, ({ D, d }) => annulus(D, d)),
    triangle: define({ takes: { a: 'm', b: 'm', angle: 'deg' }, gives: 'shape' }, ({ a, b, angle }) =>
      triangle(a, b, angle),
    ),
    area: define({ takes: { D: 'shape' }, gives: 'm^2' }, ({ D }) => D.area),
    hydraulicDiameter: define({ takes: { D: 'shape' }, gives: 'm' }, ({ D }) => hydraulicDiameter(D)),
    reynolds: define({ takes: { Q: 'm^3/s', D: 'shape', nu: 'm^2/s' }, gives: '' }, ({ Q, D, nu }) =>
      reynolds(Q, D, nu),
    ),

    laminarVelocity: define({ takes: { Q: 'm^3/s', D: 'm', r: 'm' }, gives: 'm/s' }, ({ Q, D, r }) =>
      laminarVelocity(Q, D, r),
    ),
    laminarShear: define({ takes: { Q: 'm^3/s', D: 'm', mu: 'Pa s', r: 'm' }, gives: 'Pa' }, ({ Q, D, mu, r }) =>
      laminarShear(Q, D, mu, r),
    ),

    frictionFactor: frictionLaw(frictionFactor),
    colebrook: frictionLaw(colebrook),
    haaland: frictionLaw(haaland),
    swameeJain: frictionLaw(swameeJain),
  }),
);
