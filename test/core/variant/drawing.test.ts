import { expect, test } from 'vitest';
import { composeQuestion } from '../../../src/core/variant/question.js';
import { composeWorking } from '../../../src/core/variant/working.js';
import { texToText } from '../../../src/outputs/html/plain-text.js';
import { edited, fromBank, problemFrom, TANK, variantsOf } from '../../support/problems.js';

const three = (x) => Number((x * (1 + 1e-12)).toPrecision(3));
const given = (variant, symbol) => variant.givens.quantities.get(symbol);

test('the key follows from a derived given as it is printed', () => {
  const problem = problemFrom(
    edited([
      [
        '  h: { from: 1, to: 9, step: 0.01, unit: m }',
        '  z: { from: 1, to: 9, step: 0.01, unit: m }\n  h: { is: z * pi, unit: m }',
      ],
    ]),
  );
  for (const variant of variantsOf(problem, 50)) {
    expect(given(variant, 'h').text).toMatch(/^(\d\.\d\d|\d\d\.\d) m$/);
    expect(variant.answers[0].key.value).toBeCloseTo(Math.sqrt(19.62 * Number.parseFloat(given(variant, 'h').text)), 6);
  }
});

test('the constants that are used are printed', () => {
  expect(composeQuestion(variantsOf(problemFrom(TANK), 1)[0]).data).toMatch(/^Take \$g = 9\.81[^$]*\$\.$/);
  expect(composeQuestion(variantsOf(fromBank('jack-load'), 1)[0]).data).toContain('rho_{w} = 1000');
});

test('steps that differ from the core by two parts in a million stop the draw', () => {
  expect(() => variantsOf(problemFrom(edited([['d^2 / 4', 'd^2 / 4.000008']])), 1)).toThrow(
    /line 17: The two routes to Q disagree/,
  );
});

test('conditions on steps hold, and running out names the one that failed most', () => {
  const requiring = (...conditions) =>
    problemFrom(edited([['steps:', `require:\n${conditions.map((line) => `  - ${line}\n`).join('')}steps:`]]));
  expect(
    Math.max(...variantsOf(requiring('V < 8 [m/s]'), 200).map(({ answers }) => answers[0].key.value)),
  ).toBeLessThan(8);
  expect(() => variantsOf(requiring('d < 40 [mm]', 'V > 20 [m/s]'), 1)).toThrow(
    /line 8: No variant .* "V > 20 \[m\/s\]" failed in 3000/,
  );
});

test('a band is 1% unless that would fail a careful student', () => {
  const widths = variantsOf(fromBank('manometer-differential'), 400).map((variant) => {
    const [A, B, h1, h2, h3] = ['S_A', 'S_B', 'h_1', 'h_2', 'h_3'].map((symbol) => given(variant, symbol).value);
    const { key, accept } = variant.answers[1];
    for (const g of [9.81, 9.8]) {
      const rounded = three(three((g * (A * h1 + 13.6 * h2)) / 1000) - three((g * B * h3) / 1000));
      expect(rounded).toBeGreaterThanOrEqual(accept.min);
      expect(rounded).toBeLessThanOrEqual(accept.max);
    }
    return (accept.max - key.value) / key.value;
  });
  expect(Math.min(...widths)).toBeGreaterThanOrEqual(0.01);
  expect(widths.filter((width) => width < 0.011).length).toBeGreaterThan(360);
  expect(Math.max(...widths)).toBeGreaterThan(0.012);
});

test('a declared method widens the band, but never past 5%', () => {
  const chart = (error) => problemFrom(`${TANK}alternatives:\n  - { name: Chart, step: V, is: ${error} * V }\n`);
  for (const { answers } of variantsOf(chart(1.03), 50))
    expect(answers[0].accept.max / answers[0].key.value).toBeGreaterThan(1.0299);
  expect(() => variantsOf(chart(1.06), 1)).toThrow('would differ by more than 5%');
});

test('a tolerance changes the band and not the numbers', () => {
  const [[usual], [wide]] = [{}, { tolerance: 0.08 }].map((options) => variantsOf(problemFrom(TANK), 1, options));
  expect(wide.givens.quantities).toEqual(usual.givens.quantities);
  expect(wide.answers[1].accept.max / wide.answers[1].key.value).toBeCloseTo(1.08, 2);
});

test('a mistake is run through the later steps, and edition 1 drops it when it lands near the band', () => {
  const [{ answers }] = variantsOf(
    problemFrom(`${TANK}  - { step: V, is: 1.015 * V, say: Too near. }\n`, 'darcy', 1),
    1,
  );
  for (const { key, mistakes } of answers) {
    expect(mistakes).toHaveLength(1);
    expect(mistakes[0].value / key.value).toBeCloseTo(Math.SQRT1_2, 7);
  }
});

test('adding a given leaves the others as they were', () => {
  const [before, after] = [TANK, edited([['given:', 'given:\n  a: { from: 1, to: 99, step: 1 }']])].map((text) =>
    variantsOf(problemFrom(text), 20),
  );
  expect(after.map((variant) => given(variant, 'd').text)).toEqual(before.map((variant) => given(variant, 'd').text));
});

test("Fanning's convention changes the printed f, the formula and the working, and not the answer", () => {
  const [[darcy], [fanning]] = ['darcy', 'fanning'].map((friction) =>
    variantsOf(fromBank('series-pipes-discharge', friction), 1),
  );
  expect(given(fanning, 'f_2').value * 4).toBeCloseTo(given(darcy, 'f_2').value, 12);
  expect(fanning.answers[1].key.value).toBeCloseTo(darcy.answers[1].key.value, 6);
  expect(composeQuestion(fanning).data).toMatch(/Fanning.*h_f = 4f/);
  expect(composeQuestion(darcy).data).toMatch(/Darcy.*h_f = f/);
  const friction = (variant) => texToText(composeWorking(variant).parts[1][0].equations[0].sides[0]);
  expect(friction(fanning)).toMatch(/^\(4 f_1 L_1\)\/D_1 \+/);
  expect(friction(darcy)).toMatch(/^\(f_1 L_1\)\/D_1 \+/);
});

test('the band admits a student who rounds a converted given to three figures', () => {
  const problem = problemFrom(`title: T
system: US
statement: A bore of {{D}}.
given: { D: { pick: [1.25], unit: in } }
steps: { I: { why: Raise it., is: D^8, unit: ft^8 } }
ask: [{ for: I, marks: 1, text: Find it. }]`);
  const [
    {
      answers: [{ accept, key }],
    },
  ] = variantsOf(problem, 1);
  expect(0.104 ** 8 / key.value).toBeLessThan(0.988);
  expect(accept.min).toBeLessThanOrEqual(0.104 ** 8);
});
