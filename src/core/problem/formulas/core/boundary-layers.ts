import { findBlasiusProfile } from '../../../physics/blasius.js';
import { defineFunction, type Topic } from './define.js';

export const BOUNDARY_LAYERS: Topic = {
  title: 'Boundary layers',
  functions: {
    blasius: defineFunction(
      "Gives u/U at η = y √(U/νx), by marching Blasius's equation.",
      { takes: { eta: '' }, gives: '', passes: 10 },
      ({ eta }) => findBlasiusProfile(eta).velocity,
    ),
    blasiusSlope: defineFunction(
      'Gives the derivative of u/U with respect to η.',
      { takes: { eta: '' }, gives: '', passes: 10 },
      ({ eta }) => findBlasiusProfile(eta).slope,
    ),
    rounded: defineFunction(
      'Rounds a pure number to significant figures, so that an exact constant becomes the one that a question prints.',
      { takes: { value: '', figures: '' }, gives: '' },
      ({ value, figures }) => (figures >= 1 && figures <= 15 ? Number(value.toPrecision(figures)) : undefined),
    ),
  },
};
