import { expect, test } from 'vitest';
import { build } from '../../../src/commands/build/build.js';
import { grade } from '../../../src/commands/grade/grade.js';
import { folderWith } from '../../support/folders.js';

async function sat() {
  const folder = folderWith();
  const out = folder.path('out');
  const make = (problem) =>
    build(folder.write('exam.yaml', `title: T\nseed: s\nquestions: [${problem}]`), {
      out,
      copies: 2,
      only: ['key'],
      force: true,
    });
  await make('jack-load');
  const [first, second] = folder.json('out/key.json').papers;
  folder.write('answers.csv', `id,name,code,1a\n001,Ann Lee,${first.code},5\n002,,${second.code},5`);
  return {
    folder,
    make,
    mark: (key) => grade(folder.path('out', key), folder.path('answers.csv'), { out, feedback: 'none' }),
  };
}

test('answers to an earlier version of an exam are not marked by the new key', async () => {
  const { make, mark } = await sat();
  await make('jack-effort');
  await expect(mark('key.json')).rejects.toThrow(/another version of it.*key-replaced\.json/);
  expect((await mark('key-replaced.json')).marked).toBe(2);
});

test('a name written on a numbered copy reaches the marks', async () => {
  const { folder, mark } = await sat();
  await mark('key.json');
  expect(folder.json('out/grades.json').students.map(({ name }) => name)).toEqual(['Ann Lee', '']);
});

test("one exam's marks do not replace another's", async () => {
  const [first, second] = [await sat(), await sat()];
  await second.make('torricelli');
  await first.mark('key.json');
  const marks = first.folder.read('out/grades.json');
  const answers = second.folder.write('answers.csv', 'id,1a\n001,5');
  await expect(grade(second.folder.path('out/key.json'), answers, { out: first.folder.path('out') })).rejects.toThrow(
    /marks of another exam/,
  );
  expect(first.folder.read('out/grades.json')).toBe(marks);
});

test('a class is marked again after late students bring another problem into its key, but not over another class', async () => {
  const { path, write, json } = folderWith({
    'exam.yaml': 'title: T\nseed: s\nquestions: [{ oneOf: [jack-load, jack-effort] }]',
  });
  const mark = async (ids, out) => {
    const roster = write('class.csv', ['Student ID', ...ids].join('\n'));
    await build(path('exam.yaml'), { roster, out: path(out), only: ['key'] });
    const answers = write('answers.csv', ['id,1a', ...ids.map((id) => `${id},5`)].join('\n'));
    return grade(path(out, 'key.json'), answers, { out: path('marks'), feedback: 'none' });
  };
  await mark(['a1'], 'morning');
  expect((await mark(['a1', 'a2', 'a3', 'a4', 'a5', 'a6'], 'morning')).marked).toBe(6);
  expect(Object.keys(json('morning/key.json').problems)).toHaveLength(2);
  await expect(mark(['b1', 'b2', 'b3', 'b4', 'b5', 'b6'], 'afternoon')).rejects.toThrow('another exam or class');
});
