// The pages of the manual that are written from the code. `npm run docs` rewrites them; a test keeps them current.

import { formatCount } from '../src/core/common/words.js';
import type { Input, Inputs } from '../src/core/figures/figure.js';
import { FIGURE_KINDS } from '../src/core/figures/kinds/index.js';
import { mergeWrittenParts } from '../src/core/problem/asked-parts.js';
import { CHAPTERS } from '../src/core/problem/chapters.js';
import { NEWEST_EDITION } from '../src/core/problem/editions.js';
import { listFigures } from '../src/core/problem/figures-of.js';
import type { Problem } from '../src/core/problem/problem.js';
import { TABLES } from '../src/core/problem/tables.js';
import { printNumber, roundToFigures } from '../src/core/quantities/numbers.js';
import { type BankEntry, list } from '../src/course/bank/bank.js';
import { locateProblem, readProblem } from '../src/course/bank/problem-file.js';
import { addUpProblemMarks } from '../src/course/exam/marks.js';
import { listDrawingFunctionRows, listPartRows } from './drawing-docs.js';
import { code, page, table } from './markdown.js';

const load = ({ id }: BankEntry): Problem =>
  readProblem(locateProblem(id), { friction: 'darcy', edition: NEWEST_EDITION });

function figuresOf(problem: Problem): string[] {
  return listFigures(problem).flatMap((figure) => ('kind' in figure ? [figure.kind.kind] : []));
}

const describeChoice = (several: boolean): string => (several ? 'one or more options' : 'one option');

function describeParts(problem: Problem): string {
  if (problem.kind === 'concept') return describeChoice(problem.several);
  if (problem.kind === 'written') return formatCount(problem.parts.length, 'written answer');
  const symbols = problem.parts.map(({ step }) => code(step.symbol));
  return mergeWrittenParts(problem, symbols, () => 'written').join(', ');
}

function row(problem: Problem): string[] {
  const marks = addUpProblemMarks(problem);
  const asks = describeParts(problem);
  const figure = problem.figure ? 'yes' : '';
  return [code(problem.id), problem.title, asks, String(marks), String(problem.difficulty), figure];
}

export function catalogue(): string {
  const bank = list();
  const count = (kind: string): number => bank.filter((entry) => entry.kind === kind).length;
  return page(
    '# Catalogue',
    `The bank has ${formatCount(count('numeric'), 'numeric problem')}, ${formatCount(count('concept'), 'concept question')} and ${formatCount(count('written'), 'written question')}. To set one, write its id in your [exam file](exams.md#the-exam-file). The id of each chapter follows its title.`,
    'For a numeric problem, "Asks for" gives the symbol of the answer to each part, or "written" for a part that a person marks. For a concept question, it says how many options the student chooses. Difficulty runs from 1, the easiest, to 3.',
    ...[...CHAPTERS].flatMap(([chapter, title]) => [
      `## ${title} (${code(chapter)})`,
      table(
        ['Id', 'Title', 'Asks for', 'Marks', 'Difficulty', 'Figure'],
        ['numeric', 'concept', 'written'].flatMap((kind) =>
          bank
            .filter((entry) => entry.chapter === chapter && entry.kind === kind)
            .map(load)
            .map(row),
        ),
      ),
    ]),
  );
}

function describeInputs(inputs: Inputs): string {
  const sort = (input: Input): string => {
    if (input.type === 'measure') return input.unit || 'number';
    if (input.type === 'choice') return input.of.join(' or ');
    return input.type === 'list' ? `a list of ${describeInputs(input.of)}` : input.type;
  };
  return Object.entries(inputs)
    .map(([name, input]) => `${code(name + (input.optional ? '?' : ''))} (${sort(input)})`)
    .join(', ');
}

export function buildingBlocks(): string {
  const problems = list().map(load);
  return page(
    '# Figures and tables',
    'This page lists the figures and tables that a [problem file](problem-reference.md) can use. An input with `?` after its name is optional. A unit here shows only the kind of quantity, so you may use any unit of that kind.',
    '## Parts of a drawing',
    'These are the parts of a figure that you [draw yourself](drawing.md). A `fill` is `white`, `light`, `stipple`, `hatch`, `dark` or `section`, of which the last is cut metal. A `style` is `solid`, `heavy`, `fine`, `dashed` or `centre`. The part `plot` is described under [graphs](drawing.md#graphs).',
    table(['Part', 'Points', 'Settings', 'Draws'], listPartRows()),
    "A drawing's formulas can use these functions, and also `min`, `max`, `abs`, `sign`, `sqrt`, `exp`, `ln`, `log10` and the trigonometric ones.",
    table(['Function', 'Gives'], listDrawingFunctionRows()),
    '## Built-in figures',
    "A built-in figure is drawn to match each student's numbers. Name its `kind`, and give each input a symbol or a formula. The symbol of a given is labelled with its value. The symbol of a step is labelled without its value. A formula shapes the drawing and has no label. Each example is a problem of the bank, whose file is in `problems/`.",
    table(
      ['Kind', 'Shows', 'Inputs', 'Example'],
      FIGURE_KINDS.map(({ kind, summary, inputs }) => [
        code(kind),
        summary,
        describeInputs(inputs),
        problems.flatMap((problem) => (figuresOf(problem).includes(kind) ? [code(problem.id)] : []))[0] ?? '',
      ]),
    ),
    '## Tables',
    'A [given](problem-reference.md#givens) can be a row of one of these tables. The liquids are at about 20 °C, and the oils are typical of their grade. `p_v` is the absolute vapour pressure, and `epsilon` is the roughness of new pipe.',
    ...[...TABLES].map(([name, { units, rows }]) =>
      table(
        [
          code(name),
          ...Object.keys([...rows.values()][0] ?? {}).map(
            (column) => code(column) + (units[column] ? ` (${units[column]})` : ''),
          ),
        ],
        [...rows].map(([id, cells]) => [
          code(id),
          ...Object.values(cells).map((cell) =>
            typeof cell === 'string' ? cell : printNumber(roundToFigures(cell, 4)),
          ),
        ]),
      ),
    ),
  );
}
