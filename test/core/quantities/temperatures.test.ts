import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { drawNumeric } from '../../../src/core/variant/draw.js';
import { workWithTypedGivens } from '../../../src/core/variant/solve.js';
import { composeWorking } from '../../../src/core/variant/working.js';
import { build, grade, rekey, solve } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';
import { makeProblem, makeVariant, markAnswers, readFixture } from '../../support/units.js';

const GAS = 'test/fixtures/units/gas.yaml';

test.each(['20 °C', '20 C', '68 °F', '293.15 K'])('air at %s has a density of 1.19 kg/m³', (T) => {
  expect(solve(GAS, { p: '100 kPa', T, R: '287 J/(kg K)' }).steps.rho.text).toBe('1.19 kg/m³');
});

test('the working converts, and nothing is colder than absolute zero', () => {
  expect(solve(GAS, { p: '100 kPa', T: '20 °C' }).working).toContain('T = 20 °C = 293.15 K');
  expect(() => solve(GAS, { p: '100 kPa', T: '-300 °C' })).toThrow('absolute zero');
});

describe('the sense of a step', () => {
  const given = {
    T_1: '20 °C',
    T_2: '50 °C',
    dT: '9 °F',
    a: '5 °C difference',
    L: '6.5 °C/km',
    z: '2 km',
    V: '200 m/s',
    c: '1000 J/(kg °C)',
  };
  const outline = (symbol, is, unit = '°C') => ({ given, steps: { [symbol]: { is, unit } } });

  test.each([
    ['x', 'T_2 - T_1', 30, 30],
    ['x', 'T_1 + dT', 25, 298.15],
    ['x', 'T_1 - a', 15, 288.15],
    ['x', '(T_1 + T_2) / 2', 35, 308.15],
    ['x', '2 * T_2 - T_1', 80, 353.15],
    ['x', 'T_1 - L * z', 7, 280.15],
    ['x', '15 [°C] - L * z', 2, 275.15],
    ['x', 'T_1 + 5 [°C]', 25, 298.15],
    ['x', 'T_1 - 20 [°C] + a', 5, 5],
    ['T', 'T_1 - 20 [°C]', 0, 273.15],
    ['x', 'T_1 * 2', 313.15, 586.3],
    ['T_0', 'T_1 + V^2 / (2 * c)', 40, 313.15],
    ['dT_0', 'V^2 / (2 * c)', 20, 20],
  ])('%s = %s is %d °C, or %d K', (symbol, is, celsius, kelvins) => {
    const variant = makeVariant(outline(symbol, is));
    expect(variant.answers[0].key.value).toBeCloseTo(celsius, 8);
    expect(markAnswers(variant, `${kelvins} K`)[0].verdict).toBe('correct');
    const otherSense = celsius === kelvins ? kelvins + 273.15 : celsius;
    expect(markAnswers(variant, `${otherSense} K`)[0].verdict).not.toBe('correct');
    expect(composeWorking(variant).parts[0][0].equations[0].sides.at(-1)).toContain('°C');
  });

  test.each([
    ['x', 'V^2 / (2 * c)', 'could be a temperature or a difference'],
    ['x', 'T_1 + T_2', 'adds one temperature to another'],
    ['T_r', 'V^2 / (2 * c)', 'too cold'],
  ])('%s = %s is refused', (symbol, is, message) => {
    expect(() => makeVariant(outline(symbol, is))).toThrow(message);
  });

  test('a formula may take the number of °C, and a condition may compare with one', () => {
    const steps = { k: { is: '1 + 0.03 * T_1', numbersIn: ['°C'] } };
    const require = ['T_1 > 15 [°C]', 'T_2 - T_1 > 10 [°C]', 'T_2 > T_1 + 10 [°C]'];
    expect(makeVariant({ given, steps, require }).answers[0].key.value).toBe(1.6);
  });

  test('a problem may not convert by hand in one place only', () => {
    const steps = { T: { is: 'T_1 + 273 [K]', unit: 'K' }, r: { is: 'T / T_2' } };
    expect(() => makeProblem({ given, steps })).toThrow('converts °C or °F by hand');
  });

  test('solve takes a difference as one', () => {
    const { worked } = workWithTypedGivens(makeProblem(outline('x', 'T_1 + dT')), { T_1: '32 °F', dT: '10 °C' });
    expect(worked.values.get('x')).toBeCloseTo(283.15, 9);
  });
});

describe('an answer in °C', () => {
  const outline = {
    given: { T_1: '-23 °C', r: { is: 1.1 }, R: '287 J/(kg K)' },
    steps: { T_2: { is: 'T_1 * r', unit: '°C' }, c: { is: 'sqrt(1.4 * R * T_2)', unit: 'm/s' } },
    ask: ['T_2', 'c'],
  };
  const variant = makeVariant(outline);

  test.each([
    ['2.0', 1],
    ['275 K', 1],
    ['35.6 °F', 1],
    ['2°', 1],
    ['4', 0],
    ['275', 0.5],
    ['-25.3', 0.25],
  ])('where the key is 2.015 °C, %s earns %d', (typed, share) => {
    expect(markAnswers(variant, typed)[0].share).toBe(share);
  });

  test('is followed through even from zero and below, and leaving it in °C is named', () => {
    expect(markAnswers(variant, '-40', '306')[1].verdict).toBe('follow-through');
    expect(markAnswers(variant, '-25.3')[0].feedback).toContain('leaving $T_{1}$ in °C');
  });

  test('has options of which only one is in the band', () => {
    const [{ options, accept }] = drawNumeric(
      makeProblem(outline),
      { seed: 's', student: '1' },
      { asChoice: () => true },
    ).answers;
    expect(options.filter(({ value }) => value >= accept.min && value <= accept.max)).toEqual([
      { value: 2.02, right: true },
    ]);
  });
});

