import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';

const guide = readFileSync('docs/writing-problems.md', 'utf8');
const files = [...guide.matchAll(/^```\w+ (\S+)\n(.*?)^```/gms)].map(([, name, content]) => [name, content]);
const commands = [...guide.matchAll(/^flowset (.*?) +# (prints|stops with) (.*)$/gm)].map((match) => match.slice(1));
const folder = folderWith(Object.fromEntries(files), afterAll);

test('every command in the guide says what it prints', () => {
  expect(commands).toHaveLength(guide.match(/^flowset /gm).length);
});

test.each(commands)('flowset %s', (command, outcome, text) => {
  const { status, stdout, stderr } = folder.run(
    ...command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')),
  );
  expect(outcome === 'prints' ? stdout : stderr).toContain(text);
  expect(status).toBe(outcome === 'prints' ? 0 : 1);
});
