import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { markQuestion } from '../../../src/core/marking/mark-question.js';
import { resolvePolicy } from '../../../src/core/marking/policy.js';
import { readLetters, readWord } from '../../../src/core/marking/read-choice.js';
import { readAnswer } from '../../../src/core/quantities/typed/answer.js';
import { parseUnit } from '../../../src/core/quantities/units.js';
import { problemFrom, variantsOf } from '../../support/problems.js';

/** Marks `typed` against a question whose key is `key`, with a band of 1%. */
function mark(key, typed, decimal) {
  const [value, ...words] = key.split(' ');
  const unit = words.join(' ');
  const [variant] = variantsOf(
    problemFrom(`title: T
statement: "{{x}} and {{k}}"
given: { x: { is: ${value / 4}, unit: "${unit}" }, k: { is: 4 } }
steps: { y: { why: Multiply., is: k * x, unit: "${unit}" } }
ask: [{ for: y, marks: 1, text: Find it. }]`),
    1,
  );
  // This policy gives no part marks, so the verdict shows how the answer was read.
  return markQuestion(variant, [typed], { policy: resolvePolicy({}, { edition: 1 }), decimal })[0];
}

test.each(JSON.parse(readFileSync('test/fixtures/samples/typed-answers.json', 'utf8')))(
  'for $key, "$typed" is $verdict',
  ({ key, typed, verdict }) => {
    expect(mark(key, typed).verdict).toBe(verdict);
  },
);

const KINDS = {
  correct: {
    '24.5 kPa': String.raw`2.45E+04 Pa|2.45 * 10^4 Pa|2.45*10**4 Pa|2.45·10^4 Pa|2,45.10^4 Pa|2.45 X 10^(4) Pa|2.45x104 Pa|2.45 10^4 Pa|2.45 (10^4) Pa|$2.45\times10^{4}\,\text{Pa}$|2.45×10^+4 N m⁻²|24'500 Pa|24 500,0 Pa|２４．５ ｋＰａ|٢٤٫٥|24.5 ㎪|24.5 KPA|24.5 Kpa|0.0245 mpa|0.0245 N/mm2|24.5 kilopascals|24.5 kilo pascal|24.5 kilonewtons per square metre|24500 newtons per meter squared|24.5 kN m-2|24.5 kNm^-2|245 millibars|245 hPa|0.2418 atm|183.8 mm Hg|183.8 mm of mercury|183.8 torr|7.235 inHg|2.5 m of water|2500 mmH2O|3.553 lb/in2|3.553 PSIG|511.7 psf|0.25 kg/cm2|24.5 kPa gauge|24.5 kPa (g)|24.5 kPa (3 s.f.)|p_1 = 24.5 kPa.|Δp ≈ 24.5|p1=24.5;|~24.5|about 24.5|Answer: 24.5|the pressure is 24.5 kPa|(24.5 kPa)|"24.5"|24.5 [kPa]|24.5 (kPa)|+24.5|=24.5|p = ρgh = 24500 Pa = 24.5 kPa|1000*9.81*2.5 = 24525 Pa|a) 24.5|24.5.|24.5 kPa!|49/2`,
    '2.00 m/s':
      '2 M/S|2 m/s.|2m/s|2. m/s|2 m.s-1|2 m·s⁻¹|2 ms-1|2 m s -1|2 metres per second|2 meters/sec|2 mps|7.2 kph|7.2 KM/HR|6.562 ft/s|6.562 feet per second|4.474 mph|120 m/min|.2e1|2 m / s',
    '12.5 L/s':
      '12.5 lps|12.5 ltr/sec|12.5 ℓ/s|12.5 Ls-1|0.0125 cumecs|0.0125 m3s-1|0.0125 m^3 s^-1|.0125 cubic metres per second|0.0125 cu.m/s|12500 cc/s|0.4414 cfs|0.4414 ft³/s|198.1 gpm|750 LPM|1.25e-2 m3/sec|1.25x10-2 m³/s|1.25 × 10^{−2} m³/s|0·0125 m3/s|0.012 500 m3/s',
    '0.006 Pa s':
      '0.006 Pas|0.006 Pa-s|0.006 Pa*s|0.006 pa.s|6 mPa s|6 mPas|6 centipoise|6 cp|0.06 P|0.006 Ns/m²|0.006 N-s/m2|0.006 Nsm-2|0.006 kg/ms|0.006 kg/m/s|0.006 kg m-1 s-1|0.006 N/m2 s|0.006 pascal seconds|1.253e-4 lb s/ft2|1.253e-4 slug/(ft s)',
    '3.2 m': '3.2 m of oil|3.2 metres of water|3200 mm Hg|3.2 m head|320 CM|10.5 feet|126 inches',
    '1.5 kW': '1.5 KW|1500 watts|1500 J/s|1500 Nm/s|2.012 HP|1.5 kilowatts',
    '95500 ': '9.55e4|95 500|95,500|Re = 9.55 × 10⁴|95500 (no units)|95500 (-)',
    '0.72 ': '72%|72 per cent|.72|0,72',
    '1250 N': '1.250|1 250|1.25 KN|281 lb|281 pounds-force',
    '1e-6 m^2/s': '10^-6|10⁻⁶ m²/s|1 mm2/s|1 centistokes|0.01 St|1 cst',
    '-12.4 kPa': '–12.4|- 12.4|p = -1.24e4 Pa',
    '30 deg': '30°|30 degrees|0.5236 rad',
  },
  wrong: { '2.00 m/s': '2 m|2 m/s2|2 KG|-2|0|2 Mm/s', '1250 N': '1250 kg|1.25', '1.5 kW': '0.0015 mW' },
  review: {
    '2.00 m/s':
      '2 3|2, 3|2-3|2 to 3|1+1|2*1|2x100|sqrt(4)|<2|>= 2|2 ± 0.1|two|?|2 m/s or 3 m/s|V = 3 m/s, U = 2 m/s|3 m/s = 2 m/s|not 2|2 furlongs|2..0|2.0.0|1,2,3|1e999|2 m/|2 constructor|2 __proto__|process.exit(2)|02-Jan|2 m/s upstream',
    '24.5 kPa': '24.5 kPa vacuum|24.5 k|(24.5 below atmospheric)',
  },
  blank: { '2.00 m/s': ' |-|—|N/A|\u200b' },
};
describe.each(Object.entries(KINDS))('%s', (verdict, keys) => {
  test.each(Object.entries(keys))('for %s', (key, all) => {
    expect(all.split('|').filter((typed) => mark(key, typed).verdict !== verdict)).toEqual([]);
  });
});

