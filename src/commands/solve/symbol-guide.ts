// Says what each symbol of a problem means, for someone who is about to type their own numbers.
import type { Named, NumericProblem } from '../../core/problem/problem.js';
import { fillText } from '../../core/problem/text.js';
import { isFixedGiven, listTypeableSteps, readTypedGivens } from '../../core/variant/typed-givens.js';
import { markdownToText } from '../../outputs/html/plain-text.js';

export function writeSymbolGuide(problem: NumericProblem): string {
  const { printed, parts } = problem;
  const standIns = listTypeableSteps(problem).filter(({ means }) => means);
  const width = Math.max(...[...printed, ...standIns].map(({ symbol }) => symbol.length));
  const { quantities } = readTypedGivens(problem, {}).givens;
  const describe = ({ symbol, means = '', unit }: Named): string => {
    const remark = isFixedGiven(problem, symbol) ? `${quantities.get(symbol)?.text} unless you give it` : unit.text;
    return `  ${symbol.padEnd(width)}  ${[means, remark && `(${remark})`].filter(Boolean).join(' ')}`.trimEnd();
  };
  // Where the file does not say what its givens mean, the question does, with symbols in place of its numbers.
  const question = [problem.statement, ...parts.map(({ text }) => text)].map((text) =>
    markdownToText(
      fillText(text, (name) =>
        printed.some(({ symbol }) => symbol === name) ? { words: name.replaceAll('_', '\\_') } : undefined,
      ),
    ),
  );
  return [
    ...(printed.every(({ means }) => means) ? [] : [question.join(' '), '']),
    'The givens are:',
    ...printed.map(describe),
    ...(standIns.length
      ? ['You may give a step in place of the givens behind it, such as:', ...standIns.map(describe)]
      : []),
  ].join('\n');
}
