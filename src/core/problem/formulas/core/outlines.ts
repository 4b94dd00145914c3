import { DEEPEST_CHANNEL } from '../../../physics/channel.js';
import { encloseSolid, type Move, type Outline, revolveOutline, traceOutline } from '../../../physics/outline.js';
import { measureSolid } from '../../../physics/surface-forces.js';
import { defineFunction, defineKind, type Topic } from './define.js';

export const OUTLINE = defineKind<Outline>('outline');
const MOVE = defineKind<Move>('move');

/** An outline that is given no width is one metre wide. */
const UNIT_WIDTH = 1;

const goTo = (x: number, y: number): Move => ({ kind: 'point', x, y });
const swingAbout = (x: number, y: number, angle: number): Move => ({ kind: 'arc', x, y, angle });

function traceRevolved(moves: readonly Move[]): Outline | undefined {
  const outline = traceOutline(moves, UNIT_WIDTH);
  return outline?.width === undefined ? undefined : revolveOutline(outline);
}

function traceTrough(bed: number, top: number, height: number, width: number): Outline | undefined {
  if (!(bed >= 0 && top > 0 && height > 0)) return undefined;
  return traceOutline([goTo(-top / 2, height), goTo(-bed / 2, 0), goTo(bed / 2, 0), goTo(top / 2, height)], width);
}

/** Applies a law to the solid that an outline encloses, if it encloses one. */
export function applyToSolid<Result>(outline: Outline, law: (solid: Outline) => Result): Result | undefined {
  const solid = encloseSolid(outline);
  return solid && law(solid);
}

export const OUTLINES: Topic = {
  title: 'Outlines',
  kinds: {
    [OUTLINE]: 'a path of lines and arcs, with x to the right and y upwards, that stands for a surface or a body',
    [MOVE]: 'one part of an outline',
  },
  functions: {
    outline: defineFunction(
      'Traces the moves, from the origin or from a first `point`, with a width that is 1 m unless it is given.',
      { takes: { 'width?': 'm' }, of: MOVE, gives: OUTLINE },
      ({ width = UNIT_WIDTH }, { things }) => traceOutline(things, width),
    ),
    revolved: defineFunction(
      'Traces the moves, with x as the radius, and revolves them about the y axis.',
      { takes: {}, of: MOVE, gives: OUTLINE },
      (_, { things }) => traceRevolved(things),
    ),
    point: defineFunction(
      'Goes straight to a point, where the surface may have a width of its own.',
      { takes: { x: 'm', y: 'm', 'width?': 'm' }, gives: MOVE },
      ({ x, y, width }): Move => ({ kind: 'point', x, y, width }),
    ),
    straight: defineFunction(
      'Goes straight on for `L`, at an angle anticlockwise from +x, to where the surface may have a width of its own.',
      { takes: { L: 'm', angle: 'deg', 'width?': 'm' }, gives: MOVE },
      ({ L, angle, width }): Move => ({ kind: 'straight', length: L, angle, width }),
    ),
    arc: defineFunction(
      'Swings anticlockwise through the angle, about the centre (`x`, `y`).',
      { takes: { x: 'm', y: 'm', angle: 'deg' }, gives: MOVE },
      ({ x, y, angle }) => swingAbout(x, y, angle),
    ),
    disc: defineFunction(
      'Crosses a flat, round plate along its diameter, at an angle anticlockwise from +x.',
      { takes: { D: 'm', angle: 'deg' }, gives: MOVE },
      ({ D, angle }): Move => ({ kind: 'disc', length: D, angle }),
    ),
    box: defineFunction(
      'Traces the sides and floor of a box that is `B` across and `H` high, with the middle of its floor at the origin.',
      { takes: { B: 'm', H: 'm', 'width?': 'm' }, gives: OUTLINE },
      ({ B, H, width = UNIT_WIDTH }) => traceTrough(B, B, H, width),
    ),
    trapezoid: defineFunction(
      'Traces a channel with a bed `b` centred on the origin, and sides that go `z` across for each 1 up.',
      { takes: { b: 'm', z: '' }, gives: OUTLINE },
      ({ b, z }) => traceTrough(b, b + 2 * z * DEEPEST_CHANNEL, DEEPEST_CHANNEL, UNIT_WIDTH),
    ),
    circle: defineFunction(
      'Traces a sewer or a lying cylinder anticlockwise, with its lowest point at the origin.',
      { takes: { D: 'm', 'width?': 'm' }, gives: OUTLINE },
      ({ D, width = UNIT_WIDTH }) =>
        D > 0 ? traceOutline([goTo(0, D), swingAbout(0, D / 2, 2 * Math.PI)], width) : undefined,
    ),
    cylinder: defineFunction(
      'Traces the floor and wall of an upright cylinder that stands on the origin.',
      { takes: { D: 'm', H: 'm' }, gives: OUTLINE },
      ({ D, H }) => (H > 0 ? traceRevolved([goTo(0, 0), goTo(D / 2, 0), goTo(D / 2, H)]) : undefined),
    ),
    sphere: defineFunction(
      'Traces a sphere that stands on the origin.',
      { takes: { D: 'm' }, gives: OUTLINE },
      ({ D }) => (D > 0 ? traceRevolved([goTo(0, 0), swingAbout(0, D / 2, Math.PI)]) : undefined),
    ),
    volume: defineFunction(
      'Gives the volume that an outline encloses, or the part of it below a level.',
      { takes: { outline: OUTLINE, 'level?': 'm' }, gives: 'm^3', passes: 5 },
      ({ outline, level }) => applyToSolid(outline, (solid) => measureSolid(solid, level).volume),
    ),
  },
};
