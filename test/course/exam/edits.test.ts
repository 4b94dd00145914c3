import { expect, test } from 'vitest';
import { Renaming } from '../../../src/core/problem/edits/renaming.js';
import { describeEditable } from '../../../src/course/exam/edits/describe.js';
import { course } from '../../commands/build/course.js';
import { edited, fromBank, TANK } from '../../support/problems.js';
import { markAnswers, typeAnswers } from '../../support/students.js';
import { drawCopies, examFrom, setOne, writeExam } from './exam-from.js';

const tank = (settings) => `{ problem: tank.yaml, ${settings} }`;
const venturi = (settings) => `{ problem: venturi-discharge, ${settings} }`;
const listSteps = ({ solution }) => solution.parts.map(({ steps }) => steps.map(({ symbol }) => symbol));
const listNumbers = (exam) => drawCopies(exam, 4).map((paper) => paper.map(({ givens }) => [...givens.scope]));

test('the last part alone has the whole solution, and the first stops at its own step', () => {
  expect(listSteps(setOne(tank('parts: [Q]')))).toEqual([['V', 'Q']]);
  expect(listSteps(setOne(tank('parts: [a]')))).toEqual([['V']]);
});

test('the second route still checks a part that is left out', () => {
  const wrong = edited([['text: Find the speed.', 'text: Find the speed., reference: sqrt(3 * g * h)']]);
  expect(() => setOne(tank('parts: [Q]'), '', wrong)).toThrow('The two routes to V disagree');
});

test('with the last part alone, each mistake earns the same marks on every paper', () => {
  const exam = examFrom(['{ problem: series-pipes-discharge, parts: [Q] }']);
  const variants = drawCopies(exam, 25).flat();
  for (const replace of variants[0].problem.mistakes) {
    const shares = variants.map((variant) => markAnswers(variant, typeAnswers(variant, { replace }))[0].share);
    expect(new Set(shares).size, replace.say.source).toBe(1);
  }
  expect(exam.warnings.join()).toContain('earns full marks on every paper');
});

test.each([
  [[['Find the flow.', 'Hence find the flow.']], 'says "Hence"'],
  [[['Find the flow.', 'Use part (a) to find the flow.']], 'says "part (a)"'],
  [[['Find the flow.', 'Find the flow at this speed.']], 'says "this speed"'],
  [
    [
      [' of diameter {{d}}', ''],
      ['text: Find the speed.', 'text: "Find the speed in a hole of {{d}}."'],
    ],
    'needs the given "d", which only part (a) prints',
  ],
])('a part that leans on another must be reworded: %#', (changes, message) => {
  expect(() => examFrom([tank('parts: [b]')], '', edited(changes))).toThrow(message);
  const { question } = setOne(tank('parts: [b], ask: { b: "Find the flow through {{d}}." }'), '', edited(changes));
  expect(question.parts.map(({ text }) => text)).toEqual([expect.stringMatching(/^Find the flow through \d+/)]);
});

test('fixed givens are printed as they were typed, and may be the same on every copy', () => {
  const variants = drawCopies(examFrom([tank('given: { h: 2.50 m, d: 2 in }')]), 3).flat();
  for (const { givens, answers } of variants) {
    expect([...givens.quantities.values()].map(({ text }) => text)).toEqual(['2.50 m', '2 in']);
    // √(2 × 9.81 × 2.5) = 7.0036 m/s, through π × 0.0508² / 4 = 0.0020268 m².
    expect(answers[1].key.value).toBeCloseTo(14.195, 2);
  }
});

test('an answer that the fixed numbers make zero can be multiple choice', () => {
  const { options } = setOne('{ problem: jack-load, given: { y: 0 }, multipleChoice: [dp] }').variant.answers[1];
  expect(new Set(options.map(({ value }) => value)).size).toBe(4);
  expect(options.filter(({ right }) => right).map(({ value }) => Math.abs(value))).toEqual([0]);
});

