// Keeps the one-way flow that docs/architecture.md describes.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const LAYERS = [...readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| `(\w+)\/` \|/gm)].map(([, name]) => name);
const PURE = LAYERS.slice(0, LAYERS.indexOf('marking') + 1);

/** Every import that does something at run time, with our own files named from src/ and without extension. */
const imports = readdirSync('src', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) =>
    [
      ...readFileSync(`src/${file}`, 'utf8').matchAll(
        /(?:^(?:import|export) (?!type )(?:[^;]*? from )?|import\()'([^']+)'/gm,
      ),
    ].map(([, target]) => ({
      from: file.replace(/\.tsx?$/, ''),
      to: target.startsWith('.') ? posix.join(posix.dirname(file), target).replace(/\.js$/, '') : `package:${target}`,
    })),
  );

/** A file at the top of src/ is shared by all, unless it is the public API. */
const rank = (file) => (file === 'index' ? LAYERS.length : LAYERS.indexOf(file.split('/')[0]));
const within = (layers, file) => layers.includes(file.split('/')[0]);

test('every folder of src/ is a layer', () => {
  const folders = readdirSync('src', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual(LAYERS.toSorted());
  expect(imports.length).toBeGreaterThan(500);
});

test('a layer imports only from those above it in the table', () => {
  expect(imports.filter(({ from, to }) => rank(to) > rank(from))).toEqual([]);
});

test('the reference core imports nothing else', () => {
  expect(imports.filter(({ from, to }) => within(['physics'], from) && !within(['physics'], to))).toEqual([]);
});

test('the engine and the marker use no Node API', () => {
  const runsAnywhere = (file) => within([...PURE, 'web'], file) || rank(file) < 0;
  expect(imports.filter(({ from, to }) => runsAnywhere(from) && to.startsWith('package:node:'))).toEqual([]);
});

test('renderers and exporters draw no number and do no physics', () => {
  const forbidden = /^physics|^variant\/(draw|chance|run)$/;
  expect(imports.filter(({ from, to }) => within(['render', 'lms'], from) && forbidden.test(to))).toEqual([]);
});
