import { afterAll, beforeAll, expect, test } from 'vitest';
import { build } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';
import { readPdf } from '../../support/pdf.js';

const EXAM = `title: Test <b>1</b> & more
edition: 2
seed: a-secret-seed
institution: Polytechnic
duration: 90 minutes
instructions: Use **ink**.
questions: [venturi-discharge, jack-load, series-pipes-discharge]
`;
const ROSTER = 'Student ID,Name\n00417,Ελένη Орлова Nguyễn\n"a/""}<i>",<script>x</script>\n9,Zoë\n';

const folder = folderWith({ 'exam.yaml': EXAM, 'class.csv': ROSTER }, afterAll);
let result;
let key;
const pdf = (name) => readPdf(folder.bytes(`out/${name}`));
beforeAll(async () => {
  result = await build(folder.path('exam.yaml'), { roster: folder.path('class.csv'), out: folder.path('out') });
  key = folder.json('out/key.json');
});

async function paperOf(exam, files = {}) {
  const own = folderWith({ 'exam.yaml': `title: T\nseed: s\n${exam}`, ...files });
  await build(own.path('exam.yaml'), { out: own.path('out'), only: ['papers'] });
  return readPdf(own.bytes('out/papers/001.pdf'));
}

test('a paper names its student on every page and prints every given, but no answer and no seed', async () => {
  const [{ code, questions }] = key.papers;
  const paper = await pdf('papers/00417.pdf');
  for (const text of ['Ελένη Орлова Nguyễn', 'Test <b>1</b> & more', '90 minutes', 'Use ink.', '17 marks', '[3 marks]'])
    expect(paper.text).toContain(text);
  for (const [at, page] of paper.pages.entries()) {
    expect(page.text).toContain(`page ${at + 1} of ${paper.pages.length}`);
    expect(page.text).toContain(`00417 · paper ${code}`);
  }
  const everything = [paper.text, ...paper.figures].join(' ');
  for (const { given, parts } of questions) {
    for (const { text } of Object.values(given)) expect(paper.text).toContain(text.replace('−', ''));
    for (const { answer } of parts) expect(everything).not.toContain(answer.text);
  }
  expect(everything).not.toContain('a-secret-seed');
  expect(paper.tagged).toBe(true);
  expect(paper.figures).toHaveLength(3);
  expect(paper.figures[0]).toContain(questions[0].given.x.text);
});

test('a question is on one page with its figure and its boxes', async () => {
  const { pages } = await pdf('papers/00417.pdf');
  for (const [at, { parts }] of key.papers[0].questions.entries()) {
    const page = pages.find(({ text }) => text.includes(`Question ${at + 1}`));
    expect(page.figures.length).toBeGreaterThan(0);
    for (const { id } of parts) expect(page.runs.map(({ text }) => text)).toContain(id);
  }
});

test('a question longer than a page breaks between its parts', async () => {
  const { pages } = await paperOf('questions: [{ problem: jack-load, marks: 24, workingSpace: large }]');
  const pageWith = (text) => pages.findIndex((page) => page.text.includes(text));
  const found = [
    ['face of the plunger. [', '1a'],
    ['face of the ram. [', '1b'],
    ['Find the load', '1c'],
  ].map((texts) => texts.map(pageWith));
  for (const [ask, box] of found) expect([ask >= 0, box]).toEqual([true, ask]);
  expect(found[2][0]).toBeGreaterThan(found[0][0]);
});

test('names and ids stay text, and one that cannot be drawn is reported', async () => {
  const { text } = await pdf(`papers/${key.papers[1].file}.pdf`);
  expect(text).toContain('<script>x</script>');
  expect(text).toContain('a/"}<i> · paper');
  // No font on any computer has a character that is not assigned.
  const own = folderWith({ 'exam.yaml': EXAM, 'class.csv': 'Student ID,Name\n9,A\u0379B\n8,Zoë' });
  const { warnings } = await build(own.path('exam.yaml'), {
    roster: own.path('class.csv'),
    out: own.path('out'),
    only: ['papers'],
  });
  expect(warnings).toEqual([expect.stringContaining('the name of student 9')]);
  expect(result.warnings).toEqual([]);
});

test('in the class file every paper starts a sheet', async () => {
  const { bookmarks, pages, tagged } = await pdf('papers.pdf');
  expect(bookmarks).toHaveLength(3);
  for (const { page } of bookmarks) expect([page % 2, pages[page - 1].text.includes('page 1 of')]).toEqual([1, true]);
  expect(tagged).toBe(true);
});

test('the solution and the marking sheet have the answers of the key', async () => {
  const [solution, sheet] = [await pdf('solutions/00417.pdf'), await pdf('marking-sheet.pdf')];
  for (const { answer, accept } of key.papers[0].questions.flatMap(({ parts }) => parts)) {
    expect(solution.text).toContain(answer.text);
    expect(sheet.text).toContain(`${answer.text} ${accept.min}`);
  }
});

test('paper size, sections and the decimal comma are honoured', async () => {
  const { pages, text } = await paperOf(
    'paper: Letter\nconventions: { decimal: comma }\nquestions: [{ section: Meters }, venturi-discharge]',
  );
  expect([pages[0].width, pages[0].height]).toEqual([612, 792]);
  expect(text).toMatch(/Meters.*13,6.*9,81/);
  expect(text).not.toMatch(/\d\.\d/);
});

test("a lecturer's template replaces one of ours, and a broken one is named with its line", async () => {
  const exam = 'templates: mine\nquestions: [jack-load]';
  const { text } = await paperOf(exam, { 'mine/heading.hbs': '<h1>Our own {{exam.title}} for {{student.id}}</h1>' });
  expect(text).toMatch(/Our own T for 001.*Question 1/);
  await expect(paperOf(exam, { 'mine/heading.hbs': 'a\n{{#if x}}\n{{/each}}' })).rejects.toThrow(
    /heading\.hbs, line 2: This template cannot be used/,
  );
});

test("a formula sheet and a Moody chart follow the paper, in the course's convention", async () => {
  const exam =
    'formulaSheet: true\nmoodyChart: true\nconventions: { friction: fanning }\nquestions: [series-pipes-discharge]';
  const { pages } = await paperOf(exam);
  const [sheet, chart] = pages.slice(-2);
  expect(sheet.text).toContain('Sudden enlargement');
  expect(sheet.text).not.toContain('Venturi');
  expect(sheet.text.normalize('NFKC').replace(/\s/g, '')).toContain('=4f');
  expect(chart.text).toContain('Moody chart');
  expect(chart.figures[0]).toContain('Fanning');
});
