import { expect, test } from 'vitest';
import { laminarShear, laminarVelocity } from '../../../src/core/physics/laminar.js';
import { headLoss } from '../../../src/core/physics/line.js';
import { annulus, circle, hydraulicDiameter, rectangle, triangle } from '../../../src/core/physics/sections.js';

test.each([
  ['a square: its side', rectangle(0.3, 0.3), 0.09, 0.3],
  ['a 2 to 1 rectangle', rectangle(0.6, 0.3), 0.18, 0.4],
  ['a wide slit: twice its gap', rectangle(1e9, 0.002), 2e6, 0.004],
  ['an annulus: the difference of its diameters', annulus(0.1, 0.06), 0.0050265482, 0.04],
  ['an equilateral triangle: its side over √3', triangle(1, 1, Math.PI / 3), 0.4330127019, 0.5773502692],
  ['the 3, 4, 5 triangle: its inscribed circle', triangle(3, 4, Math.PI / 2), 6, 2],
  ['the obtuse 3, 5, 7 triangle', triangle(3, 5, (2 * Math.PI) / 3), 6.4951905284, Math.sqrt(3)],
])('the area and hydraulic diameter of %s', (_, section, area, diameter) => {
  expect(section.area / area).toBeCloseTo(1, 7);
  expect(hydraulicDiameter(section) / diameter).toBeCloseTo(1, 7);
});

test('sizes that enclose nothing have no area', () => {
  const sections = [
    rectangle(-1, -1),
    annulus(0.05, 0.05),
    annulus(0.05, -0.01),
    triangle(1, 1, Math.PI),
    triangle(0, 1, 1),
  ];
  expect(sections.map(({ area }) => area)).toEqual(sections.map(() => Number.NaN));
});

test('an equilateral duct with f·Re = 160/3 passes the exact discharge, √3 a⁴ Δp/320μL', () => {
  const [a, L, mu, rho, g, dp] = [0.02, 3, 0.1, 900, 9.81, 5e4];
  const Q = (Math.sqrt(3) * a ** 4 * dp) / (320 * mu * L);
  const duct = { kind: 'pipe', length: L, section: triangle(a, a, Math.PI / 3), wall: { fRe: 160 / 3 } };
  expect(rho * g * headLoss({ Q, g, rho, nu: mu / rho, elements: [duct] })).toBeCloseTo(dp, 6);
});

const [Q, D, mu] = [0.004, 0.05, 0.3];

test('the profile sticks to the wall and adds up to the discharge', () => {
  const width = D / 2 / 2000;
  const radii = Array.from({ length: 2000 }, (_, ring) => (ring + 0.5) * width);
  const sum = radii.reduce((total, r) => total + laminarVelocity(Q, D, r) * 2 * Math.PI * r * width, 0);
  expect(sum / Q).toBeCloseTo(1, 6);
  expect(laminarVelocity(Q, D, D / 2)).toBe(0);
});

test.each([0.005, 0.0125, 0.024])('at r = %d m the stress is viscosity times slope, and balances the pressure', (r) => {
  const slope = (laminarVelocity(Q, D, r - 1e-5) - laminarVelocity(Q, D, r + 1e-5)) / 2e-5;
  const metre = { kind: 'pipe', length: 1, section: circle(D), wall: { roughness: 0 } };
  const gradient = 1260 * 9.81 * headLoss({ Q, g: 9.81, rho: 1260, nu: mu / 1260, elements: [metre] });
  expect(laminarShear(Q, D, mu, r)).toBeCloseTo(mu * slope, 6);
  expect(laminarShear(Q, D, mu, r)).toBeCloseTo((gradient * r) / 2, 9);
});

test('there is no velocity or stress outside the pipe', () => {
  expect([laminarVelocity(Q, D, 0.026), laminarShear(Q, D, mu, -0.001)]).toEqual([Number.NaN, Number.NaN]);
});
