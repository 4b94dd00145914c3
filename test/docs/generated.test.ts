import { expect, test } from 'vitest';
import { buildingBlocks, catalogue } from '../../tools/generated-docs.js';

test.each([
  ['catalogue.md', catalogue],
  ['figures.md', buildingBlocks],
])('docs/%s is current (npm run docs rewrites it)', async (name, write) => {
  await expect(write()).toMatchFileSnapshot(`../../docs/${name}`);
});
