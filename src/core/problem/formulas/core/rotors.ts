import {
  closeByBladeAngle,
  closeByGuideAngle,
  findAbsoluteSpeed,
  findBladeAngle,
  findGuideAngle,
  findRelativeSpeed,
  findStaticRise,
  findWorkByEnergy,
  findWorkByMomentum,
  type VelocityTriangle,
} from '../../../physics/rotor.js';
import { type CoreFunction, defineFunction, defineKind, type Topic } from './define.js';

const TRIANGLE = defineKind<VelocityTriangle>('velocity triangle');
const ENDS = { inlet: TRIANGLE, outlet: TRIANGLE };

const defineReading = (summary: string, gives: string, read: (triangle: VelocityTriangle) => number): CoreFunction =>
  defineFunction(summary, { takes: { triangle: TRIANGLE }, gives }, ({ triangle }) => read(triangle));

export const ROTORS: Topic = {
  title: 'Pumps and turbines',
  kinds: { [TRIANGLE]: "the blade's velocity and the fluid's, at the inlet or the outlet of a rotor" },
  functions: {
    velocities: defineFunction(
      'Closes a triangle by its whirl, its blade angle to the backward tangent, or its guide angle to the forward one.',
      {
        takes: { u: 'm/s', V_f: 'm/s', 'V_w?': 'm/s', 'beta?': 'deg', 'alpha?': 'deg' },
        oneOf: ['V_w', 'beta', 'alpha'],
        gives: TRIANGLE,
      },
      ({ u, V_f, V_w = 0, beta, alpha }) => {
        if (beta !== undefined) return closeByBladeAngle(u, V_f, beta);
        return alpha === undefined ? { u, flow: V_f, whirl: V_w } : closeByGuideAngle(u, V_f, alpha);
      },
    ),
    whirl: defineReading('Gives the absolute velocity in the direction of the blades.', 'm/s', ({ whirl }) => whirl),
    absoluteSpeed: defineReading("Gives the fluid's speed.", 'm/s', findAbsoluteSpeed),
    relativeSpeed: defineReading("Gives the fluid's speed relative to the blades.", 'm/s', findRelativeSpeed),
    bladeAngle: defineReading(
      'Gives the angle of the relative velocity to the backward tangent.',
      'deg',
      findBladeAngle,
    ),
    guideAngle: defineReading(
      'Gives the angle of the absolute velocity to the forward tangent.',
      'deg',
      findGuideAngle,
    ),
    rotorPower: defineFunction(
      'Gives the power that the rotor gives the fluid, from its gain of angular momentum.',
      { takes: { ...ENDS, Q: 'm^3/s', 'rho?': 'kg/m^3' }, gives: 'W' },
      ({ inlet, outlet, Q, rho }, { waterDensity }) => (rho ?? waterDensity) * Q * findWorkByMomentum(inlet, outlet),
    ),
    rotorHead: defineFunction(
      'Gives the head that the rotor gives the fluid, from the energy equation in the rotating frame.',
      { takes: ENDS, gives: 'm' },
      ({ inlet, outlet }, { g }) => findWorkByEnergy(inlet, outlet) / g,
    ),
    rotorStaticHead: defineFunction(
      'Gives the part of that head which is a rise of pressure and height.',
      { takes: ENDS, gives: 'm' },
      ({ inlet, outlet }, { g }) => findStaticRise(inlet, outlet) / g,
    ),
  },
};
