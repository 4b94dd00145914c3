import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { formatCount } from '../../core/common/words.js';
import { DEFAULT_VARIANT_COUNT, TARGETS } from '../../outputs/lms/targets.js';
import type { ExportOptions } from '../export/export.js';
import {
  describeExamples,
  describeWrittenFiles,
  type Purposes,
  parseWholeNumber,
  printLines,
  printWarnings,
  runWithProgress,
} from './terminal.js';

const PURPOSES: Purposes = [
  [/^(?!key|how-to)/, 'the questions, to import'],
  [/^key\.json/, "every variant's numbers and answers"],
  [/^how-to/, 'the steps, and what the format cannot hold'],
];

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write an exam as a quiz for an LMS')
    .argument('<exam>', 'the exam file')
    .addOption(
      new Option('--to <target>', 'the format; for Moodle, moodle-quiz is the finished quiz')
        .choices(TARGETS)
        .makeOptionMandatory(),
    )
    .option('--variants <n>', 'how many of each question', parseWholeNumber, DEFAULT_VARIANT_COUNT)
    .addOption(
      new Option(
        '--parts <which>',
        'where a question has one answer: ask the last part, or each in its own pool',
      ).choices(['last', 'each']),
    )
    .option('--opens <time>', 'when the quiz opens, as in "2027-03-12 09:00"')
    .option('--closes <time>', 'when it closes, and its answers may be shown')
    .option('--seed <text>', "use this in place of the exam file's seed")
    .option('--out <dir>', 'the folder to write to (default: out/<target>)')
    .option('--force', 'replace an earlier export whose numbers differ')
    .addHelpText('after', describeExamples('export exam.yaml --to moodle-quiz --variants 50'))
    .action(async (exam: string, options: ExportOptions) => {
      const { exportPools } = await import('../export/export.js');
      const { out, pools, variants, files, warnings } = await runWithProgress((task) =>
        exportPools(exam, { ...options, ...task }),
      );
      printWarnings(warnings);
      printLines(
        `Made ${formatCount(pools, 'pool')} of ${formatCount(variants, 'variant')}:`,
        ...describeWrittenFiles(out, files, PURPOSES),
        `Next: follow ${join(out, files.find((name) => name.startsWith('how-to')) ?? '')}.`,
      );
    });
}
