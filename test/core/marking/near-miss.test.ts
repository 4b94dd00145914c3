import { describe, expect, test } from 'vitest';
import { edited, problemFrom, TANK, variantsOf } from '../../support/problems.js';
import { markAnswers } from '../../support/students.js';

// With h = 3.6 m and d = 50 mm, V is 8.404 m/s and Q is 16.50 L/s: 1.9635 L/s for each m/s.
const FIXED = edited(
  [
    ['from: 1, to: 9, step: 0.01', 'is: 3.6'],
    ['from: 20, to: 60, step: 1', 'is: 50'],
  ],
  TANK,
);
const draw = (text = FIXED, edition) => variantsOf(problemFrom(text, 'darcy', edition), 1)[0];
const markFlow = (typed, marking, first = '') => markAnswers(draw(), [first, typed], marking)[1];

describe('a bare number that is right in another unit', () => {
  test.each([
    ['0.0165', 'm³/s'],
    ['990', 'L/min'],
    ['59.4', 'm³/h'],
  ])('%s earns half, and is named as %s', (typed, unit) => {
    expect(markFlow(typed)).toMatchObject({ verdict: 'mistake', share: 0.5, slip: 'unit' });
    expect(markFlow(typed).feedback).toContain(`This is the right answer in ${unit}, but it is asked for in L/s.`);
  });

  test('has its own share in the policy', () => {
    expect(markFlow('0.0165', { otherUnit: '80%' }).share).toBe(0.8);
    expect(markFlow('0.0165', { otherUnit: '0%' })).toMatchObject({ verdict: 'wrong', share: 0, slip: 'unit' });
  });

  test('is followed through, both to it and from it', () => {
    expect(markFlow('0.0149', {}, '7.6')).toMatchObject({ share: 0.5, slip: 'unit' });
    const shares = markAnswers(draw(), ['840', '16.5']).map(({ share }) => share);
    expect(shares).toEqual([0.5, 1]);
  });

  test('earns nothing if the wrong unit is written, or no usual unit fits', () => {
    expect(markFlow('0.0165 L/s').share).toBe(0);
    expect(markFlow('1.65')).toMatchObject({ share: 0, slip: 'power of ten' });
  });

  test('earns nothing where the conversion is the question', () => {
    const conversion = `title: Bars
statement: A gauge reads {{p}}.
given: { p: { is: 2.55, unit: bar } }
steps: { q: { why: Convert., is: p, unit: kPa } }
ask: [{ for: q, marks: 1, text: Express it in kPa. }]
`;
    expect(['2.55', '0.255', '255'].map((typed) => markAnswers(draw(conversion), [typed])[0].share)).toEqual([0, 0, 1]);
  });

  test('earns nothing in the first edition', () => {
    expect(markAnswers(draw(FIXED, 1), ['', '0.0165'])[1]).toMatchObject({ share: 0, slip: 'power of ten' });
  });
});

describe('a right answer with too few figures', () => {
  test.each(['17', '16', '0.017 m^3/s', '1.7e1'])('%s earns half', (typed) => {
    expect(markFlow(typed)).toMatchObject({ verdict: 'mistake', share: 0.5, slip: 'rounding' });
    expect(markFlow(typed).feedback).toMatch(/rounded to 2 figures/);
  });

  test('is not charged twice where figures are marked too', () => {
    expect(markFlow('17', { rounding: '75%', figures: {} }).share).toBe(0.75);
  });

  test.each(['17.0', '18', '15'])('%s is no rounding of it', (typed) => {
    expect(markFlow(typed)).toMatchObject({ verdict: 'wrong', share: 0 });
  });

  test('earns nothing with one figure, which could be a guess', () => {
    expect(markFlow('20')).toMatchObject({ share: 0, slip: 'rounding' });
  });
});
