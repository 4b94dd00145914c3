import { compileProblem } from '../../src/core/problem/compile.js';
import { NEWEST_EDITION } from '../../src/core/problem/editions.js';
import { drawNumeric } from '../../src/core/variant/draw.js';
import { locateProblem, readProblem } from '../../src/course/bank/problem-file.js';
import { parseYaml } from '../../src/io/yaml/yaml.js';

export const TANK = `title: Tank
statement: Water stands {{h}} deep over a hole of diameter {{d}}.
given:
  h: { from: 1, to: 9, step: 0.01, unit: m }
  d: { from: 20, to: 60, step: 1, unit: mm }
steps:
  V:
    why: Torricelli.
    is: sqrt(2 * g * h)
    unit: m/s
  Q:
    why: Continuity.
    is: V * pi * d^2 / 4
    unit: L/s
ask:
  - { for: V, marks: 1, text: Find the speed. }
  - for: Q
    marks: 2
    text: Find the flow.
    reference: find(Q, line(Q, surface(h), section(d)))
mistakes:
  - { step: V, is: sqrt(g * h), say: The 2 is missing. }
`;

/** Edits that fix the tank at 5 m and 40 mm, so that the speed is 9.905 m/s and the flow 12.45 L/s. */
export const FIXED_GIVENS = [
  ['{ from: 1, to: 9, step: 0.01, unit: m }', '{ pick: [5], unit: m }'],
  ['{ from: 20, to: 60, step: 1, unit: mm }', '{ pick: [40], unit: mm }'],
];

/** TANK, or another text, with each `[from, to]` replaced. */
export function edited(edits, text = TANK) {
  return edits.reduce((source, [from, to]) => {
    if (!source.includes(from)) throw new Error(`The test's problem has no "${from}".`);
    return source.replace(from, () => to);
  }, text);
}

export const problemFrom = (text, friction = 'darcy', edition = NEWEST_EDITION) =>
  compileProblem('mine', parseYaml(text, 'mine.yaml'), { friction, edition });
export const fromBank = (id, friction = 'darcy', edition = NEWEST_EDITION) =>
  readProblem(locateProblem(id, '.', edition), { friction, edition });

export function variantsOf(problem, count, options = {}) {
  return Array.from({ length: count }, (_, at) => drawNumeric(problem, { seed: 'test', student: String(at) }, options));
}

export const FLUIDS = `title: Fluids
kind: concept
ask: Which is true?
true:
  - { text: Air is a fluid., why: It flows., point: air }
  - { text: Water is a fluid., why: It flows too. }
  - { text: "$f = {{darcy: 64 | fanning: 16}}/Re$ in laminar flow.", why: From Poiseuille. }
false:
  - { text: Air is a solid., why: It is a gas., point: air }
  - { text: Steel is a fluid., why: It resists shear. }
  - { text: Oak is a fluid., why: It keeps its shape. }
  - { text: Ice is a gas., why: It is a solid. }
  - { text: Oil is a solid., why: It is a liquid. }
`;
