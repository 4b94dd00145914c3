import { stringify } from 'csv-stringify/sync';
import { expect, test } from 'vitest';

import { sitting } from './sitting.js';

test('review.csv, filled in, settles its answers and any other mark', async () => {
  const { folder, papers, right, mark, csv } = await sitting();
  const flowAt8 = (8 * Math.PI * papers[0].questions[0].given.d.value ** 2) / 4000;
  const answers = [
    ['id', '1a', '1b', '2a'],
    ['007', 'eight', flowAt8, right[0][2]],
    ['7', '=cmd()', right[1][1], right[1][2]],
  ];
  const first = await mark(answers);
  expect(first.totals).toEqual({ '007': 1, 7: 3 });
  expect(first.notes).toMatch(/2 answers need review/);

  const [headings, ...rows] = csv('review.csv');
  expect(rows[1][headings.indexOf('typed')]).toBe("'=cmd()");
  rows[0][headings.indexOf('meant')] = '8';
  rows[1][headings.indexOf('marks')] = '0,5';
  const extra = headings.map((heading) => ({ id: '7', part: '1b', marks: '1', comment: 'No working.' })[heading] ?? '');
  const filled = stringify([headings, ...rows, extra]);
  const overrides = folder.write('out/review.csv', filled);
  const second = await mark(answers, { overrides, feedback: 'html' });
  expect(second.totals).toEqual({ '007': 3, 7: 2.5 });
  expect(second.students[0].parts[1].verdict).toBe('follow-through');
  expect(second.notes).not.toMatch(/review/);
  expect(folder.read('out/review.csv')).toBe(filled);
  expect(folder.read('out/feedback/7.html')).toContain('No working.');

  await expect(mark(answers, { overrides: folder.write('o.csv', 'id,part,marks\n7,1a,2\n') })).rejects.toThrow(
    /line 2: "2" is not a mark for 1a. Give a number from 0 to 1/,
  );
});

test('a decimal comma in a mark is read, and refused where it has split the cell', async () => {
  const { folder, mark } = await sitting();
  const settle = (row) =>
    mark('id,1b\n7,x', { overrides: folder.write('o.csv', `id,part,marks,meant,comment\n7,1b,${row}`) });
  expect((await settle('"1,125",,')).students[0].parts[1].marks).toBe(1.125);
  await expect(settle('1,5,,')).rejects.toThrow('line 2: This row has more cells');
});
