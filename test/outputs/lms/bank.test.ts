import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { writePools } from '../../../src/commands/export/export.js';
import { list } from '../../../src/course/bank/bank.js';
import { readExam } from '../../../src/course/exam/exam.js';
import { addUpProblemMarks } from '../../../src/course/exam/marks.js';
import { drawPools } from '../../../src/course/papers/draw-pools.js';
import { folderWith } from '../../support/folders.js';
import { fromBank } from '../../support/problems.js';
import { examOf, readExport } from './exported.js';
import { READERS } from './readers.js';

const bank = list().map(({ id }) => id);
const examFolder = folderWith({ 'exam.yaml': examOf(bank.slice(0, 1), 'edition: 2') }, afterAll);
const WHOLE_QUESTIONS = ['moodle-quiz', 'moodle', 'qti21'];
const WITH_MISTAKES = ['moodle-quiz', 'moodle', 'qti21', 'gift'];
const WITH_PICTURES = ['moodle-quiz', 'moodle', 'qti21', 'canvas'];

/** The exam takes the problems that other tests have compiled, and the formats share what is drawn from it. */
let withNumbers;
let withChoices;
beforeAll(async () => {
  const first = readExam(examFolder.path('exam.yaml'));
  const slots = bank.map((id, entry) => {
    const problem = fromBank(id);
    return { ...first.slots[0], entry, problems: [problem], marks: addUpProblemMarks(problem) };
  });
  const exam = { ...first, slots };
  withNumbers = await drawPools(exam, 1, false, {});
  withChoices = await drawPools(exam, 1, true, {});
});

