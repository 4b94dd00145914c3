import { describe, expect, test } from 'vitest';
import { build } from '../../../src/index.js';
import { course, faultFiles, printedIn, rosterOf } from './course.js';

const EXAM = 'title: T\nedition: 2\nseed: s\nquestions:\n  - { problem: jack-load, marks: 4 }\n  - torricelli\n';

const listDealt = ({ papers }) => papers.map(({ version }) => version).join('');
const mapDealt = ({ papers }) => Object.fromEntries(papers.map(({ student, version }) => [student.id, version]));
const listNumbers = ({ papers }, question = 0) =>
  papers.map(({ questions }) => JSON.stringify(questions[question].given));

async function dealFour(students = 6, files = {}) {
  const folder = course({ 'exam.yaml': EXAM, 'roster.csv': rosterOf(students), ...files });
  const result = await folder.build({ versions: 4 });
  return { ...folder, result };
}

describe('dealing', () => {
  test('versions go round the list, and those who share one share its numbers but not a code', async () => {
    const { key, result, read } = await dealFour(10);
    expect(listDealt(key())).toBe('ABCDABCDAB');
    expect(result.versions?.map(({ papers }) => papers)).toEqual([3, 3, 2, 2]);
    expect(result.warnings).toEqual([]);
    for (const question of [0, 1]) {
      const numbers = listNumbers(key(), question);
      expect(new Set(numbers).size).toBe(4);
      expect(numbers.slice(4, 8)).toEqual(numbers.slice(0, 4));
    }
    expect(new Set(key().papers.map(({ code }) => code)).size).toBe(10);
    expect(read('out/responses-blank.csv')).toContain(`1002,Student 1,${key().papers[1].code},B,`);
  });

  test('with no class there is one copy of each version, with the numbers that a roster gets', async () => {
    const folder = await dealFour(4);
    await build(folder.path('exam.yaml'), { out: folder.path('masters'), versions: 4, only: ['key'] });
    const masters = folder.json('masters/key.json');
    expect(mapDealt(masters)).toEqual({ '001': 'A', '002': 'B', '003': 'C', '004': 'D' });
    expect(listNumbers(masters)).toEqual(listNumbers(folder.key()));
  });

  test('a problem with too few variants repeats, but not on neighbouring papers', async () => {
    const folder = course({
      'exam.yaml': 'title: T\nedition: 2\nseed: s\nquestions: [p.yaml]',
      'p.yaml': `title: P
statement: A square has a side of {{a}}.
given: { a: { from: 3, to: 4, step: 1, unit: m } }
steps: { A: { is: a^2, unit: m^2, why: The area is the square of the side. } }
ask: [{ for: A, text: Find its area., marks: 1 }]`,
    });
    await folder.build({ copies: 4, versions: 4 });
    const [a, b, c, d] = listNumbers(folder.key());
    expect([b === a, c === a, d === b]).toEqual([false, true, true]);
  });

  test.each([0, 4])('numbers that were fixed on purpose get no note, with %i versions', async (versions) => {
    const folder = course({
      'exam.yaml': 'title: T\nedition: 2\nseed: s\nquestions: [{ problem: p.yaml, given: { h: 3 m } }]',
      'p.yaml': faultFiles('twelve-variants')['p.yaml'],
    });
    expect((await folder.build({ copies: 8, versions })).warnings).toEqual([]);
    expect(folder.key().papers.map(({ questions }) => questions[0].given.h.value)).toEqual(Array(8).fill(3));
  });

  test.each([27, -1, 2.5])('%s versions are refused', async (versions) => {
    await expect(course({ 'exam.yaml': EXAM }).build({ versions })).rejects.toThrow('from 1 to 26');
  });
});

