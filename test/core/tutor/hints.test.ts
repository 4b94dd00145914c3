import { describe, expect, test } from 'vitest';
import { resolvePolicy } from '../../../src/core/marking/policy.js';
import { findPosition, mergeWrittenParts } from '../../../src/core/problem/asked-parts.js';
import { listStepsBehind } from '../../../src/core/problem/roots.js';
import { findConsistentUnit } from '../../../src/core/quantities/systems.js';
import { listHints } from '../../../src/core/tutor/hints.js';
import { markPractice } from '../../../src/core/tutor/mark-practice.js';
import { findPartToAnswerFirst } from '../../../src/core/tutor/spoilers.js';
import { drawVariant } from '../../../src/core/variant/draw.js';
import { composeQuestion } from '../../../src/core/variant/question.js';
import { composeWorking } from '../../../src/core/variant/working.js';
import { list } from '../../../src/course/bank/bank.js';
import { calculate } from '../../support/calculator.js';
import { edited, FIXED_GIVENS, FLUIDS, fromBank, problemFrom, TANK, variantsOf } from '../../support/problems.js';

const writeParagraph = (each) => (typeof each === 'string' ? each : [each.symbol, ...each.sides].join(' = '));
const listHintsAt = (variant, index, marks) => listHints(variant, findPosition(variant.problem, index), marks);
const writeHints = (...args) => listHintsAt(...args).map(({ paragraphs }) => paragraphs.map(writeParagraph).join('\n'));
const markAll = (variant, typed) =>
  markPractice(
    variant,
    mergeWrittenParts(variant.problem, typed, () => ''),
    { policy: resolvePolicy({}, variant.problem) },
  );
const FIXED_TANK = edited(FIXED_GIVENS);
const drawTank = (edits = []) => variantsOf(problemFrom(edited(edits, FIXED_TANK)), 1)[0];

test('the ladder goes from the principle to the formula to the numbers, and only the last is decisive', () => {
  const variant = drawTank([['why: Torricelli.', 'principle: [Energy is conserved.]\n    why: Torricelli.']]);
  expect(writeHints(variant, 0)).toEqual([
    'Energy is conserved.',
    'Torricelli.\nV = \\sqrt{2 \\,g \\,h}',
    'V = \\sqrt{2 \\times 9.81 \\times 5}\nThis gives $V$ in m/s.',
  ]);
  expect(listHints(variant, 0).map(({ isDecisive }) => isDecisive)).toEqual([false, false, true]);
});

test('with no principle, the reason for the step comes first', () => {
  expect(writeHints(drawTank(), 0).slice(0, 2)).toEqual(['Torricelli.', 'V = \\sqrt{2 \\,g \\,h}']);
});

test('an earlier answer stays a symbol until the student has it right, and is then put in as they gave it', () => {
  const variant = drawTank();
  const writeNumbers = (typed) => writeHints(variant, 1, markAll(variant, [typed, '']))[2];
  expect(writeNumbers('')).toContain('\\frac{V \\times \\pi \\times 0.04^{2}}{4}');
  expect(writeNumbers('7.00')).toBe(writeNumbers(''));
  expect(writeNumbers('9.95')).toContain('\\frac{9.95 \\times \\pi \\times 0.04^{2}}{4}');
});

test("an author's quotation of an earlier result, or repeat of its formula, becomes its symbol", () => {
  const variant = drawTank([
    ['why: Continuity.', 'why: "The speed is {{V}}, so $Q = {{V}} A$."'],
    ['is: V * pi', 'is: sqrt(2 * g * h) * pi'],
  ]);
  const [principle, ...rest] = writeHints(variant, 1);
  expect(principle).toBe('The speed is $V$, so $Q = {V} A$.');
  expect(rest.join()).not.toContain('sqrt');
});

test("hints that would name an earlier part's word wait for that part to be answered", () => {
  const text = edited(
    [
      [
        '  Q:\n    why: Continuity.',
        '  pace:\n    why: Compare.\n    cases: { slow: "V < 1 [m/s]", fast: otherwise }\n  Q:\n    why: The jet is fast.',
      ],
      ['  - for: Q', '  - { for: pace, marks: 1, text: Say which. }\n  - for: Q'],
    ],
    TANK,
  );
  const [variant] = variantsOf(problemFrom(text), 1);
  expect([findPartToAnswerFirst(variant, 2, []), findPartToAnswerFirst(variant, 2, [false, true])]).toEqual([1, -1]);
  expect(writeHints(variant, 1)[1]).toMatch(/slow if \$V < 1.*; otherwise fast/);
});

test('a concept question rules out a false option, and gives no fact on the point of any option', () => {
  for (const student of 'ABCDEFGH') {
    const variant = drawVariant(problemFrom(FLUIDS), { seed: '', student });
    const hints = writeHints(variant, 0);
    expect(variant.statements['ABCD'.indexOf(/^It is not (.)/.exec(hints.at(-1))[1])].right).toBe(false);
    for (const { text } of variant.statements) expect(hints[0]).not.toContain(text);
    if (variant.statements.some(({ text }) => text.startsWith('Air'))) expect(hints[0]).not.toContain('Air');
  }
});