test.each([
  ['68 °F', '68 °F', 293.15],
  ['300 K', '300 K', 300],
  ['-10', '−10 °C', 263.15],
])('an exam may set a temperature as %s', async (edit, text, kelvins) => {
  const exam = `edition: 2\ntitle: T\nseed: s\nquestions: [{ problem: gas.yaml, given: { p: 100 kPa, T: ${edit} } }]`;
  const folder = folderWith({ 'gas.yaml': readFixture('gas.yaml'), 'exam.yaml': exam });
  await build(folder.path('exam.yaml'), { copies: 1, out: folder.path('out'), only: ['key'] });
  const [{ given, parts }] = folder.json('out/key.json').papers[0].questions;
  expect(given.T.text).toBe(text);
  expect(parts[0].answer.value).toBeCloseTo(1e5 / (287 * kelvins), 7);
});

test('the first edition prints its symbols as it did', () => {
  const outline = { given: { Gamma: '2 m' }, steps: { h_bar: { is: '2 * Gamma', unit: 'm' } } };
  const listTex = (edition) => {
    const { printed, steps } = makeProblem({ ...outline, edition });
    return [...printed, ...steps].map(({ tex }) => tex);
  };
  expect(listTex(1)).toEqual(['\\mathrm{Gamma}', 'h_{\\mathrm{bar}}']);
  expect(listTex(2)).toEqual(['\\Gamma', '\\bar{h}']);
});

// The first release's own code wrote this folder's key and grades. Its key to question 3, gas.yaml, is wrong.
describe('an exam of the first release that used degC', () => {
  function copyExam() {
    const folder = folderWith();
    cpSync('test/fixtures/units/released', folder.path(), { recursive: true });
    cpSync(folder.path('key.json'), folder.path('out/key.json'));
    return folder;
  }
  const listMarks = ({ students }) => students.map(({ parts }) => parts.map(({ marks, verdict }) => [marks, verdict]));
  const describePapers = ({ papers }) =>
    papers.map(({ code, questions }) => [
      code,
      questions.map(({ problem, given, parts }) => [
        Object.values(given).map(({ value }) => value),
        problem !== 'gas' && parts.map(({ answer, options }) => [answer.value, options?.map(({ value }) => value)]),
      ]),
    ]);

  test('keeps every mark', async () => {
    const folder = copyExam();
    await grade(folder.path('key.json'), folder.path('answers.csv'), { out: folder.path('marks'), feedback: 'none' });
    expect(listMarks(folder.json('marks/grades.json'))).toEqual(listMarks(folder.json('grades.json')));
  });

  test.each([
    ['built afresh', (exam, roster, out) => build(exam, { roster, out: `${out}-new`, only: ['key'] }), 'out-new'],
    ['rekeyed', (exam, _, out) => rekey(exam, { out, only: ['key'] }), 'out'],
  ])('when %s, keeps its papers and its right answers, and corrects the wrong one', async (_, run, out) => {
    const folder = copyExam();
    await run(folder.path('exam.yaml'), folder.path('roster.csv'), folder.path('out'));
    const key = folder.json(`${out}/key.json`);
    expect(describePapers(key)).toEqual(describePapers(folder.json('key.json')));
    for (const { given, parts } of key.papers.map(({ questions }) => questions[2]))
      expect(parts[0].answer.value).toBeCloseTo((1000 * given.p.value) / (287 * (given.T.value + 273.15)), 7);
  });
});

test('typed units of every kind are read, and a problem may be in rpm', async () => {
  const folder = folderWith();
  cpSync('test/fixtures/units/typed', folder.path(), { recursive: true });
  await build(folder.path('exam.yaml'), { roster: folder.path('roster.csv'), out: folder.path('out'), only: ['key'] });
  await grade(folder.path('out/key.json'), folder.path('answers.csv'), { out: folder.path('out'), feedback: 'none' });
  const [first, second] = folder.json('out/grades.json').students;
  expect([...first.parts, ...second.parts].map(({ verdict }) => verdict)).toEqual([
    ...Array(7).fill('correct'),
    'review',
  ]);
  expect(solve(folder.path('rpm.yaml'), {}).steps.x.text).toBe('1500 rpm');
});

test('an exam may move a range of temperatures to another scale', async () => {
  const exam = 'edition: 2\ntitle: T\nseed: s\nquestions: [{ problem: gas.yaml, given: { T: { unit: °F } } }]';
  const folder = folderWith({ 'gas.yaml': readFixture('gas.yaml'), 'exam.yaml': exam });
  await build(folder.path('exam.yaml'), { copies: 1, out: folder.path('out'), only: ['key'] });
  expect(folder.json('out/key.json').problems.gas.given.T).toMatchObject({ from: 50, to: 104 });
});
