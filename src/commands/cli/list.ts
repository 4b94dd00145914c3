import type { Command } from 'commander';
import { NEWEST_EDITION } from '../../core/problem/editions.js';
import { alignColumns, makeEditionOption, printLines } from './terminal.js';

export function addList(program: Command): void {
  program
    .command('list')
    .description('show the built-in problems; more stars mean a longer problem')
    .addOption(makeEditionOption())
    .option('--json', 'as an array of {id, title, chapter, kind, difficulty}')
    .action(async ({ json, edition = NEWEST_EDITION }: { json?: boolean; edition?: number }) => {
      const { findChapter, list } = await import('../../course/bank/bank.js');
      const entries = list({ edition });
      if (json) return printLines(JSON.stringify(entries, null, 2));
      const lines = alignColumns(
        entries.map(({ id, kind, difficulty, title }) => [
          id,
          kind === 'numeric' ? '*'.repeat(difficulty) : kind,
          title,
        ]),
      );
      for (const [index, { chapter }] of entries.entries()) {
        if (chapter !== entries[index - 1]?.chapter)
          printLines(`${index ? '\n' : ''}${findChapter(chapter, edition).title} (${chapter})`);
        printLines(lines[index] as string);
      }
    });
}
