import { illustrateVariant } from '../../src/core/variant/illustration.js';
import { problemFrom, variantsOf } from './problems.js';

/** A problem with L = 2 m, h = 500 mm and theta = 30°, whose figure has these lines. Its `alt` is on line 4. */
export const problemWith = (figure, part = '') => `title: T
statement: It has {{L}}, {{h}} and {{theta}}.
figure:
${figure.includes('alt:') ? '' : '  alt: A figure.\n'}${figure.replace(/^/gm, '  ')}
given:
  L: { is: 2, unit: m }
  h: { is: 500, unit: mm }
  theta: { is: 30, unit: deg }
steps:
  A: { why: Multiply., is: L * h, unit: m^2 }
ask:
  - for: A
    marks: 1
    text: Find the area.
${part}`;

export function drawFigure(figure) {
  const problem = problemFrom(problemWith(figure));
  return illustrateVariant(problem.figure, variantsOf(problem, 1)[0], false);
}

export const listLabels = (svg) =>
  [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) =>
    text.replace(/<[^>]*>/g, '').replaceAll('\u00a0', ' '),
  );

/** Returns the corners of each run of the lines of this width, in pixels with y upwards. */
export function listLines(svg, width = '1.5') {
  const data = [...svg.matchAll(/<path stroke-width="([\d.]+)" d="([^"]*)"/g)].filter((match) => match[1] === width);
  const runs = [];
  for (const [, command, numbers] of data.flatMap((match) => [...match[2].matchAll(/([MLHVA])([^A-Z]*)/g)])) {
    const values = numbers.split(' ').map(Number);
    const [x, y] = runs.at(-1)?.at(-1) ?? [];
    const point = { H: [values[0], y], V: [x, -values[0]] }[command] ?? [values.at(-2), -values.at(-1)];
    if (command === 'M') runs.push([]);
    runs.at(-1).push(point);
  }
  return runs;
}
