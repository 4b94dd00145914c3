import { describe, expect, test } from 'vitest';
import { exportPools, list, rekey } from '../../../src/index.js';
import { readPdf } from '../../support/pdf.js';
import { edited, FLUIDS, fromBank, TANK } from '../../support/problems.js';
import { course, faultFiles, printedIn, rightAnswer, rosterOf } from './course.js';

const examOf = (questions, more = '') => `title: T\nseed: s\n${more}\nquestions: [${questions}]\n`;
const tankCourse = (problem = TANK, more = '') =>
  course({ 'exam.yaml': examOf('tank.yaml', more), 'tank.yaml': problem });
/** The tank's answers by hand, in m/s and L/s. */
const speed = ({ h }) => Math.sqrt(2 * 9.81 * h.value);
const flow = (given) => (speed(given) * Math.PI * given.d.value ** 2) / 4000;
const byHand = ({ symbol }, { given }) => (symbol === 'V' ? speed(given) : flow(given));
const NO_REFERENCE = edited([['    reference: find(Q, line(Q, surface(h), section(d)))\n', '']]);

/** Every problem is tried with FLOWSET_DEEP. Otherwise a third are, and all that solve an equation or have a table or °C. */
function isTried(id, index, friction) {
  const { usesFriction, definition } = fromBank(id);
  if (friction === 'fanning') return usesFriction;
  return process.env.FLOWSET_DEEP || index % 3 === 0 || /"solve"|"columns"|°C|degC/.test(JSON.stringify(definition));
}

test.each(['darcy', 'fanning'])('with nothing edited, no paper of the bank changes (%s)', async (friction) => {
  const settings = `edition: 2\nmultipleChoice: true\nshuffle: true\nconventions: { friction: ${friction}, decimal: comma }`;
  const { build, rekey, snapshot } = course({
    'exam.yaml': examOf(
      list().flatMap(({ id }, index) => (isTried(id, index, friction) ? id : [])),
      settings,
    ),
  });
  await build();
  const before = snapshot('out');
  expect(await rekey()).toMatchObject({ changes: [], files: [], papers: 3 });
  expect(snapshot('out')).toEqual(before);
});

test('a wider tolerance keeps the printed options, and the earlier key', async () => {
  const { build, rekey, grade, key, read } = course(faultFiles('rebuild-tolerance-choices'));
  await build();
  const [before, text] = [key(), read('out/key.json')];
  const { changes } = await rekey('exam-wider.yaml');
  expect(changes).toContainEqual({ what: 'venturi-discharge (b): the band is wider', papers: 3 });
  expect(printedIn(key())).toEqual(printedIn(before));
  expect(read('out/key-before-rekey.json')).toBe(text);
  expect((await grade()).totals).toEqual([6, 6, 6]);
});

test('a wider tolerance admits an answer that was just outside', async () => {
  const { build, rekey, grade, sit, edit } = tankCourse();
  await build();
  sit((part, question) => (part.symbol === 'V' ? 1.025 * speed(question.given) : ''));
  expect((await grade()).totals).toEqual([0, 0, 0]);
  edit('exam.yaml', 'seed: s', 'seed: s\ntolerance: 3%');
  expect((await rekey()).warnings.join()).toContain('until the class is marked again');
  expect((await grade()).totals).toEqual([1, 1, 1]);
});

test('a corrected formula is applied to the printed numbers, even those that now break a condition', async () => {
  const { build, rekey, grade, write, read } = course(faultFiles('rekey-redraws-numbers'));
  await build();
  write('p.yaml', read('p-fixed.yaml'));
  const { changes, warnings } = await rekey();
  expect(changes).toEqual([{ what: 'p: the answer has changed', papers: 3 }]);
  expect(warnings.join()).toContain('On 1 paper with "p", the numbers break its condition "p <= 45 [kPa]"');
  expect((await grade()).totals).toEqual([2, 2, 2]);
});

test('new marks and a new policy', async () => {
  const { build, rekey, grade, sit, write } = tankCourse();
  await build();
  sit(({ symbol }, { given }) => (symbol === 'V' ? speed(given) / Math.SQRT2 : ''));
  expect((await grade()).totals).toEqual([0.25, 0.25, 0.25]);
  write('exam.yaml', examOf('{ problem: tank.yaml, marks: 12 }', 'marking: { mistakes: 50% }'));
  const { changes, total } = await rekey();
  expect(changes.map(({ what }) => what)).toEqual([
    'tank (a): it carries 4 marks in place of 1',
    'tank (b): it carries 8 marks in place of 2',
    'the marking policy has changed in "mistakes"',
  ]);
  expect([total, (await grade()).totals]).toEqual([12, [2, 2, 2]]);
});

