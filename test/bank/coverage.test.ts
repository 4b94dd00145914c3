import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listAskedParts } from '../../src/core/problem/asked-parts.js';
import { NEWEST_EDITION } from '../../src/core/problem/editions.js';
import { listChapters } from '../../src/course/bank/bank.js';
import { list, solve } from '../../src/index.js';
import { FAMILIES } from '../support/bank-standard.js';
import { fromBank, variantsOf } from '../support/problems.js';
import { CASES } from '../support/textbook.js';

const ids = (kind) => list().flatMap((entry) => (entry.kind === kind ? [entry.id] : []));

test('the bank has a problem for each of the 66 first families and the 165 others, and enough of every kind', () => {
  const families = readFileSync('test/fixtures/families.txt', 'utf8').trim().split(/\s+/);
  expect(families).toHaveLength(66);
  expect(FAMILIES.size).toBe(165);
  expect([...families, ...FAMILIES.keys()].filter((family) => !ids('numeric').includes(family))).toEqual([]);
  expect(ids('numeric').length).toBeGreaterThanOrEqual(270);
  expect(ids('concept').length).toBeGreaterThanOrEqual(80);
  expect(ids('written').length).toBeGreaterThanOrEqual(70);
  expect(new Set(list().map(({ id }) => id)).size).toBe(list().length);
});

test.each(listChapters(NEWEST_EDITION))(
  '$id has all three kinds of problem, and a formula sheet',
  ({ id, formulas }) => {
    const kinds = list().flatMap(({ chapter, kind }) => (chapter === id ? kind : []));
    expect(new Set(kinds)).toEqual(new Set(['numeric', 'concept', 'written']));
    expect(formulas.length).toBeGreaterThanOrEqual(3);
  },
);

test('there are 20 long questions of 15 to 25 marks', () => {
  const long = ids('numeric').filter((id) => id.startsWith('long-'));
  const addUpMarks = (id) => listAskedParts(fromBank(id)).reduce((sum, { marks }) => sum + marks, 0);
  expect(long.length).toBeGreaterThanOrEqual(20);
  expect(long.filter((id) => addUpMarks(id) < 15 || addUpMarks(id) > 25)).toEqual([]);
});

test('every textbook case has a test', () => {
  const tests = readdirSync('test/bank/textbook').map((name) => readFileSync(`test/bank/textbook/${name}`, 'utf8'));
  expect(CASES.map(({ id }) => id).filter((id) => !tests.join().includes(`'${id}'`))).toEqual([]);
});

// Lecturers' scripts depend on these names.
test.each([
  ['jack-load', 'F d D S y', 'W'],
  ['manometer-differential', 'S_A S_B S_m h_1 h_2 h_3', 'dp'],
  ['venturi-discharge', 'D d x S S_m C_d', 'H Q'],
  ['series-pipes-discharge', 'H L_1 L_2 L_3 D_1 D_2 D_3 f_1 f_2 f_3 K_c', 'Q'],
  ['laminar-pipe-pressure-drop', 'rho mu D L V', 'Re dp P'],
  ['turbulent-pipe-head-loss', 'Q D L epsilon nu rho', 'Re h_f'],
  ['turbulent-pipe-discharge', 'dp D L epsilon nu rho', 'Q'],
  ['turbulent-pipe-diameter', 'Q h_f L epsilon nu', 'D'],
  ['sudden-enlargement', 'Q D_1 D_2 p_1', 'h_L p_2 P'],
  ['parallel-split', 'Q L_1 L_2 D_1 D_2 f_1 f_2', 'Q_1 Q_2'],
  ['siphon-inlet-length', 'H L D f z H_atm H_sep', 'L_1'],
  ['pipeline-looping', 'H L D f L_p', 'Q_0 Q'],
])('in %s, %s alone decide %s', (id, givens, asked) => {
  const [variant] = variantsOf(fromBank(id), 1);
  const printed = (symbol) => variant.givens.quantities.get(symbol);
  const { steps } = solve(
    id,
    Object.fromEntries(
      givens.split(' ').map((symbol) => [symbol, `${printed(symbol).value} ${printed(symbol).unit.ascii}`]),
    ),
  );
  for (const symbol of asked.split(' '))
    expect(steps[symbol].text).toBe(variant.answers.find(({ part }) => part.step.symbol === symbol).key.text);
});
