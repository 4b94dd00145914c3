import type { Command } from 'commander';
import { CHAPTERS } from '../problem/chapters.js';
import { columns, say } from './terminal.js';

export function addList(program: Command): void {
  program
    .command('list')
    .description('show the built-in problems; more stars mean a longer problem')
    .option('--json', 'as an array of {id, title, chapter, kind, difficulty}')
    .action(async ({ json }: { json?: boolean }) => {
      const entries = (await import('../files/bank.js')).list();
      if (json) return say(JSON.stringify(entries, null, 2));
      const lines = columns(
        entries.map(({ id, kind, difficulty, title }) => [
          id,
          kind === 'concept' ? kind : '*'.repeat(difficulty),
          title,
        ]),
      );
      for (const [at, { chapter }] of entries.entries()) {
        if (chapter !== entries[at - 1]?.chapter) say(`${at ? '\n' : ''}${CHAPTERS.get(chapter)} (${chapter})`);
        say(lines[at] as string);
      }
    });
}
