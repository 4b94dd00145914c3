import { join } from 'node:path';
import type { Command } from 'commander';
import { formatCount } from '../../core/common/words.js';
import type { RekeyOptions } from '../build/rekey.js';
import {
  alignColumns,
  describeExamples,
  describeWrittenFiles,
  type Purposes,
  printLines,
  printWarnings,
  runWithProgress,
} from './terminal.js';

const PURPOSES: Purposes = [
  [/^key\.json/, 'the corrected key'],
  [/^solutions\//, 'the corrected solutions'],
  [/^marking-sheet/, 'the corrected answers, for marking by hand'],
  [/^moderation/, 'the corrected marks by outcome and by level'],
];

export function addRekey(program: Command): void {
  program
    .command('rekey')
    .description('correct the key to papers that have been printed, and leave the papers as they are')
    .argument('<exam>', 'the exam file, with your corrections')
    .option('--out <dir>', 'the folder that holds the key', 'out')
    .addHelpText(
      'after',
      '\nFirst edit the exam or problem file: a tolerance, marks, the policy, a formula, or "void: drop" or "void: credit" on a question.',
    )
    .addHelpText('after', describeExamples('rekey exam.yaml'))
    .action(async (exam: string, options: RekeyOptions) => {
      const { rekey } = await import('../build/rekey.js');
      const { out, papers, total, changes, files, warnings } = await runWithProgress((task) =>
        rekey(exam, { ...options, ...task }),
      );
      printWarnings(warnings);
      if (changes.length === 0)
        return printLines('The key already agrees with the exam file. Nothing has been changed.');
      printLines(
        `Worked ${formatCount(papers, 'paper')} again, out of ${formatCount(total, 'mark')}. What changed:`,
        ...alignColumns(changes.map((change) => [change.what, `for ${formatCount(change.papers, 'student')}`])),
        'The papers are as they were. These are new:',
        ...describeWrittenFiles(out, files, PURPOSES),
        `Next: mark the class with ${join(out, 'key.json')}.`,
      );
    });
}