test('a range is drawn in its own unit, although it is not tidy', () => {
  const exam = examFrom([venturi('given: { x: { from: 90, to: 110, step: 10, unit: cm } }')]);
  const texts = drawCopies(exam, 30).map(([{ givens }]) => givens.quantities.get('x').text);
  expect(new Set(texts)).toEqual(new Set(['90 cm', '100 cm', '110 cm']));
});

test("a friction factor is given in the exam's convention", () => {
  const entry = '{ problem: friction-loss-given-f, given: { f: 0.005, L: 100 m, D: 100 mm, Q: 10 L/s } }';
  const { variant } = setOne(entry, 'conventions: { friction: fanning }');
  expect(variant.givens.quantities.get('f').text).toBe('0.005');
  // 4 × 0.005 × 1000 × 1.2732² / 19.62
  expect(variant.values.get('h_f')).toBeCloseTo(1.6525, 3);
});

test.each([
  ['liquid: sea water', 'sea water of specific gravity $S = 1.03$'],
  ['S: 0.81', 'kerosene of specific gravity $S = 0.81$'],
  ['S: 1', 'water of specific gravity $S = 1$'],
  ['S: 0.9', 'liquid of specific gravity $S = 0.9$'],
  ['S: 0.9, liquid: oil', 'oil of specific gravity $S = 0.9$'],
])('with %s, the liquid and its density agree', (given, words) => {
  expect(setOne(venturi(`given: { ${given} }`)).question.statement).toContain(words);
});

test.each([
  ['given: { D: 100 mm, d: 200 mm }', 'it needs "d < D", and here d = 200 mm and D = 100 mm. The throat is narrower'],
  ['given: { D: 3 kg }', '"D" is a length'],
  ['given: { x: -5 mm }', '"x" cannot be negative'],
  ['given: { x: { from: 9, to: 3 } }', 'runs backwards'],
  ['given: { Q: 3 }', '"Q" is worked out in the solution'],
  ['given: { liquid: kerosine }', 'Did you mean "kerosene"?'],
  ['parts: [z]', 'a (H) or b (Q)'],
  ['parts: [b], ask: { a: Find it. }', 'which "parts" leaves out'],
  ['statement: A meter.', 'no longer prints the given "S"'],
  ['ask: { a: "Find {{Q}}." }', 'would give the answer away'],
  ['symbols: { D: d }', 'd stands for something else'],
  ['symbols: { D: y }', 'y stands for something else'],
  ['symbols: { D: B, d: B }', 'B stands for something else'],
  ['symbols: { Z: B }', 'prints no symbol "Z"'],
])("%s is refused at the exam's line", (settings, message) => {
  const read = () => examFrom([venturi(settings)]);
  expect(read).toThrow(message);
  expect(read).toThrow('exam.yaml, line 6');
});

test('rewording and renaming change no numbers, even where a problem stands twice', () => {
  const reworded = tank('statement: "Depth {{y}}, bore {{d}}.", ask: { Q: How much flows? }, symbols: { h: y }');
  const plain = listNumbers(examFrom(['tank.yaml', 'tank.yaml']));
  expect(listNumbers(examFrom(['tank.yaml', reworded]))).toEqual(plain);
  expect(listNumbers(examFrom([reworded, 'tank.yaml']))).toEqual(plain);
});

test('a symbol is renamed in the figure, the box, the prose and the working', () => {
  const { question, solution } = setOne(venturi('symbols: { D: d_1, Q: q, S_m: S_g }, given: { d_1: 300 mm }'));
  expect(question.figure.description).toContain('d_1 = 300 mm');
  expect(question.parts[1].tex).toBe('q');
  expect(question.statement).toContain('$S_{g} = 13.6$');
  expect(solution.parts[1].steps[0].equations[0].sides[0]).toContain('\\frac{d_{1}}{d}');
  expect(JSON.stringify([question, solution])).not.toMatch(/S_m|S_\{m\}/);
});

