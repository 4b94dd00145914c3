// The small inputs that release f60ab3c marked unfairly, in both editions.
import { cpSync, existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { build, grade } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';

async function buildFault(name, edition, copies) {
  const folder = folderWith();
  cpSync(`test/fixtures/faults/${name}`, folder.path(), { recursive: true });
  folder.write('exam.yaml', `edition: ${edition}\n${folder.read('exam.yaml')}`);
  const roster = existsSync(folder.path('roster.csv')) ? folder.path('roster.csv') : undefined;
  await build(folder.path('exam.yaml'), { roster, copies, only: ['key'], out: folder.path('out') });
  return folder;
}

async function gradeFault(folder) {
  await grade(folder.path('out/key.json'), folder.path('answers.csv'), { out: folder.path('out'), feedback: 'none' });
  return folder.json('out/grades.json').students.map(({ parts }) => parts);
}

test('sound follow-through is told of no second mistake', async () => {
  const seconds = (await gradeFault(await buildFault('false-mistake', 1, 40))).map((parts) => parts[1]);
  expect(seconds).toHaveLength(40);
  for (const part of seconds) {
    expect(part).toMatchObject({ marks: 4, feedback: 'This follows correctly from your own answer to (a).' });
    expect(part.mistake).toBeUndefined();
  }
});

test.for([
  [1, 0],
  [2, 1],
])('in edition %i a key rounded to two figures is named as rounding, and earns %i of 2', async ([edition, marks]) => {
  const parts = (await gradeFault(await buildFault('two-figures', edition))).flat();
  const outsideBand = parts.filter(({ verdict }) => verdict !== 'correct');
  expect(outsideBand.length).toBeGreaterThan(0);
  for (const part of outsideBand)
    expect(part).toMatchObject({ marks, slip: 'rounding', feedback: expect.stringMatching(/rounded to 2 figures/) });
});

test.for([
  [1, [0.1, 0.1, 0.2, 0.2, 0.2, 0.2]],
  [2, [0.16, 0.16, 0.17, 0.17, 0.17, 0.17]],
])('in edition %i six equal parts share one mark as %j', async ([edition, shares]) => {
  const { papers } = (await buildFault('equal-parts-unequal', edition, 1)).json('out/key.json');
  expect(papers[0].questions[0].parts.map(({ marks }) => marks)).toEqual(shares);
});

test('a tolerance that lets a known mistake through is noted', async () => {
  const folder = folderWith();
  const warningsAt = async (tolerance) => {
    const exam = `edition: 2\ntitle: T\nseed: a b c\ntolerance: ${tolerance}%\nquestions: [venturi-discharge]\n`;
    const options = { copies: 30, only: ['key'], out: folder.path(`out-${tolerance}`) };
    return (await build(folder.write(`${tolerance}/exam.yaml`, exam), options)).warnings.join(' ');
  };
  expect(await warningsAt(2)).not.toMatch(/known mistake/);
  expect(await warningsAt(6)).toMatch(
    /"venturi-discharge" is so wide that a known mistake earns full marks on 30 papers/,
  );
});