function listNumbers(text) {
  const plain = text.replace(/\\,|(?<=\d)\s(?=\d{3})/g, '').replace(/\\times10\^\{(-?\d+)\}/g, 'e$1');
  return (plain.replace(/[_^](\{[^}]*\}|\w)/g, '').match(/\d+(\.\d+)?(e-?\d+)?/g) ?? []).map(Number);
}

describe.each([1, 2])('over the whole bank of edition %i', (edition) => {
  const drawn = list({ edition })
    .filter(({ kind }) => kind !== 'written')
    .map(({ id }) => {
      const problem = fromBank(id, 'darcy', edition);
      return ['A', 'B', 'C'].map((student) => drawVariant(problem, { seed: '', student }));
    });
  const numeric = drawn.filter(([{ kind }]) => kind === 'numeric');
  const laterParts = numeric.flatMap((variants) =>
    variants[0].problem.parts.slice(1).map((_, at) => {
      const { problem } = variants[0];
      const earlier = problem.parts.slice(0, at + 1).flatMap(({ step }) => listStepsBehind(problem, step));
      return { variants, index: at + 1, earlier: [...new Set(earlier)], name: `${problem.id} ${at + 1}` };
    }),
  );

  test('every part has hints, and none is empty', () => {
    for (const [variant] of drawn)
      for (const index of variant.problem.parts.keys()) {
        const hints = writeHints(variant, index);
        expect(hints.length, variant.problem.id).toBeGreaterThanOrEqual(variant.kind === 'numeric' ? 2 : 1);
        expect(hints.filter((text) => !/\w/.test(text) || /undefined|NaN/.test(text))).toEqual([]);
      }
  });

  test('no hint changes when every result is replaced', () => {
    for (const [variant] of numeric) {
      const values = new Map([...variant.values, ...variant.problem.steps.map(({ symbol }) => [symbol, 777])]);
      for (const index of variant.answers.keys())
        expect(writeHints({ ...variant, values, answers: [] }, index)).toEqual(writeHints(variant, index));
    }
  });

  test("no hint holds the value of an earlier part, or of a step in that part's working", () => {
    const isShown = (variant, index, { symbol, unit }) => {
      const { statement, data, parts } = composeQuestion(variant);
      const printed = listNumbers([statement, data, ...parts.map(({ text }) => text)].join(' '));
      const units = [unit, findConsistentUnit(unit.dimension, variant.problem.system)];
      const sizes = units.map(({ factor }) => Math.abs(variant.values.get(symbol) / factor));
      return listNumbers(writeHints(variant, index).join(' ')).some(
        (number) => !printed.includes(number) && sizes.some((size) => Math.abs(number / size - 1) < 0.005),
      );
    };
    // A number may match by chance on one variant, but not on all three.
    const leaks = laterParts.flatMap(({ variants, index, earlier, name }) =>
      earlier
        .filter((step) => !step.cases && variants.every((variant) => isShown(variant, index, step)))
        .map(({ symbol }) => `${name} ${symbol}`),
    );
    expect(laterParts.length).toBeGreaterThan(150);
    expect(leaks).toEqual([]);
  });

  test("no hint holds an earlier part's working", () => {
    const squash = (tex) =>
      tex
        .replace(/\\,|\\left|\\right|\s/g, '')
        .replaceAll('dfrac', 'frac')
        .replace(/([_^])\{(\w)\}/g, '$1$2');
    const leaks = laterParts.flatMap(({ variants: [variant], index, earlier, name }) => {
      const hints = squash(writeHints(variant, index).join('\n'));
      return composeWorking(variant)
        .parts.flat()
        .filter(({ symbol }) => earlier.some((step) => step.symbol === symbol))
        .flatMap(({ equations, trials }) => (trials ? [] : equations))
        .map(({ symbol, sides }) => `${symbol}=${sides[0]}`)
        .filter((equation) => hints.includes(squash(equation)))
        .map((equation) => `${name} ${equation}`);
    });
    expect(leaks).toEqual([]);
  });

  test('keyed into a calculator, the numbers give the result of their step', () => {
    let count = 0;
    for (const [variant] of numeric) {
      const marks = markAll(
        variant,
        variant.answers.map(({ key, part }) => (part.step.cases ? key.text : key.value.toExponential(8))),
      );
      for (const index of variant.answers.keys())
        for (const { symbol, sides } of listHintsAt(variant, index, marks)[2]?.paragraphs ?? []) {
          const step = variant.problem.steps.find(({ tex, why }) => why && tex === symbol);
          const hasSymbols = /[a-z]/i.test(
            sides?.[0].replace(/\\(frac|sqrt|times|left|right|pi|circ|sin|cos|tan|log|ln)/g, ''),
          );
          if (!step || step.iteration || hasSymbols) continue;
          const exact =
            variant.values.get(step.symbol) / findConsistentUnit(step.unit.dimension, variant.problem.system).factor;
          expect(Math.abs(calculate(sides[0]) - exact), `${variant.problem.id} ${symbol}`).toBeLessThanOrEqual(
            2e-3 * Math.abs(exact) + 1e-6,
          );
          count++;
        }
    }
    expect(count).toBeGreaterThan(200);
  });
});
