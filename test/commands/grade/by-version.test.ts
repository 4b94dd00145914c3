import { expect, test } from 'vitest';
import { rosterOf } from '../build/course.js';
import { builtPaper } from './paper.js';

const QUESTIONS = ['jack-load', 'venturi-discharge', 'series-pipes-discharge'];

function listParts(paper, version) {
  return paper
    .key()
    .papers.find((each) => each.version === version)
    .questions.flatMap(({ parts }) => parts);
}

/** Each row is a student, the version that they give, and the version for which their answers are right. */
function writeRows(paper, rows) {
  const lines = rows.map(([id, stated, real]) => [
    id,
    stated,
    ...listParts(paper, real).map(({ answer }) => answer.value),
  ]);
  paper.write(
    'answers.csv',
    [['student id', 'version', ...listParts(paper, 'A').map(({ id }) => id)], ...lines].join('\n'),
  );
}

test('the marks name the version, and only answers that fit another version are pointed out', async () => {
  const paper = await builtPaper(QUESTIONS, { roster: rosterOf(8), versions: 2 });
  const { papers, total } = paper.key();
  const listDealt = (letter) => papers.filter(({ version }) => version === letter).map(({ student }) => student.id);
  const [first, second, swapped, misled] = listDealt('A');
  writeRows(paper, [
    [first, 'A', 'A'],
    [second, 'A', 'A'],
    [swapped, 'B', 'B'],
    [misled, 'A', 'B'],
    [listDealt('B')[0], 'B', 'B'],
  ]);
  const result = await paper.grade({ feedback: 'html' });
  expect(result.absent).toEqual(listDealt('B').slice(1));
  expect(paper.csv('grades.csv').find(({ id }) => id === swapped)).toMatchObject({
    version: 'B',
    total: `${total}`,
    status: '',
  });
  expect(paper.text(`feedback/${swapped}.html`)).toMatch(/version B/i);
  expect(paper.read('out/report.html').match(/<li>The answers of.*/g)).toEqual([
    expect.stringMatching(`${misled}.*right for <bdi>version B`),
  ]);
  const report = paper.text('report.html');
  expect(report).toMatch(new RegExp(`Version A B Sat 3 2 Mean [\\d.]+ ${total} `));
  expect(report.match(/\(\d+\) sat version B/g)).toEqual([`(${swapped}) sat version B`]);
});

test('on numbered copies, a decision reaches only its own student of a version, and no copy is called absent', async () => {
  const paper = await builtPaper(QUESTIONS, { copies: 4, versions: 2 });
  writeRows(paper, [
    ['7002', 'A', 'A'],
    ['7001', 'A', 'A'],
  ]);
  const { total } = paper.key();
  const result = await paper.grade(paper.decide(['7002', '1a', '0']));
  expect(result).toMatchObject({ absent: [], totals: [total, total - listParts(paper, 'A')[0].marks] });
  expect(await paper.grade({ overrides: paper.path('out/review.csv') })).toMatchObject({ totals: result.totals });
});

test('a script on the wrong version is pointed out although the versions are in different orders', async () => {
  const questions = ['venturi-discharge', 'jack-load', 'torricelli', 'series-pipes-discharge'];
  const paper = await builtPaper(questions, { settings: 'shuffle: true', versions: 2 });
  const [dealt, sat] = paper.key().papers;
  const moved = sat.questions.filter(({ problem }, index) => problem !== dealt.questions[index].problem);
  const rows = moved.flatMap(({ parts }) => parts).map(({ id, answer }) => `1001,${id},${answer.value}`);
  paper.write('answers.csv', ['id,part,answer', ...rows].join('\n'));
  expect((await paper.grade()).warnings.join()).toContain('1001 (marked on A, but fits B)');
});
