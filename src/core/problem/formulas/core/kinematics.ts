import { differentiateAlongPath, findCirculation, findFlowAcross, type Velocity } from '../../../physics/kinematics.js';
import type { Outline } from '../../../physics/outline.js';
import { combineDimensions } from '../../../quantities/dimensions.js';
import { parseUnit } from '../../../quantities/units.js';
import type { Compiled, Scope } from '../compiled.js';
import type { Expression } from '../syntax.js';
import {
  bindVariables,
  compileSystem,
  defineOperator,
  getDimension,
  type Operation,
  requireDimension,
  requireQuantity,
} from './bound-variables.js';
import type { Topic } from './define.js';
import { OUTLINE } from './outlines.js';

function compileMaterialDerivative(operation: Operation): Compiled {
  const { variable, inner, findStarts, place, findRates } = compileSystem(operation);
  const quantity = requireQuantity(operation, operation.compileTrial(operation.formulas[0] as Expression, inner));
  function run(scope: Scope): number {
    const trial = new Map(scope);
    const now = (variable.limits[0] as Compiled).run(scope);
    const start = findStarts(scope);
    const velocity = findRates(place(trial, now, start));
    return differentiateAlongPath((t, position) => quantity.run(place(trial, t, position)), now, start, velocity);
  }
  return { kind: combineDimensions(getDimension(quantity), variable.dimension, -1), run };
}

function compileLineIntegral(operation: Operation, law: (velocity: Velocity, outline: Outline) => number): Compiled {
  const { operator, variables, formulas, limits, vocabulary } = operation;
  const [xName, yName] = variables as [string, string];
  const { dimension } = parseUnit('m');
  const inner = bindVariables(
    vocabulary,
    variables.map((name) => ({ name, dimension })),
  );
  const [u, v] = formulas.map((formula) => operation.compileTrial(formula, inner)) as [Compiled, Compiled];
  const path = operation.compile(limits[0] as Expression, vocabulary);
  for (const component of [u, v])
    requireDimension(component, parseUnit('m/s').dimension, `a velocity of "${operator}"`);
  requireDimension(path, OUTLINE, `the path of "${operator}"`);
  function run(scope: Scope): number {
    const trial = new Map(scope);
    const outline = path.run(scope) as Outline | number;
    if (typeof outline === 'number') return Number.NaN;
    return law(({ x, y }) => [u.run(trial.set(xName, x).set(yName, y)), v.run(trial)], outline);
  }
  return { kind: parseUnit('m^2/s').dimension, run };
}

export const KINEMATICS: Topic = {
  title: 'Kinematics',
  forms: {
    materialDerivative: defineOperator(
      'materialDerivative',
      'Gives the rate at which the formula changes for a particle, whose coordinates are the states.',
      compileMaterialDerivative,
    ),
    circulation: defineOperator(
      'circulation',
      'Integrates the velocity along the outline, and then straight back to its start.',
      (operation) => compileLineIntegral(operation, findCirculation),
    ),
    flowAcross: defineOperator(
      'flowAcross',
      'Gives the flow per unit width that crosses the outline from its left to its right.',
      (operation) => compileLineIntegral(operation, findFlowAcross),
    ),
  },
};
