import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { build } from '../../src/commands/build/build.js';
import { list, locateBankFile } from '../../src/course/bank/bank.js';
import { referenceCore } from '../../tools/core-docs.js';
import { buildingBlocks, catalogue } from '../../tools/generated-docs.js';
import { JSON_SCHEMAS } from '../../tools/json-schemas.js';
import { folderWith } from '../support/folders.js';

test.each([
  ['catalogue.md', catalogue],
  ['figures.md', buildingBlocks],
  ['reference-core.md', referenceCore],
  ...Object.entries(JSON_SCHEMAS).map(([name, write]) => [`schemas/${name}`, write]),
])('docs/%s is current (npm run docs rewrites it)', async (name, write) => {
  await expect(write()).toMatchFileSnapshot(`../../docs/${name}`);
});

test('the JSON Schemas admit the bank, the examples and a key, and catch a misspelling', async () => {
  const [exam, problem, key] = ['exam', 'problem', 'key'].map((name) =>
    new Ajv({ allowUnionTypes: true }).compile(JSON.parse(JSON_SCHEMAS[`${name}.json`]())),
  );
  const read = (file) => parse(readFileSync(file, 'utf8'));
  expect(list().filter((entry) => !problem(read(locateBankFile(entry))))).toEqual([]);
  const starter = read('examples/starter.yaml');
  expect(
    [starter, read('examples/exam.yaml'), { ...starter, seed: 2024 }, { ...starter, shufle: true }].map((data) =>
      exam(data),
    ),
  ).toEqual([true, true, true, false]);
  const folder = folderWith();
  await build('examples/exam.yaml', { only: ['key'], out: folder.path() });
  expect([key(folder.json('key.json')), key({ ...folder.json('key.json'), papers: [{}] })]).toEqual([true, false]);
});
