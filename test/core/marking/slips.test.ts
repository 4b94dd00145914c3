// Slips that no author has listed. Each wrong answer here is worked out by plain arithmetic, apart from the engine.
import { describe, expect, test } from 'vitest';
import { edited, fromBank, problemFrom, variantsOf } from '../../support/problems.js';
import { markAnswers } from '../../support/students.js';

const PIPE = `title: Pipe
statement: >
  Oil of specific gravity {{S}} falls {{H}} along a pipe {{L}} long and {{D}} in diameter, with f = {{f}}, and strikes
  a plate at {{theta}}.
given:
  S: { is: 0.85 }
  H: { is: 7.3, unit: m }
  L: { is: 13, unit: m }
  D: { is: 80, unit: mm }
  f: { is: 0.024, friction: true }
  theta: { is: 35, unit: deg }
steps:
  K_e: { why: Entry., is: 0.5, means: the entry loss }
  V: { why: Energy., is: sqrt(2 * g * H / (K_e + f * L / D + 1)), unit: m/s }
  Q: { why: Continuity., is: pi * D^2 * V / 4, unit: L/s }
  F: { why: Momentum., is: S * rho_w * Q * V * sin(theta), unit: N }
  h: { why: Friction., is: f * L * V^2 / (2 * g * D), unit: m }
ask:
  - { for: V, marks: 2, text: Find V. }
  - { for: Q, marks: 1, text: Find Q. }
  - { for: F, marks: 2, text: Find F. }
  - { for: h, marks: 1, text: Find h. }
`;
const velocity = (K, head = 2 * 9.81 * 7.3) => Math.sqrt(head / K);
const discharge = (V, D = 0.08) => (1000 * Math.PI * D ** 2 * V) / 4;
const force = (V, Q, sine = Math.sin((35 * Math.PI) / 180)) => 0.85 * Q * V * sine;
const loss = (V, f = 0.024) => (f * 13 * V ** 2) / (2 * 9.81 * 0.08);
const V = velocity(5.4);
const Q = discharge(V);

const draw = (text = PIPE, ...setting) => variantsOf(problemFrom(text, ...setting), 1)[0];
const type = (values) => values.map((value) => value?.toExponential(2) ?? '');
const markLast = (values, variant = draw(), marking = {}) =>
  markAnswers(variant, type(values), marking)[values.length - 1];

