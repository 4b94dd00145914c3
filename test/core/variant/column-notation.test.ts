import { expect, test } from 'vitest';
import { unifyNotation } from '../../../src/core/variant/column-notation.js';

test.for([
  ['small numbers are written in full', ['-6.530\\times10^{-4}', '0.001299', ''], ['-0.0006530', '0.001299', '']],
  [
    'very small ones keep their power',
    ['2.5\\times10^{-7}', '0.001200', '0'],
    ['2.5\\times10^{-7}', '1.200\\times10^{-3}', '0'],
  ],
  ['so do large ones', ['850\\,000', '1.25\\times10^{6}'], ['8.50\\times10^{5}', '1.25\\times10^{6}']],
  ['a column in one notation is left alone', ['0', '2.5\\times10^{-4}'], ['0', '2.5\\times10^{-4}']],
])('%s', ([, cells, expected]) => {
  expect(unifyNotation(cells)).toEqual(expected);
});
