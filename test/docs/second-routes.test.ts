// The results in the manual come from closed forms, or from published examples that were worked again to six figures.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { suitsKind } from '../../src/core/problem/formulas/compile.js';
import { openBench, readValue } from '../support/routes.js';

const page = readFileSync('docs/second-routes.md', 'utf8').replaceAll('\r\n', '\n');
const examples = [...page.matchAll(/^```yaml\n# With (.*?)\n(.*?)\n```/gms)].map(([, givens, lines]) => [
  givens,
  lines,
]);

test('every example of the manual is found', () => {
  expect(examples.length).toBe(page.match(/^```yaml/gm).length);
});

test.each(examples)('the example with %s has the results that it shows', (givens, lines) => {
  const bench = openBench(givens);
  for (const line of lines.split('\n')) {
    const [, name, source, result] = /^(\w+): (.*?)(?: {2}# (.*))?$/.exec(line);
    if (!result) {
      bench.addModel(name, source);
      continue;
    }
    const { value, unit } = readValue(result);
    const { kind, run } = bench.compile(source);
    expect(suitsKind(kind, unit.dimension), line).toBe(true);
    bench.set(name, run(bench.scope), unit);
    expect(Math.abs(bench.scope.get(name) / unit.factor / value - 1), line).toBeLessThan(5e-6);
  }
});