test.each([
  ['a term left out', [velocity(4.9)], 'V', /leaving out the entry loss \$K_\{e\}\$ when finding \$V\$/],
  ['a term of the wrong sign', [velocity(3.4)], 'V', /wrong sign to the term \$1\$/],
  ['a factor left out', [velocity(5.4, 9.81 * 7.3)], 'V', /leaving out the factor \$2\$/],
  ['a root missed', [V ** 2], 'V', /not taking the square root/],
  ['g missed', [velocity(5.4, 2 * 7.3)], 'V', /leaving out \$g\$/],
  ['a square missed', [V, undefined, undefined, loss(V) / V], 'h', /not squaring \$V\$/],
  ['a diameter taken for a radius', [V, discharge(V, 0.16)], 'Q', /taking the diameter \$D\$ for a radius/],
  ['a radius used for a diameter', [V, discharge(V, 0.04)], 'Q', /using the radius in place of the diameter \$D\$/],
  ['a given left in its printed unit', [velocity(1.5 + (0.024 * 13) / 80)], 'V', /leaving \$D\$ in mm/],
  ['the density missed', [V, Q, force(V, Q) / 850], 'F', /leaving out the factor \$S \\,\\rho_\{w\}\$/],
  ['the specific gravity missed', [V, Q, force(V, Q) / 0.85], 'F', /leaving out the factor \$S\$/],
  ['the other friction convention', [velocity(1.5 + 4 * 3.9)], 'V', /as if this friction factor were Fanning's/],
  ['a calculator set to radians', [V, Q, force(V, Q, Math.sin(35))], 'F', /calculator set to radians/],
])('%s is named by its step, and earns the credit of a mistake', (_, values, step, words) => {
  const mark = markLast(values);
  expect(mark).toMatchObject({ verdict: 'mistake', share: 0.25, slip: 'step', step });
  expect(mark.feedback).toMatch(/^You would get this by /);
  expect(mark.feedback).toMatch(words);
});

test("on a Fanning paper, Darcy's formula and Darcy's factor are both recognised", () => {
  expect(markLast([velocity(1.5 + 3.9 / 4)], draw(PIPE, 'fanning')).feedback).toMatch(/were Darcy's/);
  const colebrook = `title: f
statement: Re is {{Re}} and the relative roughness is {{r}}.
given: { Re: { is: 100000 }, r: { is: 0.001 } }
steps:
  f: { why: Colebrook., guess: 0.02, is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2, friction: true }
ask: [{ for: f, marks: 2, text: Find f. }]
`;
  // Darcy's factor here is 0.0222 on any Moody chart.
  expect(markLast([0.0222], draw(colebrook, 'fanning'))).toMatchObject({
    share: 0.25,
    feedback: expect.stringMatching(/taking Darcy's friction factor/),
  });
});

test('in US units a missed g is a missed 32.2', () => {
  const jet = `title: Jet
system: US
statement: The head is {{H}}.
given: { H: { is: 30, unit: ft } }
steps: { V: { why: Energy., is: sqrt(2 * g * H), unit: ft/s } }
ask: [{ for: V, marks: 1, text: Find V. }]
`;
  expect(markLast([Math.sqrt(60)], draw(jet)).feedback).toMatch(/leaving out \$g\$/);
});

test('a slip costs marks once, whether it is carried on or made again', () => {
  const slipped = velocity(1.5 + 4 * 3.9);
  const answers = [slipped, discharge(slipped), force(slipped, discharge(slipped)), loss(slipped, 4 * 0.024)];
  expect(markAnswers(draw(), type(answers)).map(({ share }) => share)).toEqual([0.25, 1, 1, 1]);
});

test("Darcy's factor on a Fanning paper costs marks once, though it is given twice", () => {
  const [variant] = variantsOf(fromBank('friction-factor', 'fanning'), 1);
  const typed = variant.answers.map(({ part, key }) => (part.step.friction ? 4 : 1) * key.value);
  expect(markAnswers(variant, type(typed)).map(({ share }) => share)).toEqual([0.25, 1, 1]);
});

test('a slip is found on top of a wrong earlier answer', () => {
  expect(markLast([6.12, discharge(6.12, 0.16)])).toMatchObject({ share: 0.25, step: 'Q' });
});

test('a student who rounds each step and takes g as 9.8 is recognised too', () => {
  const rounded = Number(velocity(4.9, 2 * 9.8 * 7.3).toPrecision(3));
  expect(markLast([undefined, discharge(rounded)]).feedback).toMatch(/entry loss/);
});

describe('no credit is given for', () => {
  test('a slip too close to tell', () => {
    // In a pipe of 100 m the entry loss changes the velocity by 0.8%, and the jet's head by 1.6%.
    const long = draw(edited([['is: 13,', 'is: 100,']], PIPE));
    expect(markLast([velocity(30.5)], long)).toMatchObject({ verdict: 'wrong', share: 0, feedback: '' });
  });

  test("a number 1% from a slip's answer", () => {
    expect(markLast([1.01 * velocity(3.4)])).toMatchObject({ verdict: 'wrong', share: 0 });
  });

  test('a slip in a step that an earlier right answer has proved', () => {
    expect(markLast([V, discharge(velocity(3.4))]).share).toBe(0);
  });

  test('a number copied down in place of a product', () => {
    const thrust = `title: Thrust
statement: A pressure of {{p}} acts on {{A}}.
given: { p: { is: 245, unit: kPa }, A: { is: 0.37, unit: m^2 } }
steps: { F: { why: Thrust., is: p * A, unit: kN } }
ask: [{ for: F, marks: 1, text: Find F. }]
`;
    expect(markLast([245], draw(thrust)).share).toBe(0);
  });

  test('any slip in the first edition, or where the exam turns them off', () => {
    expect(markLast([velocity(4.9)], draw(PIPE, 'darcy', 1))).toMatchObject({ verdict: 'wrong', feedback: '' });
    expect(markLast([velocity(4.9)], draw(), { derivedSlips: false }).share).toBe(0);
  });
});

test("the author's words come before a derived slip's", () => {
  const named = draw(`${PIPE}mistakes: [{ step: K_e, is: 0, say: The entry is sharp. }]\n`);
  expect(markLast([velocity(4.9)], named)).toMatchObject({ mistake: 0, feedback: 'The entry is sharp.' });
});
