import { addLoads, applyForce, findMoment, type Load } from '../../../physics/loads.js';
import { measureSolid } from '../../../physics/surface-forces.js';
import { type CoreFunction, defineFunction, defineKind, type Topic } from './define.js';
import { applyToSolid, OUTLINE } from './outlines.js';

export const LOAD = defineKind<Load>('load');

const defineReading = (summary: string, gives: string, read: (total: Load) => number): CoreFunction =>
  defineFunction(summary, { takes: {}, of: LOAD, gives }, (_, { things }) => read(addLoads(things)));

export const LOADS: Topic = {
  title: 'Loads',
  kinds: { [LOAD]: 'a system of forces in the plane of x and y' },
  functions: {
    push: defineFunction(
      'Applies a force at a point, at an angle anticlockwise from +x.',
      { takes: { F: 'N', angle: 'deg', x: 'm', y: 'm' }, gives: LOAD },
      ({ F, angle, x, y }) => applyForce(F * Math.cos(angle), F * Math.sin(angle), { x, y }),
    ),
    weight: defineFunction(
      'Applies a downward force at a point.',
      { takes: { W: 'N', 'x?': 'm', 'y?': 'm' }, gives: LOAD },
      ({ W, x = 0, y = 0 }) => applyForce(0, -W, { x, y }),
    ),
    weightOf: defineFunction(
      'Applies the weight of the solid that an outline encloses, at its centroid.',
      { takes: { outline: OUTLINE, rho: 'kg/m^3' }, gives: LOAD, passes: 5 },
      ({ outline, rho }, { g }) => {
        const body = applyToSolid(outline, (solid) => measureSolid(solid));
        return body && applyForce(0, -rho * g * body.volume, body);
      },
    ),
    loads: defineFunction('Joins several loads into one.', { takes: {}, of: LOAD, gives: LOAD }, (_, { things }) =>
      addLoads(things),
    ),
    force: defineReading('Gives the size of the resultant.', 'N', ({ fx, fy }) => Math.hypot(fx, fy)),
    forceX: defineReading('Gives the resultant along +x.', 'N', ({ fx }) => fx),
    forceY: defineReading('Gives the resultant along +y.', 'N', ({ fy }) => fy),
    forceAlong: defineFunction(
      'Gives the resultant along a direction, at an angle anticlockwise from +x.',
      { takes: { angle: 'deg' }, of: LOAD, gives: 'N' },
      ({ angle }, { things }) => {
        const { fx, fy } = addLoads(things);
        return fx * Math.cos(angle) + fy * Math.sin(angle);
      },
    ),
    forceAngle: defineReading('Gives the direction of the resultant, from −180° to 180°.', 'deg', ({ fx, fy }) =>
      Math.atan2(fy, fx),
    ),
    moment: defineFunction(
      'Gives the anticlockwise moment about a point.',
      { takes: { x: 'm', y: 'm' }, of: LOAD, gives: 'N m' },
      (point, { things }) => findMoment(addLoads(things), point),
    ),
    centreX: defineReading('Gives the x at which the vertical forces act together.', 'm', ({ fy, xFy }) => xFy / fy),
    centreY: defineReading('Gives the y at which the horizontal forces act together.', 'm', ({ fx, yFx }) => yFx / fx),
  },
};
