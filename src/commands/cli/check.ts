import type { Command } from 'commander';
import { formatCount } from '../../core/common/words.js';
import { printNumber, roundToFigures } from '../../core/quantities/numbers.js';
import { formatCommand } from '../../io/system/command-line.js';
import type { CheckOptions, CheckReport, Measures } from '../check/check.js';
import {
  alignColumns,
  describeExamples,
  makeEditionOption,
  parseWholeNumber,
  printLines,
  runWithProgress,
} from './terminal.js';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('stress-test problems over many variants, in both friction conventions')
    .argument('[problems...]', 'ids of the bank, or problem files; the whole bank if none')
    .option('--variants <n>', 'how many to draw of each', parseWholeNumber, 1000)
    .option('--seed <n>', "the first variant's seed, to see a reported fault again", parseWholeNumber)
    .addOption(makeEditionOption())
    .option('--json', 'print the reports as JSON')
    .addHelpText('after', describeExamples('check my-problem.yaml'))
    .action(async (problems: string[], options: CheckOptions & { json?: boolean }) => {
      const { check } = await import('../check/check.js');
      const reports = await runWithProgress((task) => check(problems, { ...options, ...task }));
      const failed = reports.filter(({ faults }) => faults.length).length;
      if (options.json) printLines(JSON.stringify(reports, null, 2));
      else
        printLines(
          ...reports.flatMap(describeReport),
          `${formatCount(reports.length, 'problem')} checked: ${failed ? `${failed} failed` : 'no faults'}.`,
        );
      const editionFlag = options.edition ? ['--edition', String(options.edition)] : [];
      for (const [index, { problem, faults }] of reports.entries()) {
        for (const { message, seed } of faults) {
          const flags = ['--seed', String(seed), '--variants', '1', ...editionFlag];
          const command = formatCommand('check', problems[index] ?? problem, ...flags);
          const again = seed === undefined ? '' : ` To see it again: ${command}`;
          process.stderr.write(`${message}${again}\n`);
        }
      }
      if (failed) process.exitCode = 1;
    });
}

const formatPercent = (share: number): string => `${roundToFigures(share * 100, 2)}%`;

function describeMistake({ thrownAway, fullMarks, dropped }: Measures['mistakes'][number]): string {
  const findings = [
    fullMarks > 0 && `earns full marks in ${formatPercent(fullMarks)}`,
    dropped > 0 && `dropped in ${formatPercent(dropped)}`,
    thrownAway > 0 && `${formatCount(thrownAway, 'draw')} thrown away`,
  ];
  return findings.filter(Boolean).join('; ') || 'always clear of the band';
}

function listRows(measures: Measures): string[][] {
  const { variants, accepted, unfairDraws, answers, distinct, widestBand, copying, mistakes, options } = measures;
  const draws = Math.round(variants / accepted);
  const written = (measures.written ?? []).map((letter) => [`part (${letter})`, 'written, and marked by a person']);
  if (answers.length === 0 && !options) return written;
  return [
    ['draws accepted', formatPercent(accepted)],
    ...(unfairDraws
      ? [['draws thrown away', `${unfairDraws} of ${draws}, because a mistake could pass for the right answer`]]
      : []),
    [
      'distinct variants',
      `${distinct.atLeast ? 'over' : 'about'} ${printNumber(roundToFigures(distinct.estimate, 2))}`,
    ],
    ...(widestBand ? [['widest band', `±${formatPercent(widestBand)}`]] : []),
    ['copying chance', formatPercent(copying)],
    ...answers.map(({ symbol, min, max, unit, words, verified }) => [
      `answer ${symbol}`,
      words?.join(', ') ??
        `${printNumber(min, 3)} to ${printNumber(max, 3)} ${unit}`.trim() + (verified ? ', by two routes' : ''),
    ]),
    ...written,
    ...answers.flatMap(({ symbol, fixedAnswer }) =>
      fixedAnswer ? [[`best fixed answer for ${symbol}`, `right in ${formatPercent(fixedAnswer.share)}`]] : [],
    ),
    ...mistakes.map((mistake) => [
      `mistake in ${mistake.step}${mistake.line ? `, line ${mistake.line}` : ''}`,
      describeMistake(mistake),
    ]),
    ...(options
      ? [
          [
            'longest option true',
            `${formatPercent(options.longestTrue)}, against ${formatPercent(options.anyTrue)} by chance`,
          ],
          ['shortest option true', formatPercent(options.shortestTrue)],
        ]
      : []),
  ];
}

function describeReport({ problem, measures, faults, warnings }: CheckReport): string[] {
  const [darcy = [], fanning = []] = measures.map(listRows);
  const differences = fanning
    .filter((row) => !darcy.some((other) => other.join() === row.join()))
    .map(([name, value = '']) => [`${name} (Fanning)`, value]);
  const verdict = faults.length
    ? `FAILED in the ${faults[0]?.friction} convention`
    : `passed, ${formatCount(measures[0]?.variants ?? 0, 'variant')} in each convention`;
  return [
    `${problem}: ${verdict}`,
    ...alignColumns([...darcy, ...differences]),
    ...warnings.map((warning) => `  Note: ${warning}`),
    '',
  ];
}
