import { truncateSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportPools } from '../../../src/commands/export/export.js';
import { InputError } from '../../../src/core/common/errors.js';
import { SymbolTable } from '../../../src/core/problem/symbol-table.js';
import { PURE } from '../../../src/core/quantities/dimensions.js';
import { readExam } from '../../../src/course/exam/exam.js';
import { readKey } from '../../../src/course/key/key-file.js';
import { makeNumberedCopies } from '../../../src/course/papers/papers.js';
import { readImage } from '../../../src/io/images/image.js';
import { readBytes } from '../../../src/io/text/read.js';
import { parseYaml } from '../../../src/io/yaml/yaml.js';
import { folderWith } from '../../support/folders.js';
import { edited, problemFrom } from '../../support/problems.js';

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');
const nested = (depth, open, close, core = '1') => open.repeat(depth) + core + close.repeat(depth);

test.each([
  [readExam, 1e6, '1 MB'],
  [readImage, 5e6, '5 MB'],
  [readBytes, 20e6, '20 MB'],
  [readKey, 150e6, '150 MB'],
])('%o refuses a file one byte over %d, and a device', (read, most, limit) => {
  const file = folderWith().write('large', '');
  truncateSync(file, most + 1);
  expect(() => read(file)).toThrow(`larger than the limit of ${limit}`);
  if (process.platform !== 'win32') expect(() => read('/dev/null')).toThrow('a device or a pipe');
});

test('YAML may be 30 deep and have 100 aliases', () => {
  expect(parseYaml(nested(30, '[', ']'), 'f').data.flat(99)).toEqual([1]);
  expect(parseYaml(`- &a 7\n${'- *a\n'.repeat(100)}`, 'f').data).toEqual(Array(101).fill(7));
});

test.each([
  ['31 brackets', nested(31, '[', ']'), /line 1: .*more than 30 deep/],
  ['endless brackets', '{['.repeat(400_000), /more than 30 deep/],
  ['deep indentation', lines(40, (at) => `${' '.repeat(at)}a:`), /line 31: .*more than 30 deep/],
  ['101 aliases', `- &a 7\n${'- *a\n'.repeat(101)}`, /line 102: .*more than 100 copies/],
  [
    'aliases of aliases',
    `a0: &a0 x\n${lines(9, (at) => `a${at + 1}: &a${at + 1} [${`*a${at}, `.repeat(9)}]`)}`,
    /100 copies/,
  ],
  ['an alias inside itself', 'a: &a [*a]', /inside the very thing/],
  ['half a million items', `[${'1,'.repeat(490_000)}]`, /more than 100000 names/],
])('YAML with %s is refused', (_, text, message) => expect(() => parseYaml(text, 'f')).toThrow(message));

const formula = (source) => ['sqrt(2 * g * h)', source];
const maths = (tex) => ['{{d}}.', `{{d}} $${tex}$.`];
const reference = (source) => ['find(Q, line(Q, surface(h), section(d)))', source];