describe('after printing', () => {
  test.each([{}, { versions: 4 }, { force: true }])('a sorted roster changes no paper, with %j', async (options) => {
    const folder = await dealFour();
    const before = folder.key();
    const [heading, ...rows] = rosterOf(6).split('\n');
    folder.write('roster.csv', [heading, ...rows.reverse()].join('\n'));
    await folder.build(options);
    expect(folder.key().papers).toEqual(before.papers.toReversed());
  });

  test('a late student gets a least-used version that their neighbour does not have', async () => {
    const folder = await dealFour();
    const before = folder.key();
    folder.edit('roster.csv', '1003,', '2000,Late Comer\n1003,');
    const { warnings } = await folder.build();
    expect(mapDealt(folder.key())).toEqual({ ...mapDealt(before), 2000: 'D' });
    expect(warnings).toContainEqual(expect.stringContaining('for 2000 (version D)'));
  });

  test('after a correction, a late student gets the numbers that were printed for their version', async () => {
    const files = faultFiles('rekey-redraws-numbers');
    const folder = await dealFour(4, { 'exam.yaml': files['exam.yaml'], 'p.yaml': files['p.yaml'] });
    const printed = printedIn(folder.key());
    folder.write('p.yaml', files['p-fixed.yaml']);
    expect((await folder.rekey()).changes).not.toEqual([]);
    folder.write('roster.csv', rosterOf(8));
    await folder.build();
    expect(printedIn(folder.key()).slice(0, 4)).toEqual(printed);
    expect(listDealt(folder.key())).toBe('ABCDABCD');
    const questions = folder.key().papers.map((paper) => paper.questions);
    expect(questions.slice(4)).toEqual(questions.slice(0, 4));
  });

  test.each([
    [4, 3, 'which was 4', 'ABCABC'],
    [4, 0, 'which was 4', ''],
    [0, 2, 'which was none', 'ABABAB'],
  ])('going from %i versions to %i needs force', async (first, versions, difference, dealt) => {
    const folder = course({ 'exam.yaml': EXAM, 'roster.csv': rosterOf(6) });
    await folder.build({ versions: first });
    const before = folder.snapshot('out');
    await expect(folder.build({ versions })).rejects.toThrow(`the number of versions, ${difference}`);
    expect(folder.snapshot('out')).toEqual(before);
    await folder.build({ versions, force: true });
    expect(listDealt(folder.key())).toBe(dealt);
    expect(folder.read('out/key-replaced.json')).toBe(Buffer.from(before['key.json'], 'latin1').toString());
  });

  test('a folder without a key remembers its deal', async () => {
    const folder = course({ 'exam.yaml': EXAM });
    await folder.build({ versions: 2, only: [] });
    folder.write('roster.csv', 'Student ID\n1002\n1001\n1003');
    await folder.build();
    expect(listDealt(folder.key())).toBe('BAA');
  });
});

describe('written parts, choice and tags', () => {
  const PAPER = `title: T
edition: 2
seed: s
questions:
  - { written: State Pascal's law., marks: 2, answer: Pressure spreads., outcome: CO1 }
  - either: [{ problem: venturi-discharge, tolerance: 1% }, jack-load]
`;

  test('rekey names a part as the paper does, and reports tags and model answers', async () => {
    const folder = course({ 'exam.yaml': PAPER });
    await folder.build();
    folder.edit('exam.yaml', 'spreads., outcome: CO1', 'spreads in full., outcome: CO2');
    folder.edit('exam.yaml', '1%', '3%');
    expect((await folder.rekey()).changes.map(({ what }) => what)).toEqual([
      'venturi-discharge (i): the band is wider',
      'venturi-discharge (ii): the band is wider',
      'written-state-pascals-law: the model answer has changed',
      'written-state-pascals-law: it is tagged "CO2" in place of "CO1"',
    ]);
  });

  test.each([
    [4, 0],
    [6, 1],
  ])('a choice between 4 marks and %i gets %i notes', async (marks, notes) => {
    const questions = `[{ section: B, answerAny: 1 }, { problem: jack-load, marks: 4 }, { problem: torricelli, marks: ${marks} }]`;
    const { warnings } = await course({
      'exam.yaml': `title: T\nedition: 2\nseed: s\nquestions: ${questions}`,
    }).build();
    expect(warnings).toEqual(Array(notes).fill(expect.stringContaining('"B", but these carry 4 and 6 marks')));
  });
});
