import { cpSync, existsSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, rekey } from '../../../src/index.js';
import { builtClass, JO, KIM, LEE } from './class.js';

/** Puts a key in which these papers have new codes in the place of the one that was sat, as a forced build does. */
function replaceKey(folder, changed, keptAs = 'key-replaced.json') {
  cpSync(folder.path('out/key.json'), folder.path('out', keptAs));
  const key = folder.json('out/key.json');
  for (const index of changed) key.papers[index].code = `${index + 2}BCD-F3`;
  folder.write('out/key.json', JSON.stringify(key));
}

describe('answers under codes that the key no longer has', () => {
  test.each(['key-replaced.json', 'replaced/key.json'])(
    'are refused for a class of one, and %s marks them',
    async (keptAs) => {
      const { folder, mark } = await builtClass('rebuild-tolerance-choices');
      replaceKey(folder, [0, 1, 2], keptAs);
      const rows = [
        ['id', 'code', '1a', '1b'],
        ['1001', '7XRQ-ND', 'A', 'B'],
      ];
      await expect(mark(rows)).rejects.toThrow(`Mark them with ${folder.path('out', keptAs)}`);
      await expect(mark()).rejects.toThrow(/not the key's/);
      expect(existsSync(folder.path('out/grades.json'))).toBe(false);
      expect((await mark(rows, { key: keptAs })).totals).toEqual({ 1001: 6 });
    },
  );

  test('are refused after a forced build, and the key that it moved aside still marks them', async () => {
    const { folder, out, mark } = await builtClass('rebuild-tolerance-choices');
    await build(folder.path('exam-wider.yaml'), { roster: folder.path('roster.csv'), out, only: ['key'], force: true });
    await expect(mark()).rejects.toThrow(/not the key's.*key-replaced\.json/);
    expect((await mark('answers.csv', { key: 'key-replaced.json' })).totals).toEqual({ 1001: 6, 1002: 6, 1003: 6 });
  });

  test('are held where only some papers changed', async () => {
    const { folder, mark } = await builtClass('rebuild-tolerance-choices');
    replaceKey(folder, [1]);
    const { totals, absent, asked } = await mark();
    expect([totals, absent]).toEqual([{ 1001: 6, 1003: 6 }, []]);
    expect(asked).toMatchObject([{ id: '1002', reason: expect.stringMatching(/key-replaced\.json/), choices: [] }]);
  });

  test('are held in every row of a student who gives the code only once', async () => {
    const { folder, mark } = await builtClass('rebuild-tolerance-choices');
    replaceKey(folder, [1]);
    const headings = ['id', 'code', 'part', 'answer'];
    const changed = [
      ['1002', '8PJF-DD', '1a', 'D'],
      ['1002', '', '1b', 'B'],
    ];
    const unchanged = [
      ['1001', '7XRQ-ND', '1a', 'A'],
      ['1001', '', '1b', 'B'],
    ];
    expect((await mark([headings, ...changed, ...unchanged])).totals).toEqual({ 1001: 6 });
    rmSync(folder.path('out/key-replaced.json'));
    await expect(mark([headings, ...changed])).rejects.toThrow(/not the key's/);
  });

  test("are not marked on a numbered copy by the copy's number", async () => {
    const { folder, mark, papers } = await builtClass('two-students-one-copy', { copies: 3 });
    replaceKey(folder, [0]);
    await expect(
      mark([
        ['id', 'code', '1a'],
        ['001', papers[0].code, papers[0].right],
      ]),
    ).rejects.toThrow(/not the key's/);
  });
});

describe('the marks that a folder holds', () => {
  const CLASS = [
    ['id', '1a'],
    ['1001', JO.right],
    ['1002', KIM.right],
    ['1003', LEE.right],
  ];

  test.each([
    ['with its code', 'resit.csv', /not the key's/],
    [
      'with no code',
      [
        ['id', '1a'],
        ['1001', '29.43'],
      ],
      /another sitting.*2 students \(1002 and 1003\).*--out/,
    ],
  ])('are kept when a resit is marked %s', async (_, table, message) => {
    const { folder, mark } = await builtClass('resit-wrong-key');
    await mark('answers.csv', { feedback: 'html' });
    const before = folder.snapshot('out');
    await expect(mark(table)).rejects.toThrow(message);
    expect(folder.snapshot('out')).toEqual(before);
  });

  test('are kept when another class sits the same copies', async () => {
    const { folder, mark, papers } = await builtClass('two-students-one-copy', { copies: 3 });
    await mark();
    const afternoon = [
      ['Student ID', 'Name', 'code', '1a'],
      ['8001', 'Max Elm', papers[0].code, '85.35'],
    ];
    await expect(mark(afternoon)).rejects.toThrow(/another sitting/);
    rmSync(folder.path('out/grades.json'));
    expect((await mark(afternoon)).totals).toEqual({ 8001: 2 });
    expect(folder.read('out/earlier-marks/grades.csv')).toContain('7002,Kim Birch,2');
  });

  test.each([
    ['a student is left out', CLASS.slice(0, 3), /1 student \(1003\)/],
    [
      'everyone has other answers',
      [
        ['id', '1a'],
        ['1001', '1'],
        ['1002', '2'],
        ['1003', '3'],
      ],
      /3 students/,
    ],
  ])('are kept aside where %s, and never again replaced', async (_, table, who) => {
    const { folder, mark } = await builtClass('resit-wrong-key');
    await mark(CLASS, { feedback: 'html', gradebook: 'canvas' });
    const before = folder.snapshot('out');
    const { notes } = await mark(table);
    expect(notes).toMatch(who);
    expect(notes).toContain(`kept in ${folder.path('out/earlier-marks')}`);
    await mark(CLASS);
    await mark(table);
    for (const name of ['grades.json', 'grades.csv', 'gradebook-canvas.csv', 'feedback/1003.html'])
      expect(folder.snapshot('out/earlier-marks')[name]).toBe(before[name]);
  });

  test("are kept aside when the folder's key has been replaced by a resit's", async () => {
    const { folder, out, mark } = await builtClass('resit-wrong-key');
    await mark();
    const resit = folder.write('resit.yaml', 'title: Resit\nseed: other\nquestions: [p.yaml]');
    await build(resit, { roster: folder.path('roster.csv'), out, only: ['key'], force: true });
    await mark([
      ['id', '1a'],
      ['1001', '29.43'],
    ]);
    const kept = Object.entries(folder.snapshot('out')).filter(([name]) => /\/grades\.csv$/.test(name));
    expect(kept).toEqual([[expect.any(String), expect.stringContaining('1002,Kim Birch,2')]]);
  });

  test('give way without a word to added rows, a corrected answer, a corrected id and a corrected key', async () => {
    const { folder, mark } = await builtClass('resit-wrong-key');
    const headings = ['id', 'code', '1a'];
    await mark([headings, ['1001', '', '2.747'], ['5555', KIM.code, KIM.right]]);
    await mark([headings, ['1001', '', JO.right], ['5555', KIM.code, KIM.right]]);
    const rows = [headings, ['1001', '', JO.right], ['1002', KIM.code, KIM.right], ['1003', '', '26']];
    await mark(rows);
    const wider = folder.write('exam.yaml', `${folder.read('exam.yaml')}\ntolerance: 5%`);
    await rekey(wider, { out: folder.path('out') });
    const { totals, notes } = await mark(rows);
    expect([totals, notes]).toEqual([{ 1001: 2, 1002: 2, 1003: 2 }, '']);
    expect(existsSync(folder.path('out/earlier-marks'))).toBe(false);
  });

  test('are guarded in a folder that the release graded', async () => {
    const { folder, mark } = await builtClass();
    rmSync(folder.path('out'), { recursive: true });
    cpSync('test/fixtures/releases/edition-1/course/out-plain', folder.path('out'), { recursive: true });
    const [{ id }] = folder.json('out/grades.json').students;
    await expect(
      mark([
        ['id', '1a'],
        [id, '123456'],
      ]),
    ).rejects.toThrow(/marks of another sitting/);
  });
});