test.each([
  ['1,250', 'point', 'correct'],
  ['1,250', 'comma', 'wrong'],
  ['1.250', 'point', 'wrong'],
  ['1.250', 'comma', 'correct'],
  ['1,25 kN', 'point', 'correct'],
  ['1.25 kN', 'comma', 'correct'],
])('for 1250 N, %s with a decimal %s is %s', (typed, decimal, verdict) => {
  expect(mark('1250 N', typed, decimal).verdict).toBe(verdict);
});

test('a mark says how the answer was read', () => {
  expect(mark('12.5 L/s', '45 M3/HR').readAs).toBe('45 m³/h = 12.5 L/s');
  expect(mark('1250 N', '1,250').readAs).toBe('1250 N');
  expect(mark('1.25 N', '1,250').readAs).toBe('1.250 N');
});

test.each([
  ['Laminar.', 0],
  ['it is turbulent flow', 2],
  ['turbulant', 2],
  ['transition', 1],
  ['TURB', 2],
  ['not laminar', undefined],
  ['laminar or turbulent', undefined],
  ['flow', undefined],
])('"%s" is word %s', (typed, place) => {
  expect(readWord(typed, ['laminar', 'transitional', 'turbulent'])).toBe(place);
});

test('words that differ only in order, or by a prefix, are told apart', () => {
  expect(['B to A', 'from a to b', 'A'].map((typed) => readWord(typed, ['from A to B', 'from B to A']))).toEqual([
    1,
    0,
    undefined,
  ]);
  expect(readWord('unsteady', ['steady', 'varying'])).toBeUndefined();
});

test.each([
  ['b', [1]],
  ['(B)', [1]],
  ['option C.', [2]],
  ['C, A', [0, 2]],
  ['a and d', [0, 3]],
  ['AC', [0, 2]],
  ['E', undefined],
  ['A or B', undefined],
  ['B?', undefined],
  ['2', undefined],
])('"%s" chooses %j', (typed, places) => {
  expect(readLetters(typed, 4)).toEqual(places);
});

test('no string makes the reader throw, and what it reads is a number', () => {
  const piece = fc.constantFrom(
    ...String.raw`1 0 9 . , e E - + ^ ( ) / * x 10 ⁻ ² m s kg Pa N hg of per = ≈ % ° \ { } $ ' sq ms`.split(' '),
    ' ',
  );
  const runs = fc
    .tuple(piece, piece, fc.integer({ min: 1, max: 120 }))
    .map(([a, b, times]) => `1${(a + b).repeat(times)}`);
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(piece, { maxLength: 40 }).map((pieces) => pieces.join('')),
    runs,
  );
  fc.assert(
    fc.property(texts, fc.constantFrom('', 'kPa', 'Pa s', 'L/s'), (text, unit) => {
      for (const { number } of readAnswer(text, parseUnit(unit))) expect(Number.isFinite(number)).toBe(true);
      readWord(text, ['laminar', 'turbulent']);
      readLetters(text, 5);
    }),
    { seed: 1, numRuns: 6000 },
  );
});
