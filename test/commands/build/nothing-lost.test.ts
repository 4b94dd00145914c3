import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';

function course() {
  const folder = folderWith({ 'exam.yaml': 'title: T\nseed: one\nquestions: [jack-load]\n' });
  const make = (ids, options = {}) =>
    build(folder.path('exam.yaml'), {
      roster: folder.write('class.csv', `Student ID\n${ids.join('\n')}`),
      out: folder.path('out'),
      only: ['key'],
      ...options,
    });
  return { ...folder, make, papers: () => folder.json('out/key.json').papers };
}

test('a late student is added, alone or with the class, and nobody is dropped', async () => {
  const { make, papers } = course();
  await make(['a', 'b']);
  const before = papers();
  await make(['a', 'b', 'c']);
  const { warnings } = await make(['d']);
  expect(
    papers()
      .map(({ student }) => student.id)
      .sort(),
  ).toEqual(['a', 'b', 'c', 'd']);
  expect(papers()).toEqual(expect.arrayContaining(before));
  expect(warnings.join()).toContain('3 papers not asked for now');
});

test('other numbers need --force, and even then the old key is kept and stale papers go', async () => {
  const { make, snapshot, read, path } = course();
  await make(['a'], { only: ['key', 'papers'] });
  const before = snapshot('out');
  await expect(make(['a'], { seed: 'two' })).rejects.toThrow(/key\.json: This would change or drop 1 paper.*--force/);
  expect(snapshot('out')).toEqual(before);
  const old = read('out/key.json');
  await make(['a'], { seed: 'two', force: true });
  expect(read('out/key-replaced.json')).toBe(old);
  expect(read('out/key.json')).not.toBe(old);
  expect(existsSync(path('out/papers/a.pdf'))).toBe(false);
  await make(['a'], { seed: 'three', force: true });
  expect(read('out/key-replaced.json')).toBe(old);
});

test('papers built without a key are guarded too', async () => {
  const { make, path } = course();
  await make(['a'], { only: ['papers'] });
  expect(existsSync(path('out/key.json'))).toBe(false);
  await expect(make(['a'], { seed: 'two' })).rejects.toThrow('--force');
});

test.each(['key.json', 'responses-blank.csv', 'papers/a.pdf'])(
  "someone else's %s is never replaced, even by force",
  async (name) => {
    const { make, write, snapshot } = course();
    write(`out/${name}`, 'mine');
    await expect(make(['a'], { force: true, only: ['key', 'papers'] })).rejects.toThrow(/move it/i);
    expect(snapshot('out')).toEqual({ [name]: 'mine' });
  },
);

test('responses typed into the blank survive a rebuild, like any other file', async () => {
  const { make, write, read } = course();
  await make(['a']);
  write('out/responses-blank.csv', 'id,1a\na,42');
  write('out/papers/notes.txt', 'mine');
  await make(['a', 'b'], { seed: 'two', force: true });
  expect([read('out/responses-blank.csv'), read('out/papers/notes.txt')]).toEqual(['id,1a\na,42', 'mine']);
  expect(read('out/responses-blank (2).csv')).toMatch(/^\ufeffid,name,code,1a,1b,1c\r\na,.*\r\nb,/);
});

test('a failure while files are being moved into place is undone', async () => {
  const { make, write, snapshot } = course();
  await make(['a']);
  write('out/papers', 'a file where the folder should go');
  const before = snapshot('out');
  await expect(make(['a', 'b'], { only: ['key', 'papers'] })).rejects.toThrow('A file stands where a folder is needed');
  expect(snapshot('out')).toEqual(before);
});
