import { rmSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { build, grade } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';
import { FLUIDS, TANK } from '../../support/problems.js';

const ROSTER = 'Student ID,Name,Email\n007,Ada One,ada@x.org\n7,=Bo Two,bo@x.org\n00417,Cy <b>Three</b>,cy@x.org\n';

/** An exam that has been built, whose own files are gone, and a way to mark it. */
export async function sitting({ settings = '', roster = ROSTER, questions = '[tank.yaml, fluids.yaml]' } = {}) {
  const folder = folderWith({
    'tank.yaml': TANK,
    'fluids.yaml': FLUIDS,
    'class.csv': roster,
    'exam.yaml': `title: Test 1\nseed: s\n${settings}\nquestions: ${questions}`,
  });
  await build(folder.path('exam.yaml'), { roster: folder.path('class.csv'), out: folder.path('out'), only: ['key'] });
  for (const name of ['tank.yaml', 'fluids.yaml', 'exam.yaml', 'class.csv']) rmSync(folder.path(name));
  const { papers } = folder.json('out/key.json');
  const right = papers.map(({ questions }) => questions.flatMap(({ parts }) => parts.map(({ answer }) => answer.text)));
  async function mark(table, options = {}) {
    const file = folder.write('answers.csv', Array.isArray(table) ? stringify(table) : table);
    const result = await grade(folder.path('out/key.json'), file, {
      out: folder.path('out'),
      feedback: 'none',
      ...options,
    });
    const { students } = folder.json('out/grades.json');
    return {
      ...result,
      students,
      notes: result.warnings.join('\n'),
      totals: Object.fromEntries(students.map(({ id, total }) => [id, total])),
    };
  }
  const csv = (name) => parse(folder.read(`out/${name}`), { bom: true });
  return { folder, papers, right, mark, csv };
}