test.each([
  [{ D: 'd', d: 'D' }, 'D is $D/d + D_1 + \\text{D} + {{D}}$', 'D is $d/D + D_1 + \\text{D} + {{D}}$'],
  [{ rho: 'w', f: 'lambda' }, '$\\pi\\rho fL$', '$\\pi w \\lambda L$'],
  [{ R: 'r_0' }, '$\\int_0^R \\mathrm{Re} + Re$', '$\\int_0^{r_{0}} \\mathrm{Re} + Re$'],
  [{ p_atm: 'p_a', p: 'P' }, '$p_\\mathrm{atm} + \\Delta p + p$', '$p_{a} + \\Delta p + P$'],
])('%j renames whole symbols in maths', (symbols, text, expected) => {
  expect(new Renaming(symbols).renameInText(text)).toBe(expected);
});

test('g is converted for a problem in feet, and a silly one is refused', () => {
  expect(setOne('laminar-pipe-us-units', 'conventions: { g: 10 }').question.data).toContain('g = 32.8');
  expect(setOne('tank.yaml', 'conventions: { g: 9.8 }').question.data).toContain('g = 9.8\\');
  expect(() => examFrom(['tank.yaml'], 'conventions: { g: 98 }')).toThrow('line 4: g cannot be 98');
});

test('a key marks and corrects edited problems, and refuses a changed edit', async () => {
  const entries = [
    tank('given: { h: 5 m, d: 40 mm }'),
    tank('parts: [Q], symbols: { Q: q }, given: { h: 20 m, d: 40 mm }'),
  ];
  const folder = course({ 'exam.yaml': writeExam(entries, 'conventions: { g: 10 }'), 'tank.yaml': TANK });
  await folder.build();
  expect(Object.keys(folder.key().problems)).toEqual(['tank', 'tank-2']);
  // With g = 10 the speeds are 10 and 20 m/s, through 0.0012566 m².
  folder.sit(({ id }) => ({ '1a': 10, '1b': 12.57, '2a': 25.13 })[id]);
  expect((await folder.grade()).totals).toEqual([5, 5, 5]);
  expect((await folder.rekey()).changes).toEqual([]);
  folder.edit('exam.yaml', 'parts: [Q],', 'parts: [Q], void: { q: credit },');
  expect((await folder.rekey()).changes).toEqual([{ what: 'tank-2: it earns full marks for all who sat', papers: 3 }]);
  folder.write('roster.csv', `${folder.read('roster.csv')}\n2000,Late`);
  await folder.build();
  expect(folder.key().papers[3].questions[1].parts[0].answer.text).toBe('25.1 L/s');

  folder.edit('exam.yaml', 'Q: q }', 'Q: q, d: a }');
  await expect(folder.build()).rejects.toThrow('the wording of tank-2');
  folder.edit('exam.yaml', 'h: 5 m', 'h: 6 m');
  await expect(folder.rekey()).rejects.toThrow('setting of "given" for "tank"');
});

test("what can be edited is described in the exam's convention", () => {
  const { parts, givens } = describeEditable(fromBank('series-pipes-discharge', 'fanning'));
  expect(parts.at(-1)).toMatchObject({ letter: 'c', symbol: 'Q', text: 'Find the discharge, counting every loss.' });
  const find = (wanted) => givens.find(({ symbol }) => symbol === wanted);
  expect(find('f_1').range).toEqual({ from: 0.0045, to: 0.0065, step: 0.0001 });
  expect(find('L_1')).toMatchObject({ unit: 'm', canChange: true, follows: ['D_1'] });
  expect(find('narrowing')).toBeUndefined();
});

test("a value far from the problem's own gets a note, and one that is merely different does not", () => {
  const notesOn = (given) => examFrom([`{ problem: venturi-discharge, given: ${given} }`]).warnings.join();
  expect(notesOn('{ C_d: 98 }')).toMatch(/line 6: .* will print C_d = 98, where it usually has a value such as 0\.9/);
  expect(notesOn('{ x: 0.25 }')).toMatch(/x = 0\.25 mm, where/);
  expect(notesOn('{ x: 0.25 m, D: 2 ft }')).not.toMatch(/will print/);
});

test('a bare list of values is a list to pick from', () => {
  const copies = drawCopies(examFrom(['{ problem: tank.yaml, given: { h: [2, 5] } }']), 12);
  expect(new Set(copies.map(([{ givens }]) => givens.quantities.get('h').text))).toEqual(new Set(['2 m', '5 m']));
});