describe.each(Object.keys(READERS))('the whole bank, exported to %s', (to) => {
  const folder = folderWith({}, afterAll);
  /** Each item with the key's question for it, found as a lecturer would: by the code in its text. */
  let pairs;
  let parts;
  let essays;
  let questions;
  beforeAll(async () => {
    const drawn = to === 'brightspace' ? withChoices : withNumbers;
    const made = readExport(to, folder, await writePools(drawn, {}, { to, out: folder.path('out') }));
    questions = made.key.papers[0].questions;
    pairs = made.items.map((item) => {
      const [, code, number] = /Variant (\S+) of question (\d+)/.exec(item.text);
      return [item, made.key.papers.find((paper) => paper.code === code).questions[number - 1]];
    });
    essays = pairs.filter(([item]) => item.parts[0].essay);
    parts = pairs.flatMap(([item, question]) => {
      if (item.parts[0].essay) return [];
      const keyed = question.parts.filter(({ written }) => !written);
      const asked = WHOLE_QUESTIONS.includes(to) ? keyed : [keyed.findLast(({ words }) => !words) ?? keyed.at(-1)];
      return asked.map((key, at) => ({ key, read: item.parts[at], item, name: `${question.problem} ${key.id}` }));
    });
  });

  test('has a pool for each question, and an answer for each part that it asks', () => {
    // A written question is one essay. A numeric problem has one more pool for each of its written parts.
    const countEssays = ({ parts }) =>
      parts.every(({ written }) => written) ? 1 : parts.filter(({ written }) => written).length;
    const listProblems = (some) => some.map(([, { problem }]) => problem).sort();
    expect([...new Set(pairs.map(([, { problem }]) => problem))]).toEqual(bank);
    expect(listProblems(essays)).toEqual(
      questions.flatMap((each) => Array(countEssays(each)).fill(each.problem)).sort(),
    );
    expect(listProblems(pairs.filter((pair) => !essays.includes(pair)))).toEqual(
      questions.flatMap(({ problem, parts }) => (parts.some(({ written }) => !written) ? problem : [])).sort(),
    );
    expect(pairs.flatMap(([item]) => item.parts)).toHaveLength(parts.length + essays.length);
  });

  test.skipIf(to === 'brightspace')("gives back the key's bands, first and alone in earning full marks", () => {
    const numbers = parts.filter(({ key }) => !key.options && !key.words);
    expect(numbers.length).toBeGreaterThan(80);
    for (const { key, read, name } of numbers) {
      const [right, ...others] = read.rows;
      const width = key.accept.max - key.accept.min;
      expect(right.grade, name).toBe(100);
      // Blackboard leaves out a range's edges, so its range must reach just beyond the band.
      const beyond = to === 'blackboard' ? 0.0005 : 0;
      expect(Math.abs((key.accept.min - right.min) / width - beyond), name).toBeLessThan(1e-8);
      expect(Math.abs((right.max - key.accept.max) / width - beyond), name).toBeLessThan(1e-8);
      expect(
        others.map(({ grade }) => grade),
        name,
      ).toEqual(WITH_MISTAKES.includes(to) ? key.mistakes.map(() => 25) : []);
    }
    expect(numbers.filter(({ key }) => !(Math.abs(key.answer.value) >= 0.1)).map(({ name }) => name)).toEqual([]);
  });

  test.runIf(WITH_MISTAKES.includes(to))("meets each mistake's answer with feedback", () => {
    for (const { key, read, name } of parts.filter((part) => part.read.rows)) {
      for (const [at, { value }] of key.mistakes.entries()) {
        const typed = Number(value.toPrecision(3));
        const holds = ({ min, max }) => min <= typed && typed <= max;
        expect(holds(read.rows[at + 1]), name).toBe(true);
        // Where two mistakes give one answer, the LMS shows the first row that holds it, which must offer both.
        const shown = read.rows.find(holds);
        if (shown !== read.rows[0] && shown !== read.rows[at + 1]) expect(shown.say, name).toMatch(/of these mistakes/);
        expect(read.rows[at + 1].say.length, name).toBeGreaterThan(10);
        expect(read.rows[at + 1].say, name).not.toMatch(/\\|&#92;|\$|<math/);
      }
    }
  });

  test("gives marks for the key's options and words alone", () => {
    const choices = parts.filter(({ key }) => key.options || key.words);
    expect(choices.length).toBeGreaterThan(to === 'brightspace' ? 120 : 40);
    for (const { key, read, name } of choices) {
      const right = key.options?.map((option) => option.right) ?? key.words.map((word) => word === key.answer.text);
      expect(
        read.options.map(({ grade }) => grade > 0),
        name,
      ).toEqual(right);
    }
  });

  test.skipIf(['gift', 'blackboard'].includes(to))("is worth the key's marks", () => {
    const total = (some) => some.reduce((sum, { marks }) => sum + marks, 0);
    for (const question of questions) {
      const exported = pairs.flatMap(([item, own]) => (own === question ? item.parts : []));
      expect(total(exported), question.problem).toBe(total(question.parts));
    }
  });

  test('shows neither the solution nor any answer syntax in the question', () => {
    for (const [item, { problem }] of pairs) {
      expect(item.text, problem).not.toMatch(
        /Answer:|Model answer|accepted|NUMERICAL|MULTICHOICE|%0%|undefined|NaN|\{\{\w|very secret/,
      );
      if (to !== 'blackboard')
        expect(item.solution, problem).toMatch(item.parts[0].essay ? /Model answer:/ : /Answer:|True\./);
    }
  });

  test.runIf(WITH_PICTURES.includes(to))('attaches every figure as a file, with alt text', () => {
    const images = pairs.flatMap(([item]) =>
      [...(item.text + item.solution).matchAll(/<img [^>]*>/g)].map(([tag]) => ({ tag, item })),
    );
    expect(images.length).toBeGreaterThan(50);
    for (const { tag, item } of images) {
      const path = /src="(?:@@PLUGINFILE@@\/|\$IMS-CC-FILEBASE\$\/)?([^"]+)"/.exec(tag)[1];
      const start = Buffer.from(item.files[path]).toString('latin1', 0, 4);
      expect(start, path).toBe(to === 'canvas' ? '\x89PNG' : '<svg');
      expect(tag).toMatch(/alt="[^"]{40}/);
      if (to !== 'qti21') expect(tag).toContain('max-width:100%');
    }
    for (const [item] of pairs) expect(item.text).not.toMatch(/<svg|data:/);
  });
});
