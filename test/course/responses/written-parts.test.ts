import { expect, test } from 'vitest';
import { makePartNamer } from '../../../src/course/responses/part-headings.js';
import { readResponses } from '../../../src/course/responses/responses.js';
import { course } from '../../commands/build/course.js';

/** Its parts are 1a, 2a, 2bi and 2bii. */
const EXAM = `title: T
edition: 2
seed: s
questions:
  - { written: State Pascal's law., marks: 2.5, answer: Pressure spreads. }
  - either: [{ written: Derive Bernoulli's equation., marks: 6, answer: Integrate. }, venturi-discharge]
`;

async function buildExam() {
  const folder = course({ 'exam.yaml': EXAM });
  await folder.build();
  /** Returns the filled cells of a table that is written on one line, with " / " between its rows. */
  async function readCells(table: string) {
    const { answers } = await readResponses(folder.write('a.csv', table.replaceAll(' / ', '\n')), folder.key());
    const cells = [...answers.values()].flatMap((script) => [...script]).filter(([, { typed }]) => typed);
    return Object.fromEntries(cells.map(([id, { typed, doubt }]) => [id, doubt ?? typed]));
  }
  return { ...folder, readCells };
}

test('a heading may name the part of a side in any usual way', async () => {
  const nameOf = makePartNamer((await buildExam()).key());
  const headings = {
    '2bi': ['2bi', '2(b)(i)', '2 b) i) Find the head', 'Question 2 part b (i)', '2bi (marks out of 3)'],
    '2bii': ['Q2 b ii', '2B.II', '2b(ii)', '2-b-ii'],
    '2a': ['2a', '2(a)', '2(a)(i)', '2a Identify the terms'],
    '1a': ['1', 'Q1', '1a', '1(a) I think'],
  };
  for (const [id, forms] of Object.entries(headings)) expect(forms.map(nameOf)).toEqual(forms.map(() => id));
  expect(['2', 'Question 2', '2biii', '1ai'].map(nameOf)).toEqual(Array(4).fill(undefined));
});

test('the blank says which columns take marks, and is read back', async () => {
  const { read, readCells } = await buildExam();
  const [heading] = read('out/responses-blank.csv').split('\r\n');
  expect(heading).toBe('\ufeffid,name,code,1a (marks out of 2.5),2a (marks out of 6),2bi,2bii');
  expect(await readCells(`${heading} / 1001,,,0,4.5,3 m,`)).toEqual({ '1a': '0', '2a': '4.5', '2bi': '3 m' });
});

test.each([
  'id,1a,2bii / 1001,2,7',
  'id,1a marks,1a feedback,2(b)(ii),2(b)(ii) marks / 1001,2,Good,7,1',
  'id,Q1 /2.5,2bii / 1001,2,7',
  'id,1a,1a (marks),2bii / 1001,Pressure is passed on,2,7',
  'id,question,part,answer / 1001,1,,2 / 1001,2,b(ii),7',
  'id,part,answer,marks / 1001,1a,,2 / 1001,Q2 b ii,7,',
  'id,part,answer,points / 1001,1a,2,2.5 / 1001,2bii,7,4',
])('%s gives the marks and the answer', async (table) => {
  expect(await (await buildExam()).readCells(table)).toEqual({ '1a': '2', '2bii': '7' });
});

test.each([
  ['id,1a (marks out of 5) / 1001,2', 'headed as out of 5, but the paper shows 2.5'],
  ['id,1a / 1001,02-Mar', 'turned it into a date'],
  ['ID number,Response 1,Response 2,Response 3,Response 4 / 1001,2,,,', 'what the student typed'],
])('%s is not trusted as marks', async (table, doubt) => {
  expect(await (await buildExam()).readCells(table)).toEqual({ '1a': expect.stringContaining(doubt) });
});

test("a form's own points are not read, and a table of nothing but scores is refused", async () => {
  const { readCells } = await buildExam();
  expect(await readCells('id,1a State,Points - 1a State,1a State [Score] / 1001,Words,0,0')).toEqual({ '1a': 'Words' });
  await expect(readCells('id,1a marks,2bi marks / 1001,2,1')).rejects.toThrow('This table holds marks');
});
