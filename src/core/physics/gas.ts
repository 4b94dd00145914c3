// Steady, adiabatic, one-dimensional flow of a perfect gas. Only these laws are used, and no formula in the Mach number:
// state, p = ρRT; energy, c_p T + V²/2 is constant; entropy, ds = c_p dT/T − R dp/p; and across a shock, mass and momentum.
import { differentiate } from './numerics/differences.js';
import { locateMaximum } from './numerics/extremes.js';
import { findSignChange } from './roots.js';

/** The pressure and temperature are static and absolute. */
export interface GasState {
  readonly p: number;
  readonly T: number;
  readonly V: number;
  readonly k: number;
  readonly R: number;
}

export function findDensity({ p, T, R }: GasState): number {
  return p / (R * T);
}

export function findMassFlux(state: GasState): number {
  return findDensity(state) * state.V;
}

/** Returns c = √(dp/dρ) at constant entropy. */
export function findSoundSpeed(state: GasState): number {
  const findDensityAt = (p: number): number => p / (state.R * findIsentropicTemperature(state, p));
  return differentiate(findDensityAt, state.p) ** -0.5;
}

/** Returns the state that the gas reaches without loss at pressure p. Above the stagnation pressure its speed is NaN. */
export function flowToPressure(state: GasState, p: number): GasState {
  const T = findIsentropicTemperature(state, p);
  return { ...state, p, T, V: findSpeed(state, T) };
}

export function bringToRest(state: GasState): GasState {
  return { ...flowToTemperature(state, findStagnationTemperature(state)), V: 0 };
}

/** Returns the state that the gas reaches without loss at a Mach number up to about 50. */
export function flowToMach(state: GasState, Ma: number): GasState {
  const findStateAt = (V: number): GasState => ({
    ...flowToTemperature(state, findStagnationTemperature(state) - (V * V) / (2 * findHeatCapacity(state))),
    V,
  });
  const findExcess = (square: number): number => square - (Ma * findSoundSpeed(findStateAt(Math.sqrt(square)))) ** 2;
  const limit = findSpeed(state, 0.001 * findStagnationTemperature(state));
  return findStateAt(Ma >= 0 ? Math.sqrt(findSignChange(findExcess, 0, limit * limit)) : Number.NaN);
}

/** Returns the state in which the mass flux is greatest, which is that at the throat of a choked nozzle. */
export function findChokedState(state: GasState): GasState {
  const findFlux = (p: number): number => findMassFlux(flowToPressure(state, p));
  return flowToPressure(state, locateMaximum(findFlux, 0, bringToRest(state).p));
}

/** Returns the state behind a normal shock, or undefined if the flow is too slow to have one. */
export function crossShock(state: GasState): GasState | undefined {
  const flux = findMassFlux(state);
  function findStateAt(V: number): GasState {
    const p = state.p + flux * (state.V - V);
    return { ...state, p, T: (p * V) / (flux * state.R), V };
  }
  // Dividing by the fall in speed removes the root at which nothing changes.
  const findEnergyGain = (V: number): number =>
    (findStagnationTemperature(findStateAt(V)) - findStagnationTemperature(state)) / (state.V - V);
  const V = findSignChange(findEnergyGain, 0, state.V * (1 - 1e-5));
  return V > 0 ? findStateAt(V) : undefined;
}

function findHeatCapacity({ k, R }: GasState): number {
  return (k * R) / (k - 1);
}

function findStagnationTemperature(state: GasState): number {
  return state.T + state.V ** 2 / (2 * findHeatCapacity(state));
}

function findIsentropicTemperature(state: GasState, p: number): number {
  return state.T * Math.exp((state.R * Math.log(p / state.p)) / findHeatCapacity(state));
}

function flowToTemperature(state: GasState, T: number): GasState {
  const p = state.p * Math.exp((findHeatCapacity(state) * Math.log(T / state.T)) / state.R);
  return { ...state, p, T, V: findSpeed(state, T) };
}

/** At the stagnation state, rounding may leave the temperature a little above the greatest that there can be. */
function findSpeed(state: GasState, T: number): number {
  const fall = findStagnationTemperature(state) - T;
  return fall < 0 && fall > -1e-12 * T ? 0 : Math.sqrt(2 * findHeatCapacity(state) * fall);
}
