import { type Command, Option } from 'commander';
import { formatCount } from '../../core/common/words.js';
import type { PracticeOptions } from '../practice/practice.js';
import {
  describeExamples,
  describeWrittenFiles,
  makeEditionOption,
  type Purposes,
  printLines,
  printWarnings,
} from './terminal.js';

const PURPOSES: Purposes = [
  [/\.html$/, 'opens in any browser, from a file or a web site'],
  [/\.zip$/, 'the same, to upload to an LMS as a SCORM 1.2 package'],
];

export function addPractice(program: Command): void {
  program
    .command('practice')
    .description('write one offline page on which students can practise without end')
    .argument('[exam]', 'an exam file whose problems to use (default: the whole bank)')
    .option('--out <dir>', 'the folder to write to (default: out/practice)')
    .option('--scorm', 'also wrap the page as a SCORM 1.2 package')
    .addOption(
      new Option('--friction <convention>', 'for the whole bank; an exam has its own').choices(['darcy', 'fanning']),
    )
    .addOption(makeEditionOption())
    .addHelpText('after', describeExamples('practice', 'practice exam.yaml --scorm'))
    .action(async (exam: string | undefined, options: PracticeOptions) => {
      const { practice } = await import('../practice/practice.js');
      const { out, problems, files, warnings } = await practice(exam, options);
      printWarnings(warnings);
      printLines(
        `Made a practice page of ${formatCount(problems, 'problem')}:`,
        ...describeWrittenFiles(out, files, PURPOSES),
        `Next: ${warnings.length ? 'read the note above, then ' : ''}hand it out. It can work out its own answers, so give no credit that matters for it.`,
      );
    });
}
