import { expect, test } from 'vitest';
import { course, faultFiles, rightAnswer, rosterOf } from './course.js';

const examOf = (questions) => `title: T\nseed: s\nshuffle: true\nquestions: [${questions}]\n`;

async function sat(questions, answer) {
  const folder = course({ ...faultFiles('void-question'), 'exam.yaml': examOf(questions), 'roster.csv': rosterOf(12) });
  await folder.build();
  folder.sit(answer);
  const voiding = (entries) => {
    folder.write('exam.yaml', examOf(entries));
    return folder.rekey();
  };
  return { ...folder, voiding };
}

// p is worth 2 marks, and venturi-discharge 2 for (a) and 4 for (b).
test('a question is dropped wherever it stands on a paper', async () => {
  const { voiding, grade, key } = await sat('p.yaml, venturi-discharge', (part, { problem }) =>
    problem === 'p' ? 'no idea' : rightAnswer(part),
  );
  expect(new Set(key().papers.map(({ questions }) => questions[0].problem)).size).toBe(2);
  const { changes } = await voiding('venturi-discharge, { problem: p.yaml, void: drop }');
  expect(changes).toEqual([{ what: 'p: it is out of the total', papers: 12 }]);
  const { totals, total, review } = await grade();
  expect([new Set(totals), total, review]).toEqual([new Set([6]), 6, []]);
});

test.each(['b', 'Q'])('part %s is credited to all who sat, and not to the absent', async (name) => {
  const { voiding, grade, read } = await sat('p.yaml, venturi-discharge', (part, { problem }, { student }) =>
    student.id !== '1001' && problem === 'p' ? rightAnswer(part) : '',
  );
  await voiding(`p.yaml, { problem: venturi-discharge, void: { ${name}: credit } }`);
  const { totals, total, absent } = await grade({ feedback: 'html' });
  expect([totals, total, absent]).toEqual([[0, ...Array(11).fill(6)], 8, ['1001']]);
  expect(read('out/feedback/1002.html')).toContain('This earns its full marks');
});

test('voiding can be undone', async () => {
  const { voiding, key } = await sat('p.yaml, venturi-discharge', rightAnswer);
  const before = key();
  await voiding('{ problem: p.yaml, void: credit }, { problem: venturi-discharge, void: { a: drop } }');
  expect(key().total).toBe(6);
  await voiding('p.yaml, venturi-discharge');
  expect(key()).toEqual(before);
});

test('when one of the alternatives is dropped, those who had it are marked on the rest, out of the same total', async () => {
  const alternatives = 'oneOf: [p.yaml, torricelli], marks: 2';
  const { voiding, grade, key, read } = await sat(`{ ${alternatives} }, venturi-discharge`, (part, { problem }) =>
    problem === 'venturi-discharge' && part.id.endsWith('a') ? rightAnswer(part) : '',
  );
  const hadIt = key().papers.map(({ questions }) => questions.some(({ problem }) => problem === 'p'));
  expect(new Set(hadIt).size).toBe(2);
  const { warnings } = await voiding(`{ ${alternatives}, void: { p: drop } }, venturi-discharge`);
  expect(warnings.join()).toContain('scaled to 8 marks');
  // 2 of 6 is 2.67 of 8.
  expect((await grade({ feedback: 'html' })).totals).toEqual(hadIt.map((had) => (had ? 2.67 : 2)));
  expect(read(`out/feedback/${1001 + hadIt.indexOf(true)}.html`)).toContain('2 of 6');
});

test('an unreadable answer to a void part still needs a person if a later part may follow from it', async () => {
  const { voiding, grade } = await sat('venturi-discharge', (part, _, { student }) =>
    part.id === '1a' ? '1 or 2' : student.id === '1001' ? 1.3 * part.answer.value : rightAnswer(part),
  );
  await voiding('{ problem: venturi-discharge, void: { a: credit } }');
  expect((await grade()).review.map(({ id, part }) => `${part} of ${id}`)).toEqual(['1a of 1001']);
});

test('the only question may be dropped', async () => {
  const { voiding, grade, read } = await sat('p.yaml', rightAnswer);
  await voiding('{ problem: p.yaml, void: drop }');
  expect(await grade({ feedback: 'html' })).toMatchObject({ total: 0, mean: 0, marked: 12 });
  expect(read('out/report.html').replace(/url\(.*?\)/g, '')).not.toContain('NaN');
});

test("a person's mark keeps its share of a part whose marks have changed, and gives way to voiding", async () => {
  const { voiding, grade, write, path } = await sat('p.yaml', () => 1);
  write('decided.csv', 'id,part,out of,marks\n1001,1a,2,1.5');
  const firstTotal = async () => (await grade({ overrides: path('decided.csv') })).totals[0];
  expect(await firstTotal()).toBe(1.5);
  await voiding('{ problem: p.yaml, marks: 1 }');
  expect(await firstTotal()).toBe(0.75);
  await voiding('{ problem: p.yaml, void: credit }');
  expect(await firstTotal()).toBe(2);
  await voiding('{ problem: p.yaml, void: drop }');
  expect(await firstTotal()).toBe(0);
});

test('the other ways that a lecturer may try all lead to "void"', async () => {
  const { build, grade, path, write, rekey } = course(faultFiles('void-question'));
  await build();
  await expect(build({ exam: 'exam-zero.yaml' })).rejects.toThrow(
    /exam-zero\.yaml, line 3: .*"void: drop".*the "rekey" command/,
  );
  await expect(grade({ overrides: path('all.csv') })).rejects.toThrow(
    /all\.csv, line 2: .*"void: credit".*the "rekey" command/,
  );
  write('exam.yaml', 'title: T\nseed: abc def\nquestions: [{ problem: p.yaml, void: { 1a: drop } }]');
  await expect(rekey()).rejects.toThrow(/line 3: "void" names "1a".*by its letter \(a\)/);
  write('exam.yaml', 'title: T\nseed: abc def\nquestions: [{ problem: p.yaml, void: true }]');
  await expect(rekey()).rejects.toThrow(/line 3: "void" cannot be "true".*drop or credit/);
});
