import { expect, test } from 'vitest';
import { readExam } from '../../../src/course/exam/exam.js';
import { drawPapers } from '../../../src/course/papers/papers.js';
import { preparePages } from '../../../src/outputs/html/pages.js';
import { prepareComposer } from '../../../src/outputs/page/compose.js';
import { foldColumns } from '../../../src/outputs/page/fold-columns.js';
import { composeModeration } from '../../../src/outputs/page/moderation.js';
import { measureFigure } from '../../../src/outputs/page/picture-size.js';
import { folderWith } from '../../support/folders.js';
import { REAL_PAPER } from '../../support/real-paper.js';

function compose(text, files = {}) {
  const exam = readExam(folderWith({ 'exam.yaml': text, ...files }).path('exam.yaml'));
  const [paper] = drawPapers(exam, [{ id: '7', name: '' }]);
  const page = prepareComposer(exam, false)('paper', paper);
  return {
    exam,
    paper,
    page,
    parts: page.sections.flatMap(({ questions }) => questions.flatMap(({ parts }) => parts)),
  };
}

test('the total and the instructions follow the choice', () => {
  const { page } = compose(REAL_PAPER);
  expect(page.heading.total).toBe(17);
  expect(page.usualInstructions).toMatch(
    /^Answer any 2 of the 3 questions in “Part A”, and every other question\. Where OR/,
  );
  expect(page.sections.map(({ choice }) => choice)).toEqual(['Answer any 2 of these 3 questions.', undefined]);
  expect(page.sections[1].questions.map(({ isOtherSide }) => isOtherSide)).toEqual([false, true]);
});

test('words get ruled lines and a sketch gets open space, at 18 mm a mark', () => {
  const written = compose(REAL_PAPER).parts.slice(0, 3);
  expect(written.map(({ isLined, room }) => `${isLined} ${room}`)).toEqual(['true 36', 'false 36', 'true 36']);
});

test('a compact paper names each unit, unless the student must supply it, and only a tutorial holds answers', () => {
  const exam = 'title: T\nseed: s\nquestions: [jack-load]\nlayout: ';
  const { parts, page } = compose(`${exam}compact`);
  expect(parts.map(({ unitNote }) => unitNote)).toEqual(['Answer in kPa.', 'Answer in kPa.', 'Answer in kN.']);
  expect(page.answers).toEqual([]);
  expect(compose(`${exam}compact\nmarking: { unitRequired: true }`).parts.some(({ unitNote }) => unitNote)).toBe(false);
  const tutorial = compose(`${exam}tutorial`);
  const [number] = tutorial.paper.questions[0].variant.answers[2].key.text.split(/\s/);
  expect(tutorial.page.answers[0].parts[2].text).toBe(`$W = ${number}\\ \\text{kN}$`);
});

test("the moderator's table gives the least and the most that a student can attempt", () => {
  const { printed, total, outcomes, levels } = composeModeration(compose(REAL_PAPER).exam);
  const describe = ({ name, printed, least, most }) => [name, printed, least, most];
  expect([printed, total]).toEqual([32, 17]);
  expect(outcomes.map(describe)).toEqual([
    ['CO1', 6, 4, 4],
    ['CO2', 15, 0, 15],
    ['CO3', 13, 0, 13],
  ]);
  expect(levels.slice(0, 4).map(describe)).toEqual([
    ['Remember', 4, 2, 4],
    ['Understand', 2, 0, 2],
    ['Apply', 26, 13, 13],
    ['Analyse', 0, 0, 0],
  ]);
});

test("a lecturer's older template is named with what it cannot print", () => {
  const { exam, paper } = compose(`${REAL_PAPER}templates: mine`, { 'mine/stem.hbs': '<h2>{{number}}</h2>' });
  expect(preparePages(exam, false).notes([paper])).toEqual([
    expect.stringMatching(/stem\.hbs does not print .* OR .* the tags/),
  ]);
  const styled = compose(`${REAL_PAPER}templates: mine`, { 'mine/custom.css': '' });
  expect(preparePages(styled.exam, false).notes([{ ...styled.paper, version: 'A' }])).toEqual([]);
});

test('a folded table repeats a column that names its rows, and no other', () => {
  expect(foldColumns([20, 30, 30, 30, 30], 100, ['Head'])).toEqual([
    [0, 1, 2],
    [0, 3, 4],
  ]);
  expect(foldColumns([30, 30, 30, 30], 100, ['1.5'])).toEqual([
    [0, 1],
    [2, 3],
  ]);
});

test.for([
  ['width="2in" height="1in"', 50.8, 25.4],
  ["viewBox='0 0 40 10' height='20mm'", 80, 20],
  ['width="96" viewBox="0,0,1,2"', 25.4, 50.8],
])('an SVG with %s is measured', ([attributes, width, height]) => {
  const image = `data:image/svg+xml;base64,${btoa(`<?xml version="1.0"?><svg ${attributes}/>`)}`;
  expect(measureFigure({ image, description: '' })).toEqual({
    width: expect.closeTo(width),
    height: expect.closeTo(height),
  });
});
