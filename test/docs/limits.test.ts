import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/core/common/limits.js';

test('docs/limits.md states every limit as it is', () => {
  const rows = readFileSync('docs/limits.md', 'utf8').matchAll(/\| ([\d,]+)( MB)? \| `(\w+)` \|/g);
  const stated = [...rows].map(([, number, megabytes, name]) => [
    name,
    number.replaceAll(',', '') * (megabytes ? 1e6 : 1),
  ]);
  expect(Object.fromEntries(stated)).toEqual(LIMITS);
});
