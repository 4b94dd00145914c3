import { expect, test } from 'vitest';
import { pistonPressure, pressureAfter } from '../../../src/core/physics/columns.js';
import { colebrook, frictionFactor, haaland, swameeJain } from '../../../src/core/physics/friction.js';
import { divideFlow, headLoss, surplusHead } from '../../../src/core/physics/line.js';
import { findRoot, NoSolution } from '../../../src/core/physics/roots.js';
import { circle } from '../../../src/core/physics/sections.js';

const water = { g: 9.81, rho: 1000, nu: 1e-6 };
const pipe = (length, bore, wall) => ({ kind: 'pipe', length, section: circle(bore), wall });
const end = (z, p = 0, bore = 0) => ({ kind: 'end', z, p, alpha: 1, section: bore ? circle(bore) : undefined });

test('roots are found at any scale and of either sign, with no guess', () => {
  expect(findRoot((x) => x * x - 2)).toBeCloseTo(Math.SQRT2, 12);
  expect(findRoot((x) => x - 2.2e9) / 2.2e9).toBeCloseTo(1, 12);
  expect(findRoot((x) => x ** 3 - 1e-21) / 1e-7).toBeCloseTo(1, 10);
  expect(findRoot((x) => x + 35000)).toBeCloseTo(-35000, 6);
  expect(findRoot((x) => Math.sqrt(1.5 - x) - 0.1)).toBeCloseTo(1.49, 10);
});

test.each([
  ['no crossing', (x) => x * x + 1],
  ['a pole', (x) => 1 / (x - 2)],
  ['a jump', (x) => (x < 2 ? -1 : 1)],
])('%s is no solution', (_, residual) => {
  expect(() => findRoot(residual)).toThrow(NoSolution);
});

test("Colebrook's factor satisfies his equation over the whole Moody chart, and the fits lie near it", () => {
  for (const Re of [5e3, 1e4, 1e5, 1e6, 1e8]) {
    for (const e of [0, 1e-6, 1e-4, 1e-2, 0.05]) {
      const f = colebrook(Re, e);
      expect(1 / Math.sqrt(f) + 2 * Math.log10(e / 3.7 + 2.51 / (Re * Math.sqrt(f)))).toBeCloseTo(0, 11);
      expect(Math.abs(haaland(Re, e) / f - 1)).toBeLessThan(0.015);
      expect(Math.abs(swameeJain(Re, e) / f - 1)).toBeLessThan(0.03);
    }
  }
  expect(colebrook(9e5, 0)).toBeCloseTo(0.0118581, 7);
  expect(frictionFactor(800, 0.01)).toBe(0.08);
});

test('a walk through columns adds on the way down', () => {
  expect(
    pressureAfter(
      100,
      [
        { density: 1000, drop: 2 },
        { density: 13600, drop: -0.1 },
      ],
      10,
    ),
  ).toBeCloseTo(6500, 9);
  expect(pistonPressure(Math.PI, 0.02)).toBeCloseTo(10000, 8);
});

test("a laminar pipe obeys Hagen and Poiseuille's law", () => {
  const line = { ...water, nu: 1e-4, Q: 1e-4, elements: [pipe(10, 0.02, { roughness: 0 })] };
  expect(headLoss(line)).toBeCloseTo((128 * 1e-4 * 10 * 1e-4) / (Math.PI * 9.81 * 0.02 ** 4), 10);
});

test('a pressurised tank drives a turbine and a jet', () => {
  const elements = [
    end(200, 50e3),
    pipe(200, 0.1, { f: 0.0356 }),
    { kind: 'fitting', K: 7 },
    { kind: 'machine', head: -116 },
    end(0, 0, 0.1),
  ];
  expect(findRoot((Q) => surplusHead({ ...water, rho: 999, Q, elements }))).toBeCloseTo(0.0368995, 7);
});

test('water does not run uphill', () => {
  const elements = [end(0), pipe(100, 0.1, { f: 0.02 }), end(5)];
  expect(() => findRoot((Q) => surplusHead({ ...water, Q, elements }))).toThrow(NoSolution);
});

test('parallel branches lose the same head', () => {
  const { flows, loss } = divideFlow({ ...water, Q: 3, elements: [] }, [
    [pipe(2000, 1, { f: 0.02 })],
    [pipe(2000, 0.8, { f: 0.02 })],
  ]);
  expect(flows[0]).toBeCloseTo(1.90787, 5);
  expect(flows[1]).toBeCloseTo(1.09213, 5);
  expect(loss).toBeCloseTo(12.0304, 4);
});
