import { expect, test } from 'vitest';
import { build } from '../../src/index.js';
import { folderWith } from '../support/folders.js';

// A promise to lecturers: the same exam, seed and student keep their numbers in every release. If one of these fails,
// mend the change and not the file.
async function numbersOf(exam, ids) {
  const folder = folderWith({
    'class.csv': ['Student ID', ...ids].join('\n'),
    'exam.yaml': `title: Golden\nseed: golden\n${exam}`,
  });
  await build(folder.path('exam.yaml'), { roster: folder.path('class.csv'), out: folder.path('out'), only: ['key'] });
  const lines = folder.json('out/key.json').papers.flatMap(({ student, code, questions }) =>
    questions.map(({ problem, given, parts }) => {
      const givens = Object.entries(given).map(([symbol, { text }]) => `${symbol}=${text}`);
      const answers = parts.map(
        ({ id, answer, options }) =>
          `${id}=${answer.text}${options ? ` of ${options.map(({ statement, value }) => statement ?? value).join(' ')}` : ''}`,
      );
      return `${student.id} ${code} ${problem}: ${givens.join(', ')} -> ${answers.join(', ')}\n`;
    }),
  );
  return lines.join('');
}

test('an exam keeps its numbers', async () => {
  const exam =
    'shuffle: true\nquestions: [venturi-discharge, venturi-discharge, series-pipes-discharge, { oneOf: [jack-load, manometer-differential] }]';
  await expect(await numbersOf(exam, ['00417', 'zoë@example.com'])).toMatchFileSnapshot('../fixtures/golden/exam.txt');
});

// A problem that is added to the bank must stay out of the picks by chapter of exams that are already written.
test('every problem keeps its numbers and options, and every chapter its picks', async () => {
  const picks = Object.entries({
    'fluid-properties': { numeric: 8, concept: 7 },
    pressure: { numeric: 12, concept: 4 },
    statics: { numeric: 7, concept: 5 },
    'bernoulli-and-meters': { numeric: 16, concept: 11 },
    'laminar-flow': { numeric: 15, concept: 8 },
    'turbulent-friction': { numeric: 7, concept: 4 },
    'pipe-systems': { numeric: 20, concept: 5 },
  }).flatMap(([chapter, kinds]) => Object.entries(kinds).map(([kind, pick]) => ({ chapter, kind, pick })));
  await expect(
    await numbersOf(`multipleChoice: true\nquestions: ${JSON.stringify(picks)}`, ['00417']),
  ).toMatchFileSnapshot('../fixtures/golden/bank.txt');
});
