import { expect, test } from 'vitest';
import { build } from '../../src/index.js';
import { folderWith } from '../support/folders.js';

// A promise to lecturers: the same exam, seed and student keep their numbers in every release. If this fails, mend
// the change and not the file.
test('an exam keeps its numbers', async () => {
  const folder = folderWith({
    'class.csv': 'Student ID\n00417\nzoë@example.com',
    'exam.yaml': `title: Golden\nseed: golden\nshuffle: true\nquestions:\n  - venturi-discharge\n  - venturi-discharge\n  - series-pipes-discharge\n  - oneOf: [jack-load, manometer-differential]\n`,
  });
  await build(folder.path('exam.yaml'), { roster: folder.path('class.csv'), out: folder.path('out'), only: ['key'] });
  const lines = folder.json('out/key.json').papers.flatMap(({ student, code, questions }) =>
    questions.map(({ problem, given, parts }) => {
      const givens = Object.entries(given).map(([symbol, { text }]) => `${symbol}=${text}`);
      return `${student.id} ${code} ${problem}: ${givens.join(', ')} -> ${parts.map(({ id, answer }) => `${id}=${answer.text}`).join(', ')}\n`;
    }),
  );
  await expect(lines.join('')).toMatchFileSnapshot('../fixtures/golden/exam.txt');
});
