import { describe, expect, test } from 'vitest';
import { compileProblem } from '../../src/core/problem/compile.js';
import { NEWEST_EDITION } from '../../src/core/problem/editions.js';
import { list, listChapters } from '../../src/course/bank/bank.js';
import { solve } from '../../src/index.js';
import { parseYaml } from '../../src/io/yaml/yaml.js';
import { edited, fromBank } from '../support/problems.js';
import { findNearCopies, findWrittenShortfalls } from '../support/written-standard.js';

const written = list().filter(({ kind }) => kind === 'written');

test.each(listChapters(NEWEST_EDITION))('$id has written questions for both halves of a paper', ({ id }) => {
  const marks = written
    .filter(({ chapter }) => chapter === id)
    .map((entry) => fromBank(entry.id).parts.reduce((sum, part) => sum + part.marks, 0));
  expect(marks.filter((total) => total === 2).length).toBeGreaterThanOrEqual(3);
  expect(marks.filter((total) => total >= 4).length).toBeGreaterThanOrEqual(2);
});

test('no written problem is a near copy of another', () => {
  expect(findNearCopies(written.map(({ id }) => fromBank(id)))).toEqual([]);
});

test.each([
  ['written-laminar-friction-factor', 0, 'f = 64/', 'f = 16/'],
  ['written-friction-from-wall-shear', 1, '8 f L Q^2', '32 f L Q^2'],
  ['written-chezy-formula', 1, '8 g/f', '2 g/f'],
  ['written-equivalent-length', 0, 'KD/f', 'KD/(4f)'],
])('%s reaches the result of each convention', (id, part, darcy, fanning) => {
  const readAnswer = (friction) => fromBank(id, friction).parts[part].answer.source;
  expect(readAnswer('darcy')).toContain(darcy);
  expect(readAnswer('darcy')).not.toContain(fanning);
  expect(readAnswer('fanning')).toContain(fanning);
  expect(readAnswer('fanning')).not.toContain(darcy);
});

// The expected values were worked out apart from the problem files.
test.each([
  ['sliding-plate', 'L=500 mm,b=200 mm,U=0.8 m/s,c=0.2 mm,mu=2.5 poise', { tau: 1000, F: 100, P: 80 }],
  ['manometer-inclined', 'S=0.8,D=25 mm,d=5 mm,theta=30 deg,L=200 mm', { p: 847.6, x: 86.4 }],
  [
    'equivalent-pipe',
    'H=20 m,D_1=400 mm,D_2=320 mm,D_3=200 mm,L_1=1000 m,L_2=1024 m,L_3=100 m,f=0.02',
    { L_e: 7325, Q: 130.07 },
  ],
])('%s, which has a written part, gives the right numbers', (id, givens, expected) => {
  const { steps } = solve(id, Object.fromEntries(givens.split(',').map((given) => given.split('='))));
  for (const [symbol, value] of Object.entries(expected))
    expect(Number.parseFloat(steps[symbol].text) / value, symbol).toBeCloseTo(1, 2);
});

describe('the standard', () => {
  const SOUND = `title: Laminar friction
kind: written
statement: Use the {{darcy:Darcy|fanning:Fanning}} friction factor.
ask:
  - written: Give the laminar law.
    marks: 2
    answer: The factor falls as the Reynolds number rises. $\${{law laminar}}$$
    scheme: [{ marks: 1, for: The trend. }, { marks: 1, for: The constant. }]
`;
  const compile = (text, friction = 'darcy', id = 'written-law') =>
    compileProblem(id, parseYaml(text, 'law.yaml'), { friction, edition: NEWEST_EDITION });

  test('passes a sound problem, but not under another kind of name', () => {
    expect(findWrittenShortfalls((friction) => compile(SOUND, friction))).toEqual([]);
    expect(findWrittenShortfalls((friction) => compile(SOUND, friction, 'law')).join()).toContain('An id begins');
  });

  test.each([
    ['adds up to 1.5 marks', '1, for: The trend', '0.5, for: The trend'],
    ['no marking scheme', '    scheme:', '    # scheme:'],
    ['not worth 0.5', '1, for: The trend. }, { marks: 1', '0.3, for: The trend. }, { marks: 1.7'],
    ['neither 2 marks nor 4 to 10', 'ask:', 'ask:\n  - { written: Why?, marks: 1, answer: Drag. }'],
    ['does not compile (fanning)', 'Fanning}}', 'Fanning $\\nonsense$}}'],
    ['which friction factor (fanning)', '{{darcy:Darcy|fanning:Fanning}}', 'Darcy'],
    ['other convention (fanning)', '{{law laminar}}', 'f = 64/\\mathrm{Re}'],
    ['other convention (darcy)', '{{law laminar}}', 'h_f = 4f\\,\\frac{L}{D}'],
    ['sentence of its model answer', 'Give the', 'The factor falls as the Reynolds number rises. Give the'],
    ['its result in the question', 'laminar law.', 'law {{law laminar}}.'],
    ['figure that it lacks', 'laminar law.', 'law for the pipe in the figure.'],
    ['no model sketch', 'Give the', 'Sketch the'],
  ])('reports "%s"', (shortfall, from, to) => {
    const text = edited([[from, to]], SOUND);
    expect(findWrittenShortfalls((friction) => compile(text, friction)).join()).toContain(shortfall);
  });

  test('finds a question that has only been reworded', () => {
    const copy = compile(edited([['Give', 'State']], SOUND), 'darcy', 'written-copy');
    expect(findNearCopies([compile(SOUND), copy])).toEqual(['written-copy is a near copy of written-law.']);
  });
});