test.each([
  ['a long formula', formula(`h${' + h'.repeat(250)}`), /line 9: .*longer than 1000/],
  ['deep brackets', formula(nested(21, '(', ')')), /line 9: .*more than 20 deep/],
  [
    'doubling models',
    ['ask:', `models:\n  m0: h\n${lines(60, (at) => `  m${at + 1}: m${at} + m${at}`)}\nask:`],
    /1000 terms/,
  ],
  [
    'many long formulas',
    ['steps:', `require:\n${lines(30, () => `  - 0 < h${'+h'.repeat(400)}`)}\nsteps:`],
    /10000 terms/,
  ],
  ['nested searches', reference(nested(5, 'find(Q, Q == ', ')', 'Q')), /line 20: .*too long to solve/],
  ['nine branches', reference(`parallel(${Array(9).fill('branch(loss(h))')})`), /too long to solve/],
  ['many givens', ['given:', `given:\n${lines(99, (at) => `  x${at}: { is: 1 }`)}`], /"given" has more than 100/],
  ['a long text', ['Torricelli.', 'x'.repeat(10_001)], /line 8: .*longer than 10000/],
  ['a vast range', ['to: 9,', 'to: 1e300,'], /line 4: .*too many steps/],
  ['a TeX macro', maths('\\def\\a{xx}\\a'), /line 2: .*cannot use \\def/],
  ['countless columns', maths('\\begin{alignat}{999999999}x\\end{alignat}'), /cannot use \\begin\{alignat/],
  ['TeX that doubles', maths(nested(18, '\\cancelto{0}{', '}')), /more than 8 commands/],
  ['a mile of ink', maths('\\rule{1cm}{160934cm}'), /larger than the page/],
])('a problem with %s is refused', (_, edit, message) => expect(() => problemFrom(edited([edit]))).toThrow(message));

test('redraws of trials that never settle are cut short', async () => {
  const restless = `  y: { hidden: true, guess: 1, is: y + 1 ${'*1'.repeat(450)} }`;
  const folder = folderWith({
    'exam.yaml': 'title: T\nseed: s\nquestions: [mine.yaml]',
    'mine.yaml': edited([['steps:', `steps:\n${restless}`]]),
  });
  await expect(exportPools(folder.path('exam.yaml'), { to: 'gift', out: folder.path('out') })).rejects.toThrow(
    /mine\.yaml: One variant of this problem takes too much work/,
  );
});

test('a paper may have 1,000 questions, and a class 10,000 copies or variants', async () => {
  const exam = (count) =>
    folderWith().write('e.yaml', `title: T\nseed: s\nquestions:\n${'- jack-load\n'.repeat(count)}`);
  expect(readExam(exam(1000)).slots).toHaveLength(1000);
  expect(() => readExam(exam(1001))).toThrow(/more than 1000 (questions|entries)/);
  expect(makeNumberedCopies(10_000).at(-1).id).toBe('10000');
  expect(() => makeNumberedCopies(10_001)).toThrow('10001 copies are too many');
  await expect(exportPools(exam(1), { to: 'gift', variants: 1e9 })).rejects.toThrow('from 1 to 10000');
});

const resultOf = (source) =>
  new SymbolTable('darcy', 'SI').compileFormula(source, { expect: PURE, core: true }).run(new Map());

test('any jumble is a formula or an input error', () => {
  const pieces =
    `1 0 2.5 1e999 . , ; : ? ! ' " # $0 $9 ( ) [ ] { } [m] + - * / ^ % = == < and or not to pi g x a.b ?. null
    true sqrt( min( find( line( parallel( branch( constructor __proto__ − ² \\ \0`.split(/\s+/);
  const jumble = fc.array(fc.constantFrom(...pieces, ' '), { maxLength: 10 }).map((some) => some.join(''));
  fc.assert(
    fc.property(fc.oneof(jumble, jumble, fc.string({ unit: 'binary' })), (source) => {
      try {
        return typeof resultOf(source) === 'number';
      } catch (error) {
        if (error instanceof InputError) return true;
        throw error;
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('arithmetic has the value that JavaScript gives it', () => {
  const { sum } = fc.letrec((tie) => {
    const chain = (item, signs) =>
      fc
        .tuple(item, fc.array(fc.tuple(fc.constantFrom(...signs), item), { maxLength: 2 }))
        .map((parts) => parts.flat(2).join(' '));
    const digit = fc.integer({ min: 1, max: 9 }).map(String);
    return {
      // Positive, so that no difference is divided by.
      positive: chain(tie('product'), ['+']),
      factor: fc.oneof(
        { maxDepth: 2 },
        digit,
        digit.map((base) => `${base}^2^-1`),
        tie('positive').map((inner) => `(${inner})`),
      ),
      product: chain(tie('factor'), ['*', '/']),
      sum: chain(tie('product'), ['+', '-', '- -1 *']),
    };
  });
  fc.assert(
    fc.property(sum, (source) => {
      fc.pre(source.length <= 1000);
      const wanted = new Function(`return ${source.replaceAll('^', '**')}`)();
      return Math.abs(resultOf(source) - wanted) <= 1e-9 * Math.max(1, Math.abs(wanted));
    }),
    { seed: 1, numRuns: 300 },
  );
});
