import { edited, TANK } from './problems.js';

/** The tank with a derivation before its two numbers, and a sketch after them whose model answer quotes the speed. */
export const EXPLAINED_TANK = edited(
  [
    [
      'ask:\n',
      `ask:
  - written: Derive the speed of the jet.
    marks: 3
    answer: Energy is conserved from the surface to the hole, so $V^2 = 2 g h$.
    scheme: [{ marks: 1, for: Choosing the two points. }, { marks: 2, for: Cancelling the pressures. }]
`,
    ],
    [
      'mistakes:\n',
      `  - written: Sketch the path of the jet that you found in (b).
    marks: 4
    answer: It is a parabola that starts level at {{V}}.
mistakes:
`,
    ],
  ],
  TANK,
);

export const PASCAL = {
  written: 'State the law of {Pascal} & say why p < 0 is rare.',
  marks: 2,
  answer: 'A change of pressure reaches every point in full: $\\Delta p_1 = \\Delta p_2$.',
  scheme: [
    { marks: 1.5, for: 'Undiminished.' },
    { marks: 0.5, for: 'Confined liquid.' },
  ],
};
