import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { edited, TANK } from '../../support/problems.js';

const VENTURI = ['venturi-discharge', 'D=0.3 m', 'd=10cm', 'x=55 mm', 'S=1', 'C_d=0.98'];

test('init writes an exam that builds, with a seed of its own, and replaces nothing', () => {
  const { run, read, json } = folderWith();
  expect([run('init', 'a').status, run('init', 'b').status]).toEqual([0, 0]);
  expect(read('a/exam.yaml')).not.toBe(read('b/exam.yaml'));
  const built = run('build', 'a/exam.yaml', '--roster', 'a/roster.csv', '--only', 'key');
  expect(built).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/ids come from "Student number".*\nMade 3 papers[\s\S]*key\.json[\s\S]*Next:/),
  });
  expect(json('out/key.json').papers).toHaveLength(3);
  expect(run('init', 'a')).toMatchObject({ status: 1, stderr: expect.stringContaining('already there') });
});

test('list gives the bank as JSON', () => {
  expect(JSON.parse(folderWith().run('list', '--json').stdout)).toContainEqual(
    expect.objectContaining({
      id: 'jack-load',
      chapter: 'statics',
      kind: 'numeric',
      title: expect.stringContaining('jack'),
    }),
  );
});

test('solve takes any units, and in edition 1 warns of a broken condition on standard error', () => {
  const { run } = folderWith();
  const { steps } = JSON.parse(run('solve', ...VENTURI, '--json').stdout);
  expect(steps.Q).toEqual({ value: expect.closeTo(28.5581, 4), unit: 'L/s', text: '28.6 L/s' });
  expect(run('solve', ...VENTURI).stdout).toContain('H = x (S_m/S − 1) = 0.055 × (13.6/1 − 1) = 0.693 m');
  expect(run('solve', ...VENTURI.with(2, 'd=20 mm'))).toMatchObject({ status: 0, stderr: '' });
  expect(run('solve', ...VENTURI.with(2, 'd=20 mm'), '--edition', '1')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('0.3 <= d / D'),
  });
});

test.each([
  [['solve', 'venturi-discharge', 'D=1 m'], 1, /also needs S, d, x and C_d/],
  [['solve', ...VENTURI.with(1, 'D=3 kg')], 1, /is a mass \(kg\), but D is a length/],
  [['solve', ...VENTURI.with(5, 'C_dd=0.98')], 1, /Did you mean "C_d"\?/],
  [['solve', ...VENTURI.with(2, 'd=400 mm')], 1, /it needs "d < D", and here d = 400 mm/],
  [['solve', ...VENTURI.with(2, 'd=400 mm'), '--edition', '1'], 1, /V_1 has no value/],
  [['solve', 'venturi-dischage'], 1, /Did you mean "venturi-discharge"\?/],
  [['build', 'none.yaml'], 1, /none\.yaml: There is no such file/],
  [['build'], 2, /missing required argument/],
  [['build', 'e.yaml', '--copies', '0'], 2, /whole number/],
  [['build', 'e.yaml', '--copies', '2', '--roster', 'r.csv'], 2, /cannot be used with/],
  [['build', 'e.yaml', '--only', 'paper'], 2, /Did you mean "papers"\?/],
  [['biuld'], 2, /Did you mean build\?/],
])('%j exits with %d and one message', (args, status, message) => {
  const outcome = folderWith().run(...args);
  expect(outcome).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(outcome.stderr).not.toMatch(/\n\s+at /);
});

test('check passes a sound problem, and gives the seed of a fault that shows only now and then', () => {
  const rare = edited([['sqrt(2 * g * h)', 'sqrt(2 * g * max(h, 1.2 [m]))']]);
  const { run } = folderWith({
    'sound.yaml': TANK,
    'rare.yaml': rare,
    'nan.yaml': edited([
      ['    reference: find(Q, line(Q, surface(h), section(d)))\n', ''],
      ['2 * g * h', 'g * (h - 2 [m])'],
    ]),
  });
  expect(run('check', 'sound.yaml', '--variants', '200')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/passed, 200 variants[\s\S]*draws accepted +100%/),
  });
  const failed = run('check', 'rare.yaml');
  expect(failed.status).toBe(1);
  const again = run(.../flowset (check rare\.yaml --seed \d+ --variants 1)/.exec(failed.stderr)[1].split(' '));
  expect(again.stderr).toBe(failed.stderr);
  expect(again.stderr).toContain('The two routes to Q disagree');
  expect(run('check', 'nan.yaml')).toMatchObject({ status: 1, stderr: expect.stringContaining('V came to no number') });
});
