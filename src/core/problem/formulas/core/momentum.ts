import { type ControlVolume, type Port, sumMomentum, sumPower } from '../../../physics/control-volume.js';
import { type Call, type CoreFunction, defineFunction, defineKind, type Named, type Topic } from './define.js';
import { SHAPE } from './ducts.js';
import { LOAD } from './loads.js';

const PORT = defineKind<Port>('port');
const BODY = { 'rho?': 'kg/m^3', 'u?': 'm/s', 'omega?': 'rad/s' } as const;

const definePort = (summary: string, sense: 1 | -1): CoreFunction =>
  defineFunction(
    summary,
    {
      takes: { Q: 'm^3/s', angle: 'deg', 'D?': SHAPE, 'p?': 'Pa', 'V?': 'm/s', 'x?': 'm', 'y?': 'm' },
      oneOf: ['D', 'V'],
      gives: PORT,
    },
    ({ Q, angle, D, p = 0, V = 0, x = 0, y = 0 }) => {
      // Fluid that is drawn from rest has a port of no finite area, which is harmless at zero pressure.
      const thrust = p === 0 ? 0 : p * (D ? D.area : Q / V);
      return { sense, Q, angle, speed: D ? Q / D.area : V, thrust, x, y };
    },
  );

function makeVolume(
  { rho, u = 0, omega = 0 }: Named<typeof BODY>,
  { things, waterDensity }: Call<Port>,
): ControlVolume {
  return { ports: things, rho: rho ?? waterDensity, u, omega };
}

export const MOMENTUM: Topic = {
  title: 'Momentum',
  kinds: { [PORT]: 'a place where fluid enters or leaves a control volume' },
  functions: {
    inlet: definePort(
      'Lets `Q` in, heading at an angle anticlockwise from +x, through a section `D` or at a speed `V`.',
      1,
    ),
    outlet: definePort('Lets `Q` out in the same way.', -1),
    controlVolume: defineFunction(
      'Gives the load of the fluid on a body, which may move along x at `u` or turn about the origin at `omega`.',
      { takes: BODY, of: PORT, gives: LOAD },
      (body, call) => sumMomentum(makeVolume(body, call)),
    ),
    powerGivenUp: defineFunction(
      'Gives the kinetic energy and flow work that the fluid loses each second between the same ports.',
      { takes: BODY, of: PORT, gives: 'W' },
      (body, call) => sumPower(makeVolume(body, call)),
    ),
  },
};