test('the solutions and the marking sheet are printed again, and the papers are left alone', async () => {
  const { build, rekey, edit, snapshot, bytes, key } = tankCourse(edited([['d^2 / 4', 'd^2']], NO_REFERENCE));
  await build({ only: ['key', 'papers', 'solutions'] });
  const papers = [snapshot('out/papers'), bytes('out/papers.pdf')];
  edit('tank.yaml', 'd^2', 'd^2 / 4');
  edit('tank.yaml', 'Water stands', 'Oil stands');
  expect((await rekey()).warnings.join()).toContain('wording and figure of "tank" stay as they were printed');
  expect([snapshot('out/papers'), bytes('out/papers.pdf')]).toEqual(papers);
  const answer = flow(key().papers[0].questions[0].given).toPrecision(3);
  const solution = (await readPdf(bytes('out/solutions/1001.pdf'))).text;
  expect(solution).toContain(answer);
  expect(solution).toContain('Water stands');
  expect((await readPdf(bytes('out/marking-sheet.pdf'))).text).toContain(answer);
});

test('a bare number is still read in the unit that was printed beside its box', async () => {
  const { build, rekey, grade, sit, edit } = tankCourse();
  await build();
  sit(byHand);
  edit('tank.yaml', 'unit: L/s', 'unit: m^3/s');
  edit('tank.yaml', 'from: 20, to: 60, step: 1, unit: mm', 'from: 2, to: 6, step: 0.1, unit: cm');
  await rekey();
  expect((await grade()).totals).toEqual([3, 3, 3]);
});

test('students who were offered no right option get the marks', async () => {
  const { build, rekey, grade, sit, edit, key } = course({
    'exam.yaml': examOf('{ problem: tank.yaml, multipleChoice: [b] }'),
    'tank.yaml': edited([['d^2 / 4', 'd^2 * 250']], NO_REFERENCE),
  });
  await build();
  sit((part, question) => (part.options ? 'A' : byHand(part, question)));
  const before = printedIn(key());
  edit('tank.yaml', 'd^2 * 250', 'd^2 / 4');
  expect((await rekey()).changes).toContainEqual({ what: 'tank (b): no printed option is right', papers: 3 });
  expect(printedIn(key())).toEqual(before);
  expect((await grade()).totals).toEqual([3, 3, 3]);
});

describe('a statement that changes sides', () => {
  const OIL = '  - { text: Oil is a solid., why: It is a liquid. }\n';
  const concept = async (problem) => {
    const folder = course({ 'exam.yaml': examOf('fluids.yaml'), 'fluids.yaml': problem, 'roster.csv': rosterOf(20) });
    await folder.build();
    const letterOf = ({ options }, words) => options.find(({ text }) => text.startsWith(words))?.letter;
    const had = (words) => folder.key().papers.map(({ questions }) => Boolean(letterOf(questions[0].parts[0], words)));
    return { ...folder, letterOf, had };
  };

  test('to true: either right option earns the mark', async () => {
    const { rekey, grade, sit, write, letterOf, had } = await concept(FLUIDS);
    const hadOil = had('Oil');
    expect(new Set(hadOil)).toEqual(new Set([true, false]));
    sit(rightAnswer);
    write(
      'fluids.yaml',
      edited(
        [
          [OIL, ''],
          ['true:\n', `true:\n${OIL}`],
        ],
        FLUIDS,
      ),
    );
    expect((await rekey()).changes).toEqual([
      { what: 'fluids: one more option is right', papers: hadOil.filter(Boolean).length },
    ]);
    expect(new Set((await grade()).totals)).toEqual(new Set([1]));
    sit((part) => letterOf(part, 'Oil') ?? part.options.find(({ right }) => !right).letter);
    expect((await grade()).totals).toEqual(hadOil.map(Number));
  });

  test('to false: those who had no other true statement get the mark', async () => {
    const water = '  - { text: Water is a fluid., why: It flows too. }\n';
    const { rekey, grade, sit, write, had } = await concept(FLUIDS);
    const hadWater = had('Water');
    expect(new Set(hadWater)).toEqual(new Set([true, false]));
    sit(({ options }) => options.find(({ right }) => !right).letter);
    write('fluids.yaml', edited([[water, '']], FLUIDS) + water);
    await rekey();
    expect((await grade({ feedback: 'html' })).totals).toEqual(hadWater.map(Number));
  });

  test('in "choose all that apply", it must now be chosen', async () => {
    const several = edited([['ask:', 'choose: several\noptions: 3\nask:']], FLUIDS);
    const { rekey, grade, sit, write, had } = await concept(several);
    const hadOil = had('Oil');
    sit(rightAnswer);
    write(
      'fluids.yaml',
      edited(
        [
          [OIL, ''],
          ['true:\n', `true:\n${OIL}`],
        ],
        several,
      ),
    );
    await rekey();
    const { totals } = await grade();
    expect(totals.map((total) => total < 2)).toEqual(hadOil);
    expect(totals.every((total) => total >= 1)).toBe(true);
  });

  test('a printed statement cannot be taken away', async () => {
    const { rekey, edit } = await concept(FLUIDS);
    edit('fluids.yaml', 'Oil is a solid.', 'Oil is a gas.');
    await expect(rekey()).rejects.toThrow(/fluids\.yaml: The statement "Oil is a solid\." was printed.*word for word/);
  });
});

