// Works formulas of the reference core without a problem file round them.
import { InputError } from '../../src/core/common/errors.js';
import { startScope } from '../../src/core/problem/constants.js';
import { compileExpression } from '../../src/core/problem/formulas/compile.js';
import { measureEffort } from '../../src/core/problem/formulas/effort.js';
import { parseFormula } from '../../src/core/problem/formulas/parse.js';
import { mapChildren } from '../../src/core/problem/formulas/syntax.js';
import { parseUnit } from '../../src/core/quantities/units.js';

/** Splits a text such as `2.5 m/s` into its number and its unit. */
export function readValue(text) {
  const [number, ...unit] = text.trim().split(' ');
  return { value: Number(number), unit: parseUnit(unit.join(' ')) };
}

/** @param givens A text such as `h = 2 m, S = 0.8`. */
export function openBench(givens = '') {
  const scope = startScope('SI');
  const units = new Map(Object.entries({ pi: parseUnit(''), g: parseUnit('m/s^2'), rho_w: parseUnit('kg/m^3') }));
  const models = new Map();
  const expand = (node) => (node.type === 'symbol' && models.get(node.name)) || mapChildren(node, expand);
  function set(name, si, unit) {
    scope.set(name, si);
    units.set(name, unit);
  }
  function dimensionOf(name) {
    if (!units.has(name)) throw new InputError(`"${name}" is not a symbol of this problem.`, '');
    return units.get(name).dimension;
  }
  function compile(source) {
    const expression = expand(parseFormula(source));
    measureEffort(expression);
    return compileExpression(expression, { core: true, dimensionOf, unknown: dimensionOf });
  }
  for (const [name, text] of givens
    .split(', ')
    .filter(Boolean)
    .map((given) => given.split(' = '))) {
    const { value, unit } = readValue(text);
    set(name, value * unit.factor, unit);
  }
  return {
    scope,
    set,
    compile,
    work: (source) => compile(source).run(scope),
    addModel: (name, source) => models.set(name, expand(parseFormula(source))),
  };
}
