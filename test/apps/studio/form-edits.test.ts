import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { splitValues } from '../../../src/apps/studio/page/author/split-values.js';
import * as edits from '../../../src/apps/studio/page/author/tools/form-edits.js';
import { renameSymbol } from '../../../src/apps/studio/page/author/tools/rename.js';

const FILE = `# Ours, since 2019
title:   Jet    # Keep it short
statement: >
  Water stands {{H}} above
  a hole of {{d}}.
given:
    H: {from: 1.50, to: 9, step: 0.05, unit: m}   # The tank's height

    # Drills that we have
    d: {pick: [20,25], unit: mm}
require: [H > 2e1 * d]
steps:
  m:
    why: Twice.
    is: 2 * H / 1 [m]
  V: { why: Fall., is: sqrt(m * g * H), unit: m/s }
ask:
- for: m   # Easy
  marks: 1
  text: Find it.
- { for: V, marks: 2, text: "Find $V$." }
# The end
`;

test.for([
  [['title'], 'Jet: 2 #1', 'title:   Jet    #', "title: 'Jet: 2 #1' #"],
  [
    ['given', 'H', 'to'],
    '7,5',
    '{from: 1.50, to: 9, step: 0.05, unit: m}   #',
    '{ from: 1.50, to: 7.5, step: 0.05, unit: m } #',
  ],
  [['steps', 'm', 'unit'], 'kg', '1 [m]\n', '1 [m]\n    unit: kg\n'],
  [['steps', 'm', 'why'], 'One.\n\nTwo.', 'why: Twice.', 'why: |-\n      One.\n\n      Two.'],
  [['ask', 0, 'text'], '12', 'text: Find it.', 'text: "12"'],
  [['statement'], 'New.', '>\n  Water stands {{H}} above\n  a hole of {{d}}.', '|\n  New.'],
  [['figure', 'image'], 'a.png', 'given:\n', 'figure:\n  image: a.png\ngiven:\n'],
  [['steps', 'm', 'why'], undefined, '    why: Twice.\n', ''],
])('setting %s changes its own lines and no others', ([path, value, before, after]) => {
  expect(edits.setField(FILE, path, value)).toBe(FILE.replace(before, after));
});

test('whatever is typed is read back the same, in a group of either style', () => {
  const emptied = edits.setField(edits.setField(FILE, ['given', 'H', 'from'], ''), ['given', 'H', 'unit'], '');
  expect(edits.readFields(emptied).given.H).toEqual({ from: '', to: '9', step: '0.05', unit: '' });
  for (const typed of ['a, b: {c}', '$\\frac{a}{b}$ isn\'t "it"', '{{H}} first', '* star', 'null', '“Quoted”', 'a\nb'])
    for (const step of ['m', 'V']) {
      const text = edits.setField(edits.setField(FILE, ['steps', step, 'why'], ''), ['steps', step, 'why'], typed);
      expect(parse(text).steps[step].why).toBe(typed);
    }
});

test('a removed step takes its part with it, and the comments above entries stay', () => {
  const text = edits.removeSymbol(edits.removeSymbol(FILE, 'steps', 'm'), 'given', 'd');
  expect(parse(text).ask).toEqual([{ for: 'V', marks: 2, text: 'Find $V$.' }]);
  expect(text).toContain('    # Drills that we have\nrequire: [H > 2e1 * d]\nsteps:\n  V:');
  const none = edits.removeItem(text, 'ask', 0);
  expect(edits.askForStep(none, 'V')).toMatch(/ask:\n +- \{ for: V, marks: 2, text: Find V\. \}\n# The end\n$/);
});

test('parts keep the order of their steps', () => {
  const listAsked = (text) => parse(text).ask.map((part) => part.for);
  expect(listAsked(edits.swapSymbols(FILE, 'steps', 'm', 'V'))).toEqual(['V', 'm']);
  expect(listAsked(edits.askForStep(edits.removeItem(FILE, 'ask', 0), 'm'))).toEqual(['m', 'V']);
});

test('a new name reaches formulas, parts and placeholders, but not units or words', () => {
  expect(renameSymbol(FILE, 'm', 'k')).toBe(
    FILE.replace('  m:\n', '  k:\n').replace('sqrt(m', 'sqrt(k').replace('for: m   #', 'for: k #'),
  );
  expect(parse(renameSymbol(FILE, 'd', 'D_1'))).toMatchObject({
    statement: 'Water stands {{H}} above a hole of {{D_1}}.\n',
    require: ['H > 2e1 * D_1'],
  });
});

test('a new name reaches a bare number, but not a heading or the units of an empirical formula', () => {
  const write = (symbol: string): string => `statement: Take {{number(${symbol})}}.
given:
  runs:
    numbered: Mark m
    columns:
      x:
        heading: Mass m
steps:
  Q:
    is: 2 * ${symbol}
    numbersIn: [m, m/s]
`;
  expect(renameSymbol(write('m'), 'm', 'k')).toBe(write('k'));
});

test("a change to one of the bank's problems leaves the rest of its file as it was", () => {
  const text = readFileSync('problems/statics/jack-load.yaml', 'utf8');
  const changed = edits.setField(text, ['mistakes', 0, 'step'], 'W');
  expect(changed).toBe(text.replace(/(mistakes:\n {2}- step: )\w+/, '$1W'));
});

test('the form keeps off a file that is broken, or whose aliases would change two things at once', () => {
  for (const text of ['title: [', 'a: &x 1\nb: *x', 'ask: [{ text: Find V, then Q. }]', ''])
    expect(edits.readFields(text), text).toBeUndefined();
});

test('a list may be typed with commas, spaces or decimal commas', () => {
  expect(['1,2,3', '1, 2,', '1 2', '0,5; 1,5', 'sea water, oil'].map(splitValues)).toEqual([
    ['1', '2', '3'],
    ['1', '2'],
    ['1', '2'],
    ['0,5', '1,5'],
    ['sea water', 'oil'],
  ]);
});
