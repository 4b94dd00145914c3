import { cpSync, readdirSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { build, grade } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';

/**
 * One of the small exams in test/fixtures/faults, built for its roster or as numbered copies.
 * In `swapped-papers` the papers of 1001, 1002 and 1003 are JO, KIM and LEE below.
 */
export async function builtClass(name = 'swapped-papers', { copies = 0, roster = '' } = {}) {
  const folder = folderWith();
  cpSync(`test/fixtures/faults/${name}`, folder.path(), { recursive: true });
  if (roster) folder.write('roster.csv', roster);
  const out = folder.path('out');
  const students = copies ? { copies } : { roster: folder.path('roster.csv') };
  await build(folder.path('exam.yaml'), { ...students, out, only: ['key'] });
  const papers = folder.json('out/key.json').papers.map(({ code, questions }) => ({
    code,
    // The pressure under the printed depth of water, in kPa.
    right: (9.81 * questions[0].given.h?.value).toFixed(2),
  }));
  const csv = (file) => parse(folder.read(`out/${file}`), { bom: true, columns: true });

  /** Marks a file of the fixture, or the rows given. */
  async function mark(table = 'answers.csv', { key = 'key.json', ...options } = {}) {
    const file = Array.isArray(table) ? folder.write('table.csv', stringify(table)) : folder.path(table);
    const result = await grade(folder.path('out', key), file, { out, feedback: 'none', ...options });
    const { students } = folder.json('out/grades.json');
    return {
      ...result,
      students,
      notes: result.warnings.join('\n'),
      totals: Object.fromEntries(students.map(({ id, total }) => [id, total])),
      asked: result.review.filter(({ part, reason }) => part === 'who' && reason),
      statuses: Object.fromEntries(csv('grades.csv').map(({ id, status }) => [id, status])),
    };
  }

  /** A copy of review.csv with these cells filled in, one object a row. */
  function fillReview(...cells) {
    const rows = csv('review.csv').map((row, index) => ({ ...row, ...cells[index] }));
    return { overrides: folder.write('decisions.csv', stringify(rows, { header: true })) };
  }
  const listSheets = () => readdirSync(folder.path('out/feedback')).filter((file) => file.endsWith('.html'));
  return { folder, out, papers, csv, mark, fillReview, listSheets };
}

export const JO = { code: '7YZJ-KQ', right: '27.47' };
export const KIM = { code: '6TNH-MG', right: '76.52' };
export const LEE = { code: '6TXT-S9', right: '25.02' };
