import {
  type FlowSection,
  findCriticalDepth,
  findFroudeNumber,
  findManningFlow,
  findSpecificEnergy,
  findSpecificForce,
  measureFlowSection,
} from '../../../physics/channel.js';
import { type CoreFunction, defineFunction, type Topic } from './define.js';
import { OUTLINE } from './outlines.js';

const AT_DEPTH = { channel: OUTLINE, y: 'm' } as const;

const defineMeasure = (summary: string, gives: string, measure: keyof FlowSection): CoreFunction =>
  defineFunction(
    summary,
    { takes: AT_DEPTH, gives, passes: 5 },
    ({ channel, y }) => measureFlowSection(channel, y)[measure],
  );

const defineFlowLaw = (
  summary: string,
  gives: string,
  law: (section: FlowSection, Q: number, g: number) => number,
): CoreFunction =>
  defineFunction(summary, { takes: { ...AT_DEPTH, Q: 'm^3/s' }, gives, passes: 5 }, ({ channel, y, Q }, { g }) =>
    law(measureFlowSection(channel, y), Q, g),
  );

export const CHANNELS: Topic = {
  title: 'Open channels',
  functions: {
    flowArea: defineMeasure('Gives the area of the flow at a depth `y` above the lowest point.', 'm^2', 'area'),
    wettedPerimeter: defineMeasure('Gives the length of the outline that is under water.', 'm', 'perimeter'),
    topWidth: defineMeasure('Gives the width of the free surface.', 'm', 'topWidth'),
    specificEnergy: defineFlowLaw('Gives the depth plus the velocity head.', 'm', findSpecificEnergy),
    specificForce: defineFlowLaw(
      'Gives the thrust of the pressure plus the flux of momentum, over ρg.',
      'm^3',
      findSpecificForce,
    ),
    froude: defineFlowLaw('Gives the Froude number on the area over the top width.', '', findFroudeNumber),
    criticalDepth: defineFunction(
      'Gives the depth at which the specific energy is least.',
      { takes: { channel: OUTLINE, Q: 'm^3/s' }, gives: 'm', passes: 100 },
      ({ channel, Q }, { g }) => findCriticalDepth(channel, Q, g),
    ),
    manningFlow: defineFunction(
      "Gives the uniform flow on a slope `S` by Manning's equation, with the SI value of `n` as a bare number.",
      { takes: { ...AT_DEPTH, n: '', S: '' }, gives: 'm^3/s', passes: 5 },
      ({ channel, y, n, S }) => findManningFlow(measureFlowSection(channel, y), n, S),
    ),
  },
};
