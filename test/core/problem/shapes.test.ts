import { expect, test } from 'vitest';
import { edited, problemFrom, variantsOf } from '../../support/problems.js';

const withOutlet = (shape) => problemFrom(edited([['section(d)', `section(${shape})`]]));

test('a shape may stand wherever the core takes a bore', () => {
  const [{ values }] = variantsOf(withOutlet('rectangle(d, pi * d / 4)'), 1);
  const [h, d] = [values.get('h'), values.get('d')];
  expect(values.get('Q')).toBeCloseTo((Math.sqrt(2 * 9.81 * h) * Math.PI * d ** 2) / 4, 10);
});

test.each([
  ['d^2', /found an area \(m²\) as the D of section, expected a length/],
  ['d, z = annulus(h, d)', /found a shape as the z of section/],
  ['2 * annulus(h, d)', /a shape where a quantity belongs/],
  ['triangle(d, d, 60)', /found a pure number as the angle of triangle, expected an angle/],
])('section(%s) is refused', (shape, message) => {
  expect(() => withOutlet(shape)).toThrow(message);
});
