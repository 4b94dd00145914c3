import {
  bringToRest,
  crossShock,
  findChokedState,
  findDensity,
  findMassFlux,
  findSoundSpeed,
  flowToMach,
  flowToPressure,
  type GasState,
} from '../../../physics/gas.js';
import { type CoreFunction, defineFunction, defineKind, type Topic } from './define.js';

const STATE = defineKind<GasState>('gas state');
const AIR = { k: 1.4, R: 287 };

const defineReading = (summary: string, gives: string, read: (state: GasState) => number): CoreFunction =>
  defineFunction(summary, { takes: { state: STATE }, gives }, ({ state }) => read(state));

const defineChange = (
  summary: string,
  passes: number,
  change: (state: GasState) => GasState | undefined,
): CoreFunction =>
  defineFunction(summary, { takes: { state: STATE }, gives: STATE, passes }, ({ state }) => change(state));

export const GASES: Topic = {
  title: 'Compressible flow',
  kinds: { [STATE]: 'the absolute pressure, the temperature and the speed of a perfect gas at one place' },
  functions: {
    gasState: defineFunction(
      'Describes a gas that is at rest unless `V` or `Ma` is given, with k = 1.4 and R = 287 J/(kg K) by default.',
      {
        takes: { p: 'Pa', T: 'K', 'V?': 'm/s', 'Ma?': '', 'k?': '', 'R?': 'J/(kg K)' },
        atMostOneOf: ['V', 'Ma'],
        gives: STATE,
      },
      ({ p, T, V = 0, Ma, k = AIR.k, R = AIR.R }) => {
        const state = { p, T, V, k, R };
        if (!(p > 0 && T > 0 && k > 1 && R > 0)) return undefined;
        return Ma === undefined ? state : { ...state, V: Ma * findSoundSpeed(state) };
      },
    ),
    atPressure: defineFunction(
      'Takes the gas to another pressure without loss; above its stagnation pressure it has no speed.',
      { takes: { p: 'Pa', state: STATE }, gives: STATE },
      ({ p, state }) => flowToPressure(state, p),
    ),
    atMach: defineFunction(
      'Takes the gas to another Mach number without loss.',
      { takes: { Ma: '', state: STATE }, gives: STATE, passes: 30 },
      ({ Ma, state }) => flowToMach(state, Ma),
    ),
    atRest: defineChange('Brings the gas to rest without loss.', 1, bringToRest),
    choked: defineChange('Takes the gas to the pressure at which its mass flux is greatest.', 30, findChokedState),
    behindShock: defineChange(
      'Takes the gas through a normal shock, by mass, momentum, energy and state.',
      10,
      crossShock,
    ),
    pressureOf: defineReading('Gives the absolute pressure.', 'Pa', ({ p }) => p),
    temperatureOf: defineReading('Gives the absolute temperature.', 'K', ({ T }) => T),
    densityOf: defineReading('Gives the density.', 'kg/m^3', findDensity),
    speedOf: defineReading('Gives the speed.', 'm/s', ({ V }) => V),
    soundSpeed: defineReading('Gives √(dp/dρ) at constant entropy.', 'm/s', findSoundSpeed),
    machOf: defineReading('Gives the Mach number.', '', (state) => state.V / findSoundSpeed(state)),
    massFlux: defineReading('Gives the mass flow through each unit of area.', 'kg/(m^2 s)', findMassFlux),
  },
};
