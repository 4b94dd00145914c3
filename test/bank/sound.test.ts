import { expect, test } from 'vitest';
import { check, list } from '../../src/index.js';

// `flowset check` does the same on 1,000 variants.
test.each(list())('$id passes its check', async ({ id, kind }) => {
  const [{ faults, measures }] = await check([id], { variants: 120 });
  expect(faults).toEqual([]);
  expect(measures.map(({ friction }) => friction)).toEqual(['darcy', 'fanning']);
  if (kind !== 'numeric') return;
  for (const { copying, mistakes } of measures) {
    expect(copying).toBeLessThanOrEqual(0.05);
    expect(mistakes.length).toBeGreaterThan(0);
    expect(Math.max(...mistakes.map(({ dropped }) => dropped))).toBeLessThan(0.6);
  }
});
