import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readPdf } from '../../support/pdf.js';

import { sitting } from './sitting.js';

test("feedback shows what was typed, how it was read and the working, with users' text as text", async () => {
  const { folder, papers, mark } = await sitting();
  const flow = papers[2].questions[0].parts[1].answer.value;
  const answers = [
    ['id', '1a', '1b'],
    ['00417', '<script>x</script>', `${(60 * flow).toPrecision(4)} litres/min`],
  ];
  await mark(answers, { feedback: 'html' });
  expect(folder.read('out/feedback/00417.html')).not.toMatch(/<script|<b>Three/);
  await mark(answers, { feedback: 'pdf' });
  expect(existsSync(folder.path('out/feedback/00417.html'))).toBe(false);
  const { text } = await readPdf(folder.bytes('out/feedback/00417.pdf'));
  for (const shown of [
    '<script>x</script>',
    'Not marked yet',
    `litres/min = ${flow.toPrecision(3).slice(0, 3)}`,
    'Torricelli.',
  ])
    expect(text).toContain(shown);
  expect((await readPdf(folder.bytes('out/report.pdf'))).pages).toHaveLength(1);
});

describe('the report', () => {
  const roster = ['Student ID', ...Array.from({ length: 60 }, (_, at) => 1000 + at)].join('\n');
  const questions = '[jack-load, venturi-discharge, series-pipes-discharge]';

  test("notes answers that are right for one other student's paper, and not answers that are merely wrong", async () => {
    const { folder, papers, right, mark, csv } = await sitting({ roster, questions });
    const astray = (at) =>
      right[at].map((text, part) => Number.parseFloat(text) * (0.5 + ((at * 7 + part * 13) % 17) / 16));
    await mark([
      ['id', ...csv('responses-blank.csv')[0].slice(3)],
      ...papers.map(({ student }, at) => [student.id, ...(at === 5 ? right[9] : astray(at))]),
    ]);
    expect(folder.read('out/report.html').match(/<li>The answers of.*/g)).toEqual([
      expect.stringMatching(/1005.*1009/),
    ]);
  });

  test('names those who sat the papers, and takes no declared exchange for a look-alike', async () => {
    const { folder, papers, right, mark, csv } = await sitting({ roster, questions });
    await mark([
      ['id', 'code', ...csv('responses-blank.csv')[0].slice(3)],
      ['1001', papers[2].code, ...right[2]],
      ['1002', papers[1].code, ...right[1]],
      ['1005', papers[5].code, ...right[2]],
    ]);
    expect(folder.read('out/report.html').match(/<li>The answers of.*/g)).toEqual([
      expect.stringMatching(/1005.*1001/),
    ]);
  });

  test('gives the spread, facility and discrimination', async () => {
    const { folder, right, mark } = await sitting();
    await mark([
      ['id', '1a', '1b', '2a'],
      ['007', ...right[0]],
      ['7', right[1][0], '', right[1][2]],
      ['00417', '', '', right[2][2]],
    ]);
    const text = folder
      .read('out/report.html')
      .replace(/<style>[\s\S]*<\/style>|<[^>]+>/g, ' ')
      .replace(/\s+/g, ' ');
    // Part 1a scored 1, 1, 0 beside 3, 1, 1 on the rest: a correlation of 0.5.
    for (const figures of ['Mean 2.3', 'Median 2', 'deviation 1.2', '1a Tank 3 67% 0.50', '2a Fluids 3 100% –'])
      expect(text).toContain(figures);
  });
});
