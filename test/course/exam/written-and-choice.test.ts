import { expect, test } from 'vitest';
import { markQuestion } from '../../../src/core/marking/mark-question.js';
import { resolvePolicy } from '../../../src/core/marking/policy.js';
import { addUpExamMarks } from '../../../src/course/exam/exam.js';
import { drawPapers, makeNumberedCopies } from '../../../src/course/papers/papers.js';
import { check, solve } from '../../../src/index.js';
import { course } from '../../commands/build/course.js';
import { folderWith } from '../../support/folders.js';
import { edited, FLUIDS, problemFrom } from '../../support/problems.js';
import { typeAnswers } from '../../support/students.js';
import { examFrom, setOne, writeExam } from './exam-from.js';

const WHY = '  - { written: Why is it less?, marks: 2, answer: "Friction slows it below {{V}}." }\n';
const MIXED = edited([['  - for: Q', `${WHY}  - for: Q`]]);
const PASCAL = '{ written: State the law., marks: 2, answer: It spreads. }';

test('a written part stands among the others, and is held for a person', () => {
  const { variant, question } = setOne('tank.yaml', '', MIXED);
  expect(question.parts.map(({ written }) => Boolean(written))).toEqual([false, true, false]);
  const [speed, flow] = typeAnswers(variant);
  const verdicts = markQuestion(variant, [speed, 'Friction', flow], { policy: resolvePolicy({}, variant.problem) }).map(
    ({ verdict }) => verdict,
  );
  expect(verdicts).toEqual(['correct', 'review', 'correct']);
});

test('a written part may be asked alone, and a concept question reworded', () => {
  const { solution } = setOne('{ problem: tank.yaml, parts: [b], given: { h: 5 m } }', '', MIXED);
  expect(solution.parts.map(({ model }) => model.text)).toEqual(['Friction slows it below 9.90\u00a0m/s.']);
  const { question } = setOne('{ problem: tank.yaml, statement: Think., ask: { a: Pick one. } }', '', FLUIDS);
  expect([question.statement, question.parts[0].text]).toEqual(['Think.', 'Pick one.']);
});

test.each([
  ['marks: 2, answer:', 'marks: 2, scheme: [{ marks: 1, for: It. }], answer:', 'scheme adds up to 1 mark'],
  [', answer: "Friction slows it below {{V}}."', '', '"answer" is missing'],
  ['Why is it less?', '"Why is it {{V}}?"', 'would give the answer away'],
])('a faulty written part is refused at its line: %#', (from, to, message) => {
  const compile = () => problemFrom(edited([[from, to]], MIXED));
  expect(compile).toThrow(message);
  expect(compile).toThrow('line 17');
});

test('solve gives the model answers, and check names the written parts', async () => {
  const folder = folderWith({ 'mixed.yaml': MIXED, 'law.yaml': `title: Law\nkind: written\nask: [${PASCAL}]` });
  const [mixed, law] = [folder.path('mixed.yaml'), folder.path('law.yaml')];
  expect(solve(mixed, { h: '5 m', d: '40 mm' }).working).toMatch(/\(b\) Why is it less\?.*\n.*below 9\.90/);
  expect(solve(law, {}).written).toMatchObject([{ letter: 'a', marks: 2, answer: 'It spreads.' }]);
  const reports = await check([mixed, law], { variants: 5 });
  expect(reports.map(({ faults, measures }) => [faults, measures[0].written])).toEqual([
    [[], ['b']],
    [[], ['a']],
  ]);
});

test('the total is that of a perfect script, and a shuffle keeps the sides of an either together', () => {
  const entries = [PASCAL, '{ section: B, answerAny: 2 }', '{ either: [tank.yaml, torricelli], marks: 10 }'];
  const exam = examFrom(
    [...entries, '{ problem: jack-load, marks: 10 }', '{ problem: flow-rate, marks: 10 }'],
    'shuffle: true',
  );
  expect(addUpExamMarks(exam)).toBe(22);
  const places = drawPapers(exam, makeNumberedCopies(12)).map(({ questions }) => {
    const place = questions.findIndex(({ variant }) => variant.problem.id === 'tank');
    const { number } = questions[place];
    expect(questions[place].parts.map(({ id }) => id)).toEqual([`${number}ai`, `${number}aii`]);
    expect(questions[place + 1]).toMatchObject({ number, alternative: 'b' });
    return place;
  });
  expect(new Set(places)).toEqual(new Set([1, 2, 3]));
});

test.each([
  [['{ section: B, answerAny: 2 }', 'tank.yaml'], 'but it has only 1'],
  [['{ either: [{ problem: tank.yaml, marks: 2 }, { problem: torricelli, marks: 3 }] }'], 'carry 2 and 3 marks'],
  [['{ either: [tank.yaml, torricelli], void: drop }'], 'Use "void: credit"'],
  [['{ either: [tank.yaml, torricelli], void: { b: credit } }'], 'Put it on the side itself'],
  [['{ oneOf: [tank.yaml, torricelli], parts: [a] }'], '"parts" edits one problem'],
  [['{ written: Why?, marks: 2 }'], '"answer" is missing'],
  [['{ problem: tank.yaml, level: hard }'], '"level" cannot be "hard"'],
])('%j is refused', (entries, message) => {
  expect(() => examFrom(entries)).toThrow(message);
});

test('tags and ids are read in the forms that people write', () => {
  const entries = [
    '{ section: A, outcome: "CO1, CO2", level: K3 }',
    'tank.yaml',
    '{ problem: torricelli, outcome: 1.10, level: Analyzing }',
  ];
  const { slots, largePrint } = examFrom(entries, 'largePrint: 00417');
  expect(slots.map(({ outcomes, level }) => [...outcomes, level].join())).toEqual(['CO1,CO2,apply', '1.10,analyse']);
  expect(largePrint).toEqual(['00417']);
});

test('rekey corrects a model answer, and keeps the question', async () => {
  const folder = course({ 'exam.yaml': writeExam([PASCAL]) });
  await folder.build();
  folder.edit('exam.yaml', 'It spreads.', 'It spreads in full.');
  await folder.rekey();
  const [{ ask }] = Object.values(folder.key().problems);
  expect(ask).toEqual([{ written: 'State the law.', marks: 2, answer: 'It spreads in full.' }]);
});
