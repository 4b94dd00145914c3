// The page of the manual that lists the reference core, written from its topics.
import type { CoreFunction, Topic } from '../src/core/problem/formulas/core/define.js';
import { TOPICS } from '../src/core/problem/formulas/core.js';
import { code, page, table } from './markdown.js';

export function referenceCore(): string {
  return page(
    '# The reference core',
    "The reference core is Flowset's general solver. This page lists its functions, and [Second routes](second-routes.md) shows how to use them.",
    'Give the inputs in the order shown, or by name, as in `section(D, p = 0)`. An input with `?` after its name is optional. A unit here shows only the kind of quantity, so you may use any unit of that kind. A function that is shown with its brackets takes its inputs only in order.',
    ...TOPICS.flatMap(describeTopic),
  );
}

function describeTopic({ title, kinds = {}, functions = {}, forms = {} }: Topic): string[] {
  const terms = Object.entries(kinds).map(
    ([kind, is]) => `- ${/^[aeiou]/.test(kind) ? 'An' : 'A'} **${kind}** is ${is}.`,
  );
  const functionRows = Object.entries(functions).map(([name, core]) => [
    code(name),
    describeInputs(core),
    core.gives || 'number',
    core.summary,
  ]);
  const formRows = Object.values(forms).map(({ usage, summary }) => [code(usage), summary]);
  return [
    `## ${title}`,
    ...(terms.length > 0 ? [terms.join('\n')] : []),
    ...(functionRows.length > 0 ? [table(['Function', 'Takes', 'Gives', 'What it does'], functionRows)] : []),
    ...(formRows.length > 0 ? [table(['Function', 'What it does'], formRows)] : []),
  ];
}

function describeInputs({ takes, of }: CoreFunction): string {
  const inputs = Object.entries(takes).map(
    ([input, unit]) => code(input) + (unit && unit !== input ? ` (${unit})` : ''),
  );
  return [...inputs, ...(of ? [of === 'line' ? 'a line' : `each ${of}`] : [])].join(', ');
}
