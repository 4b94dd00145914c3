import { expect, test } from 'vitest';
import { Canvas, type Caption } from '../../../src/core/figures/parts/index.js';
import { given, unknown } from './measures.js';

function lines(caption: Caption): string[] {
  const canvas = new Canvas();
  canvas.drawSegment([0, 0], [1, 1]);
  canvas.label(caption, [[0, 0], 'right']);
  return [...canvas.toSvg().matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, line = '']) => line);
}

const ITALIC_D = '<tspan font-style="italic">D</tspan>';

test('a measure is its symbol and text, its symbol alone, or nothing', () => {
  const bore = given('D', 300, 'mm');
  expect(lines(bore)).toEqual([`${ITALIC_D} = 300\u00a0mm`]);
  expect(lines(unknown(bore))).toEqual([ITALIC_D]);
  expect(lines([{ si: 0.3, text: '300 mm' }, undefined, ''])).toEqual([]);
});

test('subscripts and exponents leave the baseline and come back', () => {
  expect(lines({ si: 1, symbol: 'D_1', text: '2 × 10⁻³ m' })).toEqual([
    `${ITALIC_D}<tspan font-size="9.5" dy="3">1</tspan><tspan dy="-3"> = 2 × 10</tspan>` +
      '<tspan font-size="9.5" dy="-4.5">−3</tspan><tspan dy="4.5"> m</tspan>',
  ]);
});

test('words are escaped', () => {
  expect(lines('<b>oil & gas\u0007')).toEqual(['&#60;b&#62;oil &#38; gas']);
});

test('long names wrap, but not between a number and its unit', () => {
  expect(lines('light machine oil at 20 degrees')).toEqual(['light machine oil at', '20 degrees']);
});
