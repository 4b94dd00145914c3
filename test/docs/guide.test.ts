// Runs the commands of docs/writing-problems.md on its files, and compares what they print with what it says.
import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';

/** A block whose opening fence names a file, as in "yaml drain.yaml". */
const FILE = /^```\w+ (\S+\.\w+)\n(.*?)^```/gms;
/** A command, and then a block of what it prints. The fence "text error" says that the command fails. */
const COMMAND = /^```sh\nnode flowset ([^\n]*)\n```\n\n```text( error)?\n(.*?)\n```/gms;
const ANY_COMMAND = /^(?:node |npx )?flowset .*/gm;

const guide = readFileSync('docs/writing-problems.md', 'utf8');
const files = [...guide.matchAll(FILE)].map(([, name, content]) => [name, content]);
const examples = [...guide.matchAll(COMMAND)].map(([, command, error, output]) => ({
  command,
  fails: Boolean(error),
  output,
}));
const folder = folderWith(Object.fromEntries(files), afterAll);

test('every command in the guide is followed by what it prints', () => {
  expect(examples).toHaveLength(guide.match(ANY_COMMAND).length);
});

test.each(examples)('node flowset $command', ({ command, fails, output }) => {
  const words = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  const { status, stdout, stderr } = folder.run(...words);
  const unindented = (fails ? stderr : stdout).replace(/^ +/gm, '');
  expect(unindented).toContain(output);
  expect(status).toBe(fails ? 1 : 0);
});
