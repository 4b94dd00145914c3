import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { suggestName } from '../../core/common/errors.js';
import { formatCount, formatList } from '../../core/common/words.js';
import type { BuildOptions, BuildResult } from '../build/build.js';
import { OUTPUTS, type Output } from '../build/outputs.js';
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
  [/^papers[ .]/, 'the whole class, ready to print double-sided'],
  [/^papers\/.*(?<!\.docx)$/, 'one paper a student'],
  [/^papers\/.*\.docx$/, 'the papers as Word files too, to edit'],
  [/^solutions\/.*(?<!\.docx)$/, 'one worked solution a student'],
  [/^solutions\/.*\.docx$/, 'the solutions as Word files too'],
  [/^marking-sheet/, 'answers and accepted ranges, for marking by hand'],
  [/^moderation/, 'the marks by outcome and by level, for the moderator'],
  [/^responses-blank/, "a table to type the class's answers into"],
  [/^key\.json/, "everyone's numbers and answers: keep it safe, and away from students"],
];

export function addBuild(program: Command): void {
  program
    .command('build')
    .description('make papers, worked solutions and a key from an exam file')
    .argument('<exam>', 'the exam file')
    .addOption(new Option('--roster <file>', 'the class list: CSV, TSV, XLSX, XLS or ODS').conflicts('copies'))
    .option(
      '--copies <n>',
      'numbered papers in place of a roster (one of each version, if neither is given)',
      parseWholeNumber,
    )
    .option('--versions <n>', 'deal this many versions, A, B and so on, among the class (or "none")', parseVersions)
    .option('--id-column <heading>', "the roster's column of student ids, where that is in doubt")
    .option('--encoding <name>', "the roster's text encoding, where that is in doubt")
    .option('--seed <text>', "use this in place of the exam file's seed")
    .option('--out <dir>', 'the folder to write to', 'out')
    .option('--only <list>', `write only some of ${OUTPUTS.join(',')}`, parseOutputs)
    .option('--docx', 'also write the papers and solutions as Word files')
    .option('--force', 'replace an earlier build whose papers differ, and move those aside')
    .addHelpText(
      'after',
      describeExamples('build exam.yaml --roster class.xlsx', 'build exam.yaml --copies 40 --versions 4 --out resit'),
    )
    .action(async (exam: string, options: BuildOptions) => {
      const { build } = await import('../build/build.js');
      const result = await runWithProgress((task) => build(exam, { ...options, ...task }));
      printWarnings(result.warnings);
      printLines(...describeResult(result));
    });
}

function parseVersions(text: string): number {
  return /^(none|0)$/i.test(text) ? 0 : parseWholeNumber(text);
}

/** PowerShell can hand over `key,papers` with a space in place of the comma, so both are accepted. */
function parseOutputs(text: string): Output[] {
  return text
    .trim()
    .split(/\s*[,\s]\s*/)
    .map((word) => {
      const output = OUTPUTS.find((name) => name === word);
      if (!output) throw new InvalidArgumentError(suggestName(word, OUTPUTS, `Choose from ${OUTPUTS.join(', ')}.`));
      return output;
    });
}

function describeVersions(versions: NonNullable<BuildResult['versions']>): string {
  const shares = versions.map(({ version, papers }) => `${papers} of ${version}`);
  return `, in ${formatCount(versions.length, 'version')} (${formatList(shares)})`;
}

function describeLength(pageCounts: BuildResult['pageCounts'] = {}): string[] {
  const counts = Object.values(pageCounts);
  if (counts.length === 0) return [];
  const fewest = Math.min(...counts);
  const most = Math.max(...counts);
  return [`A paper has ${fewest < most ? `${fewest} to ` : ''}${formatCount(most, 'page')}.`];
}

function describeResult({ out, papers, total, versions, pageCounts, files, columnsUsed }: BuildResult): string[] {
  const classFile = files.find((name) => /^papers[ .]/.test(name));
  const toPrint = classFile ?? (files.some((name) => name.startsWith('papers/')) ? 'papers' : undefined);
  const next = toPrint
    ? `Next: look through ${join(out, toPrint)} and print it.`
    : 'Next: build again without --only to make the rest.';
  return [
    ...(columnsUsed ? [columnsUsed] : []),
    `Made ${formatCount(papers, 'paper')} of ${formatCount(total, 'mark')}${versions ? describeVersions(versions) : ''}:`,
    ...describeWrittenFiles(out, files, PURPOSES),
    ...describeLength(pageCounts),
    next,
  ];
}
