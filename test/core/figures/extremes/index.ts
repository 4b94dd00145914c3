import arrangements from './arrangements.js';
import fittings from './fittings.js';
import flow from './flow.js';
import friction from './friction.js';
import laminar from './laminar.js';
import meters from './meters.js';
import pipelines from './pipelines.js';
import pressure from './pressure.js';
import properties from './properties.js';
import statics from './statics.js';

/** Each kind drawn at the ends and in the middle of every range that the bank uses. */
export const EXTREMES = {
  ...fittings,
  ...flow,
  ...friction,
  ...laminar,
  ...meters,
  ...pipelines,
  ...statics,
  ...arrangements,
  ...pressure,
  ...properties,
};
