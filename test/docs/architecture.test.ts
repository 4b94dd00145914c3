// Keeps the one-way flow that docs/architecture.md describes.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const architecture = readFileSync('docs/architecture.md', 'utf8');
const LAYERS = [...architecture.matchAll(/^\| `(\w+\/\w+)\/` \|/gm)].map(([, name]) => name);
const IMPORT = /(?:^(?:import|export) (type )?(?:[^;]*? from )?|import\()'([^']+)'/gm;

const files = readdirSync('src', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file));

/** Every import, with our own files named from src/ and without their extension. */
const imports = files.flatMap((file) =>
  [...readFileSync(`src/${file}`, 'utf8').matchAll(IMPORT)].map(([, type, target]) => ({
    from: file.replace(/\.tsx?$/, ''),
    to: target.startsWith('.') ? posix.join(posix.dirname(file), target).replace(/\.js$/, '') : `package:${target}`,
    isType: Boolean(type),
  })),
);

const findLayer = (file) => file.split('/').slice(0, 2).join('/');
const rank = (file) => (file === 'index' ? LAYERS.length : LAYERS.indexOf(findLayer(file)));
const findImports = (source, target) => imports.filter(({ from, to }) => source.test(from) && target.test(to));

test('every file of src/ but the public API is in a layer', () => {
  const folders = new Set(files.filter((file) => file !== 'index.ts').map(findLayer));
  expect([...folders].sort()).toEqual(LAYERS.toSorted());
  expect(imports.filter(({ isType }) => !isType).length).toBeGreaterThan(500);
  expect(imports.filter(({ isType }) => isType).length).toBeGreaterThan(100);
});

test('a layer imports only from those above it in the table, even for a type', () => {
  expect(imports.filter(({ from, to }) => rank(to) > rank(from))).toEqual([]);
});

test('the reference core imports nothing else', () => {
  expect(findImports(/^core\/physics\//, /^(?!core\/physics\/)/)).toEqual([]);
});

test.for(['core/', 'apps/print/', 'apps/practice/', 'apps/studio/page/'])(
  '%s loads no Node API, even at a remove',
  (folder) => {
    const loaded = new Set(imports.map(({ from }) => from).filter((from) => from.startsWith(folder)));
    for (const file of loaded) {
      for (const { from, to, isType } of imports) if (from === file && !isType) loaded.add(to);
    }
    expect([...loaded].filter((name) => name.startsWith('package:node:'))).toEqual([]);
  },
);

test('io/ knows nothing of problems or physics', () => {
  expect(findImports(/^io\//, /^core\/(physics|figures|problem|variant|marking)\//)).toEqual([]);
});

test('renderers and exporters draw no number and do no physics', () => {
  const found = findImports(/^outputs\/(html|pdf|lms|gradebooks)\//, /^core\/(physics|variant\/(draw|chance|run)$)/);
  expect(found.filter(({ isType }) => !isType)).toEqual([]);
});
