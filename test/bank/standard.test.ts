import { expect, test } from 'vitest';
import { list } from '../../src/index.js';
import {
  findBrokenSolveCalls,
  findCheckShortfalls,
  findFormShortfalls,
  findUnevenMistakes,
} from '../support/bank-standard.js';

// `flowset check` draws 1,000 variants, and tools/audit.ts marks more papers than these.
test.each(list())('$id meets the standard of the bank', async (entry) => {
  expect(await findCheckShortfalls(entry.id, 120)).toEqual([]);
  expect(findFormShortfalls(entry)).toEqual([]);
  if (entry.kind !== 'numeric') return;
  expect(findUnevenMistakes(entry.id, 10)).toEqual([]);
  expect(findBrokenSolveCalls(entry.id, 2)).toEqual([]);
});
