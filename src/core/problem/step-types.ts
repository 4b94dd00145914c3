// These types describe the ways of working a step other than by one plain formula.
import type { Dimension } from '../quantities/dimensions.js';
import type { Unit } from '../quantities/units.js';
import type { Formula, Named } from './problem.js';

/** One side of an equation. */
export interface Side extends Formula {
  readonly dimension: Dimension;
}

export type Sides = readonly [left: Side, right: Side];
export type Bounds = readonly [Formula, Formula];

/** A quantity that is worked out afresh in each trial. */
export interface Repeated extends Named {
  readonly formula: Formula;
}

/** How a step is found by trial. */
export interface Iteration {
  /** The first value to try. Only a step that solves an equation may have none. */
  readonly guess?: Formula;
  readonly repeat: readonly Repeated[];
  /**
   * The equation that the step solves. The step's formula then gives the left side less the right. Without one, the
   * formula gives the next value to try.
   */
  readonly sides?: Sides;
  /** The values between which the root lies. Without them it is positive. */
  readonly between?: Bounds;
}

export interface StepMethod {
  readonly iteration?: Iteration;
  /** For a formula that holds only in certain units: those units. Its result is a number of the step's own unit. */
  readonly numbersIn?: readonly Unit[];
}

/** Another formula for one step or given. */
export interface Replacement extends Pick<Iteration, 'sides' | 'between'> {
  readonly symbol: string;
  readonly formula: Formula;
  /** Whether it acts inside the trials of a step, and not on their result. */
  readonly iterate: boolean;
  /** The quantity of the trials whose formula it replaces. `symbol` is then the step that has those trials. */
  readonly repeated?: string;
  /** The number of significant figures to which its result is rounded, as a reading from a chart is. */
  readonly figures?: number;
}
