import { InputError } from '../../../common/errors.js';
import { countGroups, findExponents, type Powers } from '../../../physics/similarity.js';
import { ANGLE, PURE } from '../../../quantities/dimensions.js';
import { type Compiled, describeKind, type Scope } from '../compiled.js';
import type { Expression } from '../syntax.js';
import { defineArgument, getDimension, requireDimension } from './bound-variables.js';
import type { CoreForm, Topic } from './define.js';

interface Analysis {
  readonly values: readonly Expression[];
  readonly compileQuantity: (value: Expression) => Compiled;
  readonly refuse: (reason: string) => never;
}

function defineAnalysis(
  usage: string,
  summary: string,
  fewest: number,
  analyse: (call: Analysis) => Compiled,
): CoreForm {
  const compileCall: CoreForm['compile'] = ({ name, args }, { vocabulary, compile }) => {
    function refuse(reason: string): never {
      throw new InputError(`"${name}" ${reason}.`, `Write ${usage}.`);
    }
    function compileQuantity(value: Expression): Compiled {
      const compiled = compile(value, vocabulary);
      if (typeof compiled.kind === 'string') refuse(`cannot tell the dimensions of ${describeKind(compiled.kind)}`);
      return compiled as Compiled;
    }
    if (args.length < fewest) refuse('has been given too few values');
    return analyse({ values: args.map(({ value }) => value), compileQuantity, refuse });
  };
  return { usage, summary, compile: compileCall };
}

/** An angle is a pure number in a dimensionless group. */
function listPowers(quantity: Compiled): Powers {
  return getDimension(quantity).map((power, base) => (ANGLE[base] ? 0 : power));
}

function requireExponents(variable: Compiled, repeaters: readonly Compiled[]): number[] {
  const exponents = findExponents(listPowers(variable), repeaters.map(listPowers));
  if (exponents) return exponents;
  if (countGroups(repeaters.map(listPowers)) > 0)
    throw new InputError('These repeating variables form a dimensionless group among themselves.', 'Leave one out.');
  throw new InputError(
    `No powers of these repeating variables cancel the dimensions of ${describeKind(variable.kind)}.`,
    'Add one that has the missing dimension, such as a density for mass.',
  );
}

function compileCount({ values, compileQuantity }: Analysis): Compiled {
  const count = countGroups(values.map(compileQuantity).map(listPowers));
  return { kind: PURE, run: () => count };
}

function compileExponent({ values: [position, ...others], compileQuantity, refuse }: Analysis): Compiled {
  const [variable, ...repeaters] = others.map(compileQuantity);
  const index = position?.type === 'number' && !position.unit ? position.value - 1 : -1;
  if (!repeaters[index]) refuse(`must begin with a whole number from 1 to ${repeaters.length}`);
  const exponent = requireExponents(variable as Compiled, repeaters)[index] as number;
  return { kind: PURE, run: () => exponent };
}

function compileScaling({ values: [first, ...others], compileQuantity, refuse }: Analysis): Compiled {
  const variable = compileQuantity(first as Expression);
  const pairs = others.map((pair) => {
    if (pair.type !== 'call' || pair.name !== 'pair' || pair.args.length !== 2)
      return refuse('needs each repeating variable as a pair of values');
    const [here, there] = pair.args.map(({ value }) => compileQuantity(value)) as [Compiled, Compiled];
    requireDimension(there, here.kind, 'the second of a pair');
    return { here, there };
  });
  const exponents = requireExponents(
    variable,
    pairs.map(({ here }) => here),
  );
  const run = (scope: Scope): number =>
    pairs.reduce(
      (value, { here, there }, index) => value * (here.run(scope) / there.run(scope)) ** (exponents[index] as number),
      variable.run(scope),
    );
  return { kind: variable.kind, run };
}

export const SIMILARITY: Topic = {
  title: 'Dimensional analysis',
  forms: {
    groupCount: defineAnalysis(
      'groupCount(variable, ...)',
      'Gives the number of independent dimensionless groups of the variables.',
      1,
      compileCount,
    ),
    groupExponent: defineAnalysis(
      'groupExponent(n, variable, repeater, ...)',
      'Gives the exponent of the nth repeater, in the group that has the variable to the power 1.',
      3,
      compileExponent,
    ),
    scaled: defineAnalysis(
      'scaled(variable, pair(here, there), ...)',
      'Gives the value in a similar system that keeps the group of the variable and these repeaters the same.',
      2,
      compileScaling,
    ),
    pair: defineArgument(
      'pair(here, there)',
      "Gives a repeater's value in the system that is known, and in the other.",
      'Use it in scaled(variable, pair(here, there), ...).',
    ),
  },
};
