import { readFileSync } from 'node:fs';
import { markQuestion } from '../../src/core/marking/mark-question.js';
import { resolvePolicy } from '../../src/core/marking/policy.js';
import { composeWorking } from '../../src/core/variant/working.js';
import { problemFrom, variantsOf } from './problems.js';

export const readFixture = (name) => readFileSync(`test/fixtures/units/${name}`, 'utf8');

/** Compiles a problem that prints all its givens. By default it asks for its last step. */
export function makeProblem({ given, steps, ask = [Object.keys(steps).at(-1)], edition = 2, friction, ...rest }) {
  const definition = {
    title: 'Test',
    statement: Object.keys(given)
      .map((symbol) => `Take {{${symbol}}}.`)
      .join(' '),
    given: Object.fromEntries(Object.entries(given).map(([symbol, value]) => [symbol, toGiven(value)])),
    steps: Object.fromEntries(Object.entries(steps).map(([symbol, step]) => [symbol, { why: 'Work.', ...step }])),
    ask: ask.map((part) => ({ marks: 1, text: 'Find it.', ...(typeof part === 'string' ? { for: part } : part) })),
    ...rest,
  };
  return problemFrom(JSON.stringify(definition), friction, edition);
}

function toGiven(value) {
  if (typeof value !== 'string') return value;
  const [number, ...unit] = value.split(' ');
  return { is: Number(number), unit: unit.join(' ') };
}

export const makeVariant = (outline) => variantsOf(makeProblem(outline), 1)[0];

export const markAnswers = (variant, ...typed) =>
  markQuestion(variant, typed, { policy: resolvePolicy({}, variant.problem) });

export const findWorkedStep = (variant, symbol) =>
  composeWorking(variant)
    .parts.flat()
    .find((step) => step.symbol === symbol);
