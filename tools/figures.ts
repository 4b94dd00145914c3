// Draws each problem's figure and sketches at the extremes of its ranges, side by side in one picture:
//   node --import tsx tools/figures.ts OUT.png [--count N] PROBLEM, CHAPTER or FILE ...
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { listExtremeVariants } from '../src/commands/check/extremes.js';
import { collectLabelFaults } from '../src/core/figures/parts/label-faults.js';
import { NEWEST_EDITION } from '../src/core/problem/editions.js';
import { listFigures } from '../src/core/problem/figures-of.js';
import type { Problem } from '../src/core/problem/problem.js';
import { drawVariant } from '../src/core/variant/draw.js';
import { illustrateVariant } from '../src/core/variant/illustration.js';
import type { Variant } from '../src/core/variant/variant.js';
import { locateProblem, readProblem } from '../src/course/bank/problem-file.js';
import { renderPng } from '../src/outputs/images/png.js';
import { selectProblems } from './select-problems.js';

const SAMPLE = 150;
const SHEET_WIDTH = 1400;
const GAP = 24;

/** Returns the variants whose givens lie farthest from one another. */
function spreadOut(variants: readonly Variant[], count: number): Variant[] {
  const listGivens = (variant: Variant): number[] =>
    variant.kind === 'numeric' ? [...variant.givens.quantities.values()].map(({ value }) => value) : [];
  const measureGap = (a: Variant, b: Variant): number =>
    listGivens(a).reduce((sum, value, index) => {
      const other = listGivens(b)[index] as number;
      return sum + (Math.abs(value - other) / (Math.abs(value) + Math.abs(other)) || 0);
    }, 0);
  const findFarthest = (from: readonly Variant[]): Variant => {
    const gaps = variants.map((variant) => Math.min(...from.map((other) => measureGap(variant, other))));
    return variants[gaps.indexOf(Math.max(...gaps))] as Variant;
  };
  const chosen = [findFarthest(variants.slice(0, 1))];
  while (chosen.length < Math.min(count, variants.length)) chosen.push(findFarthest(chosen));
  return chosen;
}

function drawExtremes(problem: Problem, count: number): string[] {
  const figures = listFigures(problem);
  if (figures.length === 0) return [];
  const length = problem.kind === 'numeric' ? SAMPLE : 1;
  const sample = Array.from({ length }, (_, seed) => drawVariant(problem, { seed: String(seed + 1), student: '' }));
  const variants = spreadOut(listExtremeVariants(sample), count);
  return figures.flatMap((figure) =>
    variants.flatMap((variant) => {
      const drawn = illustrateVariant(figure, variant, figure !== problem.figure);
      return 'svg' in drawn ? drawn.svg : [];
    }),
  );
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '3' } },
});
const [out = 'figures.png', ...wanted] = positionals;
const names = wanted.flatMap((name) => (name.endsWith('.yaml') ? name : selectProblems([name]).map(({ id }) => id)));
let sheet = '';
let x = 0;
let y = 0;
let rowHeight = 0;
for (const name of names) {
  let svgs: string[] = [];
  const faults = collectLabelFaults(() => {
    svgs = drawExtremes(
      readProblem(locateProblem(name), { friction: 'darcy', edition: NEWEST_EDITION }),
      Number(values.count),
    );
  });
  for (const fault of new Set(faults)) console.log(`${name}: ${fault}`);
  for (const [index, svg] of svgs.entries()) {
    const [width = 0, height = 0] = (/width="(\d+)" height="(\d+)"/.exec(svg) ?? []).slice(1).map(Number);
    if (x + width > SHEET_WIDTH) {
      x = 0;
      y += rowHeight + GAP;
      rowHeight = 0;
    }
    const title = index === 0 ? `<text y="11" font-size="11" fill="#06c">${name.replace(/[^\w.-]/g, ' ')}</text>` : '';
    sheet += `<g transform="translate(${x} ${y})">${title}<g transform="translate(0 15)">${svg}</g></g>`;
    x += width + GAP;
    rowHeight = Math.max(rowHeight, height + 15);
  }
}
const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${SHEET_WIDTH}" height="${y + rowHeight + 4}">${sheet}</svg>`;
writeFileSync(out, await renderPng(Buffer.from(svg), 'the sheet', 2.7));