test.each([
  [
    'a given that was not printed',
    'tank.yaml',
    edited(
      [
        ['{{d}}.', '{{d}}, with {{C}}.'],
        ['given:', 'given:\n  C: { is: 0.6 }'],
        ['is: V * pi', 'is: C * V * pi'],
      ],
      NO_REFERENCE,
    ),
    /tank\.yaml: .*needs the given "C", which was not printed on the papers.*"void"/,
  ],
  [
    'another number of parts',
    'tank.yaml',
    edited([['  - { for: V, marks: 1, text: Find the speed. }\n', '']]),
    /has 1 part, and the papers have 2/,
  ],
  [
    'a formula with no value',
    'tank.yaml',
    edited([['sqrt(2 * g * h)', 'sqrt(-2 * g * h)']]),
    /gives no value for V on a paper that has h = /,
  ],
  ['a formula that its second route denies', 'tank.yaml', edited([['d^2 / 4', 'd^2 / 5']]), /two routes to Q disagree/],
  [
    'a question taken out',
    'exam.yaml',
    examOf('torricelli'),
    /papers have "tank", but the exam file no longer sets it.*void: drop/,
  ],
  [
    'a question added',
    'exam.yaml',
    examOf('tank.yaml, torricelli'),
    /question that the papers do not have \(torricelli\)/,
  ],
  ['another seed', 'exam.yaml', examOf('tank.yaml').replace('seed: s', 'seed: t'), /not the exam.*the seed/],
  ['another edition', 'exam.yaml', examOf('tank.yaml', 'edition: 2'), /the edition, which was 1/],
  [
    'a unit that was printed',
    'exam.yaml',
    examOf('tank.yaml', 'marking: { unitRequired: true }'),
    /cannot now be required/,
  ],
])('%s is refused, and nothing changes', async (_, name, text, message) => {
  const { build, rekey, write, snapshot } = tankCourse();
  await build();
  const before = snapshot('out');
  write(name, text);
  await expect(rekey()).rejects.toThrow(message);
  expect(snapshot('out')).toEqual(before);
});

test('a unit that is no longer required is forgiven, though the paper did not say which to use', async () => {
  const { build, rekey, grade, sit, write } = tankCourse(TANK, 'marking: { unitRequired: true }');
  await build();
  sit((part, question) => byHand(part, question) / (part.symbol === 'Q' ? 1000 : 1));
  expect((await grade()).totals).toEqual([1.5, 1.5, 1.5]);
  write('exam.yaml', examOf('tank.yaml'));
  await rekey();
  expect((await grade()).totals).toEqual([3, 3, 3]);
});

test('papers that were built with --seed need no seed to be re-keyed', async () => {
  const { build, rekey, edit } = tankCourse();
  await build({ seed: 'given apart' });
  edit('exam.yaml', 'seed: s', 'seed: s\ntolerance: 4%');
  expect((await rekey()).changes).toHaveLength(2);
});

test('a folder with no key to papers is refused', async () => {
  const { path } = tankCourse();
  await expect(rekey(path('exam.yaml'), { out: path('out') })).rejects.toThrow('no key here');
  await exportPools(path('exam.yaml'), { to: 'gift', variants: 1, out: path('out') });
  await expect(rekey(path('exam.yaml'), { out: path('out') })).rejects.toThrow('LMS export');
});

test('the command says what changed, and for how many', async () => {
  const { build, run } = course(faultFiles('rebuild-tolerance-choices'));
  await build();
  const { status, stdout, stderr } = run('rekey', 'exam-wider.yaml');
  expect(status).toBe(0);
  expect(stdout).toMatch(/venturi-discharge \(a\): the band is wider +for 3 students/);
  expect(stderr).toContain('key-before-rekey.json');
  expect(run('rekey', 'exam-wider.yaml').stdout).toContain('Nothing has been changed');
});
