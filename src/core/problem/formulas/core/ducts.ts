import { colebrook, frictionFactor, haaland, swameeJain } from '../../../physics/friction.js';
import { laminarShear, laminarVelocity } from '../../../physics/laminar.js';
import { annulus, hydraulicDiameter, rectangle, reynolds, type Section, triangle } from '../../../physics/sections.js';
import { type CoreFunction, defineFunction, defineKind, type Topic } from './define.js';

/** Wherever a shape is asked for, a length may be given instead, as the bore of a round pipe. */
export const SHAPE = defineKind<Section>('shape');

const defineFrictionLaw = (summary: string, law: (Re: number, relativeRoughness: number) => number): CoreFunction =>
  defineFunction(summary, { takes: { Re: '', relativeRoughness: '' }, gives: '' }, ({ Re, relativeRoughness }) =>
    law(Re, relativeRoughness),
  );

export const DUCTS: Topic = {
  title: 'Ducts and friction',
  kinds: {
    [SHAPE]: 'the cross-section of a duct that runs full, or simply the diameter of a round one',
  },
  functions: {
    rectangle: defineFunction(
      'Describes a rectangular duct.',
      { takes: { a: 'm', b: 'm' }, gives: SHAPE },
      ({ a, b }) => rectangle(a, b),
    ),
    annulus: defineFunction(
      'Describes the gap between a bore `D` and a tube `d`.',
      { takes: { D: 'm', d: 'm' }, gives: SHAPE },
      ({ D, d }) => annulus(D, d),
    ),
    triangle: defineFunction(
      'Describes a duct with two sides and the angle between them.',
      { takes: { a: 'm', b: 'm', angle: 'deg' }, gives: SHAPE },
      ({ a, b, angle }) => triangle(a, b, angle),
    ),
    area: defineFunction('Gives the area of a shape.', { takes: { D: SHAPE }, gives: 'm^2' }, ({ D }) => D.area),
    hydraulicDiameter: defineFunction(
      'Gives four times the area of a shape over its perimeter.',
      { takes: { D: SHAPE }, gives: 'm' },
      ({ D }) => hydraulicDiameter(D),
    ),
    reynolds: defineFunction(
      'Gives the Reynolds number on the mean velocity and the hydraulic diameter.',
      { takes: { Q: 'm^3/s', D: SHAPE, nu: 'm^2/s' }, gives: '' },
      ({ Q, D, nu }) => reynolds(Q, D, nu),
    ),

    laminarVelocity: defineFunction(
      'Gives the velocity at radius `r` of laminar flow in a round pipe.',
      { takes: { Q: 'm^3/s', D: 'm', r: 'm' }, gives: 'm/s' },
      ({ Q, D, r }) => laminarVelocity(Q, D, r),
    ),
    laminarShear: defineFunction(
      'Gives the shear stress at radius `r` of laminar flow in a round pipe.',
      { takes: { Q: 'm^3/s', D: 'm', mu: 'Pa s', r: 'm' }, gives: 'Pa' },
      ({ Q, D, mu, r }) => laminarShear(Q, D, mu, r),
    ),

    frictionFactor: defineFrictionLaw("Gives 64/Re in laminar flow, and otherwise Colebrook's factor.", frictionFactor),
    colebrook: defineFrictionLaw("Gives Darcy's factor by Colebrook's equation.", colebrook),
    haaland: defineFrictionLaw("Gives Darcy's factor by Haaland's fit.", haaland),
    swameeJain: defineFrictionLaw("Gives Darcy's factor by Swamee and Jain's fit.", swameeJain),
  },
};
