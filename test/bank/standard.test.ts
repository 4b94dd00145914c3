import { expect, test } from 'vitest';
import { list } from '../../src/index.js';
import {
  findBrokenSolveCalls,
  findCheckShortfalls,
  findFormShortfalls,
  findUnevenMistakes,
} from '../support/bank-standard.js';

// `check` judges the count of variants and the best fixed answer only on 100 variants or more. That is too slow for every
// numeric problem on every run, so tools/audit.ts does it, as does this test when CHECK_VARIANTS is raised.
const NUMERIC_VARIANTS = Number(process.env.CHECK_VARIANTS ?? 50);

test.each(list())('$id meets the standard of the bank', async (entry) => {
  expect(await findCheckShortfalls(entry.id, entry.kind === 'numeric' ? NUMERIC_VARIANTS : 120)).toEqual([]);
  expect(findFormShortfalls(entry)).toEqual([]);
  if (entry.kind !== 'numeric') return;
  expect(findUnevenMistakes(entry.id, 8)).toEqual([]);
  expect(findBrokenSolveCalls(entry.id, 2)).toEqual([]);
});
