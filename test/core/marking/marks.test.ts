import { describe, expect, test } from 'vitest';
import { drawVariant } from '../../../src/core/variant/draw.js';
import { edited, FLUIDS, fromBank, problemFrom, TANK, variantsOf } from '../../support/problems.js';
import { markAnswers } from '../../support/students.js';

// With h = 5 m and d = 50 mm, V is 9.905 m/s and Q is 19.45 L/s: 1.9635 L/s for each m/s.
const FIXED = edited(
  [
    ['from: 1, to: 9, step: 0.01', 'is: 5'],
    ['from: 20, to: 60, step: 1', 'is: 50'],
  ],
  `${TANK}  - { step: Q, is: V * pi * d^2, say: Radius. }\n`,
);
const tank = (text = FIXED, options = {}) => variantsOf(problemFrom(text), 1, options)[0];
const marks = (typed, marking = {}, variant = tank()) => markAnswers(variant, typed, marking);
const brief = (...args) =>
  marks(...args)
    .map(({ verdict, share }) => `${verdict} ${share}`)
    .join(', ');

test.each([
  ['9.90', '19.4', 'correct 1, correct 1'],
  ['8', '15.7', 'wrong 0, follow-through 1'],
  ['800 cm/s', '0.0157 m3/s', 'wrong 0, follow-through 1'],
  ['8', '19.4', 'wrong 0, correct 1'],
  ['8', '17', 'wrong 0, wrong 0'],
  ['', '19.4', 'blank 0, correct 1'],
  ['', '15.7', 'blank 0, wrong 0'],
  ['0', '0', 'wrong 0, wrong 0'],
  ['1e9', '1.9635e9', 'wrong 0, wrong 0'],
  ['1e-9', '1.9635e-9', 'wrong 0, wrong 0'],
  ['-3', '-5.89', 'wrong 0, wrong 0'],
  ['8 kg', '15.7', 'wrong 0, wrong 0'],
  ['9905 m/s', '19450', 'wrong 0, follow-through 1'],
  ['7.00', '13.75', 'mistake 0.25, follow-through 1'],
  ['', '13.75', 'blank 0, mistake 0.25'],
  ['8', '62.8', 'wrong 0, mistake 0.25'],
  ['10', '19.7', 'correct 1, follow-through 1'],
])('%s then %s: %s', (first, second, verdicts) => {
  expect(brief([first, second])).toBe(verdicts);
});

test('feedback names the source of a follow-through, a mistake in a step that was not asked, and a slip', () => {
  expect(marks(['8', '15.7'])[1].feedback).toMatch(/follows correctly from your own answer to \(a\)/);
  const onlyFlow = tank(edited([['  - { for: V, marks: 1, text: Find the speed. }\n', '']], FIXED));
  expect(marks(['13.75'], {}, onlyFlow)[0].feedback).toBe('The 2 is missing.');
  const [sign, power] = marks(['-9.9', '0.0194 L/s']);
  expect([sign.feedback, power.feedback]).toEqual([
    expect.stringMatching(/sign is wrong/),
    expect.stringMatching(/1000 times too small/),
  ]);
});

test('a word follows through from a wrong number', () => {
  const variant = tank(
    edited(
      [
        ['ask:', '  size: { why: Compare., cases: { large: "Q > 15 [L/s]", small: otherwise } }\nask:'],
        ['mistakes:', '  - { for: size, marks: 1, text: Which? }\nmistakes:'],
      ],
      FIXED,
    ),
  );
  expect(brief(['', '12', 'small'], {}, variant)).toBe('blank 0, wrong 0, follow-through 1');
  expect(brief(['', '19.4', 'small'], {}, variant)).toMatch(/correct 1, (wrong|mistake) 0$/);
});

test('retyping a given is no conversion', () => {
  const [variant] = variantsOf(fromBank('pressure-non-metric-units'), 1);
  expect(marks([variant.givens.quantities.get('dp').text], {}, variant)[0].verdict).toBe('review');
});

describe('the policy', () => {
  test.each([
    [{ followThrough: '50%', mistakes: '0%' }, ['7.00', '13.75'], 'mistake 0, follow-through 0.5'],
    [{ unitRequired: true }, ['9.90 m/s', '19.4'], 'correct 1, correct 0.5'],
    [{ unitRequired: true, unitDeduction: '100%' }, ['9.90', '0.0194'], 'correct 0, correct 0'],
    [{ figures: {} }, ['10', '19.44752'], 'correct 0.9, correct 0.9'],
    [{ figures: {} }, ['9.9', '19.448'], 'correct 1, correct 1'],
    [{}, ['10', '19.44752'], 'correct 1, correct 1'],
  ])('%j marks %j as %s', (marking, typed, verdicts) => {
    expect(brief(typed, marking)).toBe(verdicts);
  });
});

describe('choices', () => {
  const letters = (list, test) => list.flatMap((item, at) => (test(item) ? ['ABCDE'[at]] : []));

  test('a numeric option is marked by letter or by value, and its mistake is named but earns nothing', () => {
    const variant = tank(FIXED, { asChoice: () => true });
    const { options } = variant.answers[0];
    const [[right], [named]] = [letters(options, ({ right }) => right), letters(options, ({ mistake }) => mistake)];
    expect(brief([right, '19.4 L/s'], {}, variant)).toBe('correct 1, correct 1');
    expect(marks([named], {}, variant)[0]).toMatchObject({
      verdict: 'mistake',
      share: 0,
      feedback: 'The 2 is missing.',
    });
    expect(brief([named, 'A B C D'], { wrongChoiceDeduction: '25%' }, variant)).toBe('mistake -0.25, wrong -0.25');
    expect(brief(['E', ''], {}, variant)).toBe('review 0, blank 0');
  });

  test('several true options earn in part, and choosing all earns nothing', () => {
    const problem = problemFrom(`${FLUIDS}choose: several\noptions: 4`);
    const variant = Array.from({ length: 20 }, (_, at) =>
      drawVariant(problem, { seed: 's', student: String(at) }),
    ).find(({ statements }) => statements.filter(({ right }) => right).length === 2);
    const [[a, b], [c]] = [
      letters(variant.statements, ({ right }) => right),
      letters(variant.statements, ({ right }) => !right),
    ];
    const share = (typed, marking) => marks([typed], marking, variant)[0].share;
    expect([b + a, a, a + b + c, a + c, c, 'ABCD'].map((typed) => share(typed))).toEqual([1, 0.5, 0.5, 0, 0, 0]);
    expect(share(a, { partialChoices: false })).toBe(0);
  });

  test.each([
    [2, [0.6]],
    [1, [0, 0.5, 2 / 3, 0.75]],
  ])('in edition %i, one misjudged statement of five leaves a share of %j', (edition, expected) => {
    const statements = (name) => Array.from({ length: 5 }, (_, index) => `{ text: ${name} ${index}., why: So. }`);
    const pools = `true: [${statements('Fact')}]\nfalse: [${statements('Myth')}]`;
    const problem = problemFrom(`title: T\nkind: concept\nchoose: several\nask: Which?\n${pools}`, 'darcy', edition);
    const shares = Array.from({ length: 40 }, (_, student) =>
      drawVariant(problem, { seed: 's', student: `${student}` }),
    ).flatMap((variant) =>
      variant.statements.map((misjudged) => {
        const typed = letters(variant.statements, (each) => each.right !== (each === misjudged)).join('');
        return marks([typed], {}, variant)[0].share.toFixed(6);
      }),
    );
    expect([...new Set(shares)].sort()).toEqual(expected.map((share) => share.toFixed(6)));
  });
});
