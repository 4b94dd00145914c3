import { describe, expect, test } from 'vitest';
import { drawVariant } from '../../../src/core/variant/draw.js';
import { composeQuestion } from '../../../src/core/variant/question.js';
import { build, list } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';
import { edited, FLUIDS, fromBank, problemFrom, TANK, variantsOf } from '../../support/problems.js';

const VARIANTS = Number(process.env.CHOICE_VARIANTS ?? 4);
const tally = (values) =>
  Object.values(values.reduce((counts, value) => Object.assign(counts, { [value]: (counts[value] ?? 0) + 1 }), {}));
const drawn = (problem, count, options) =>
  Array.from(
    { length: count },
    (_, at) => drawVariant(problem, { seed: 's', student: String(at) }, options).statements,
  );
const asChoice = () => true;

describe('a concept question', () => {
  test('has one true option, anywhere, and never two on one point', () => {
    const all = drawn(problemFrom(FLUIDS), 400);
    for (const options of all) {
      expect(options).toHaveLength(4);
      expect(options.filter(({ right }) => right)).toHaveLength(1);
      expect(options.filter(({ text }) => text.startsWith('Air')).length).toBeLessThan(2);
    }
    const places = tally(all.map((options) => options.findIndex(({ right }) => right)));
    expect(places).toHaveLength(4);
    expect(Math.min(...places)).toBeGreaterThan(70);
  });

  test.each([
    [1, [1, 2, 3]],
    [2, [2]],
  ])('with several true, in edition %i, has %j of its four options true', (edition, counts) => {
    const all = drawn(problemFrom(`${FLUIDS}choose: several\noptions: 4`, 'darcy', edition), 200);
    expect(all.every((options) => options.length === 4)).toBe(true);
    expect(new Set(all.map((options) => options.filter(({ right }) => right).length))).toEqual(new Set(counts));
  });

  test('uses every set of statements before it repeats one', () => {
    // Air with 3 of 4 false ones, or one of the 2 other true ones with 3 of 5: 4 + 2 × 10 sets.
    const sets = drawn(problemFrom(FLUIDS), 24, { used: new Set() }).map((options) =>
      String(options.map(({ text }) => text).sort()),
    );
    expect(new Set(sets).size).toBe(24);
  });

  test("is in the course's convention, and its question holds no verdict", () => {
    const problem = problemFrom(FLUIDS, 'fanning');
    expect(problem.statements[2].text).toBe('$f = 16/Re$ in laminar flow.');
    expect(JSON.stringify(composeQuestion(drawVariant(problem, { seed: 's', student: '' })))).not.toMatch(/right|It /);
  });

  test.each([
    [[['ask:', 'options: 7\nask:']], /line 9: There are too few statements/],
    [[['Ice is a gas.', 'Water is a fluid.']], /line 12: This statement is listed twice/],
    [[['kind: concept', 'kind: concpt']], /not a setting|Did you mean "concept"/],
    [[['Oil is a solid.', '"A {{D}}"']], /line 13: This text cannot have a placeholder/],
  ])('reports a fault with its line', (edits, message) => {
    expect(() => problemFrom(edited(edits, FLUIDS))).toThrow(message);
  });
});

describe('a numeric part as multiple choice', () => {
  test.each(list().filter(({ kind }) => kind === 'numeric'))('$id has four options, three bands apart', ({ id }) => {
    for (const { options, accept, key, part, mistakes } of variantsOf(fromBank(id), VARIANTS, { asChoice }).flatMap(
      ({ answers }) => answers,
    )) {
      if (part.step.cases) continue;
      expect(
        options.filter(({ value }) => value >= accept.min && value <= accept.max).map(({ right }) => right),
      ).toEqual([true]);
      const values = options.map(({ value }) => value).sort((a, b) => a - b);
      expect(values.filter(Number.isFinite)).toHaveLength(4);
      // A temperature's size is reckoned from absolute zero.
      const measure = (value) => Math.abs(value + key.unit.offset / key.unit.factor);
      const width = accept.max - accept.min;
      for (const [at, value] of values.slice(1).entries()) {
        const larger = Math.max(measure(value), measure(values[at]));
        expect(value - values[at]).toBeGreaterThan(
          3 * (part.margin ? part.margin : (width * larger) / measure(key.value)),
        );
      }
      const far = mistakes.some(
        ({ value }) =>
          Math.abs(value - key.value) > 0.4 * Math.max(measure(value), measure(key.value)) + 10 * part.margin,
      );
      if (far) expect(options.some(({ mistake }) => mistake)).toBe(true);
    }
  });

  test('has the right option at no fixed rank or place, even when every mistake errs one way', () => {
    const all = variantsOf(problemFrom(TANK), 400, { asChoice }).map(({ answers }) => answers[1].options);
    for (const order of [(options) => options, (options) => options.toSorted((a, b) => a.value - b.value)])
      expect(Math.max(...tally(all.map((options) => order(options).findIndex(({ right }) => right))))).toBeLessThan(
        160,
      );
  });
});

describe('an exam', () => {
  async function keyOf(questions) {
    const folder = folderWith({
      'tank.yaml': TANK,
      'fluids.yaml': FLUIDS,
      'exam.yaml': `title: T\nseed: s\n${questions}`,
    });
    await build(folder.path('exam.yaml'), { out: folder.path('out'), only: ['key'] });
    return folder.json('out/key.json').papers[0].questions;
  }

  test('sets the named parts as multiple choice, and keeps their numbers', async () => {
    const [plain] = await keyOf('questions: [tank.yaml]');
    for (const name of ['b', 'Q']) {
      const [{ given, parts }] = await keyOf(`questions: [{ problem: tank.yaml, multipleChoice: [${name}] }]`);
      expect(given).toEqual(plain.given);
      expect(parts[0].options).toBeUndefined();
      expect(parts[1].options.find(({ right }) => right).text).toBe(plain.parts[1].answer.text);
    }
    await expect(keyOf('questions: [{ problem: tank.yaml, multipleChoice: [z] }]')).rejects.toThrow(
      /line 3: No part here is called "z"/,
    );
  });

  test("records a concept question's options and the right letter", async () => {
    const [
      {
        parts: [{ id, marks, answer, options }],
      },
    ] = await keyOf('questions: [{ problem: fluids.yaml, marks: 3 }]');
    expect([id, marks]).toEqual(['1a', 3]);
    expect(options.find(({ letter }) => letter === answer.text).text).toMatch(/^(Air is a fluid|Water|\$f)/);
  });

  test('must name the chapters of a formula sheet for its own problems', async () => {
    await expect(keyOf('formulaSheet: true\nquestions: [tank.yaml]')).rejects.toThrow(/line 3: .*List them/);
    await expect(keyOf('formulaSheet: [statix]\nquestions: [tank.yaml]')).rejects.toThrow(/Did you mean "statics"/);
  });
});
