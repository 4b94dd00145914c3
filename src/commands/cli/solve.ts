import { type Command, InvalidArgumentError, Option } from 'commander';
import { spellName } from '../../core/problem/names.js';
import type { SolveOptions } from '../solve/solve.js';
import { describeExamples, makeEditionOption, printLines, printWarnings } from './terminal.js';

export function addSolve(program: Command): void {
  program
    .command('solve')
    .description('work a problem with your own numbers')
    .argument('<problem>', 'an id of the bank, or a problem file')
    .argument(
      '[givens...]',
      'each as "SYMBOL=value unit", in any units; give none to see what each means',
      addGiven,
      {},
    )
    .addOption(new Option('--friction <convention>', 'which friction factor is meant').choices(['darcy', 'fanning']))
    .addOption(makeEditionOption())
    .option('--json', 'print the givens and steps as JSON')
    .addHelpText('after', describeExamples('solve venturi-discharge "D=300 mm" "d=100 mm" "x=55 mm" S=1 C_d=0.98'))
    .action(async (problem: string, givens: Record<string, string>, options: SolveOptions & { json?: boolean }) => {
      const result = (await import('../solve/solve.js')).solve(problem, givens, options);
      printWarnings(result.warnings);
      if (options.json) return printLines(JSON.stringify(result, null, 2));
      if (result.asked.length === 0) return printLines(result.title, '', result.working);
      const given = Object.entries(result.given).map(([symbol, { text }]) => `${symbol} = ${text}`);
      const answers = result.asked.map((symbol) => `${symbol} = ${result.steps[symbol]?.text}`);
      printLines(result.title, `Given: ${given.join(', ')}`, '', result.working, '', `Answer: ${answers.join(', ')}`);
    });
}

function addGiven(text: string, givens: Record<string, string>): Record<string, string> {
  const [, name = '', value] = /^\s*([\p{L}\p{M}\p{N}_]+)\s*=(.+)$/u.exec(text) ?? [];
  const symbol = spellName(name);
  if (!symbol || !value) throw new InvalidArgumentError('Write each given in quotes, as in "D=300 mm".');
  if (Object.hasOwn(givens, symbol)) throw new InvalidArgumentError(`${symbol} has been given already.`);
  return { ...givens, [symbol]: value.trim() };
}
