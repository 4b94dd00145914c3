/** An exam with written questions, both kinds of choice, and tags. A perfect script earns 2 × 2 + 13 = 17 of its 32 marks. */
export const REAL_PAPER = `title: Final <b> & more
edition: 2
seed: a real paper
showTags: true
questions:
  - { section: Part A, answerAny: 2, outcome: CO1 }
  - { written: State Pascal's law., marks: 2, answer: A change of pressure reaches every point., level: remember }
  - written: Sketch the laminar profile.
    marks: 2
    answer: |
      A parabola: $$u = 2V(1 - r^2/R^2)$$

      1. Zero at the wall
      2. **Greatest** on the axis
    scheme: [{ marks: 0.5, for: The shape }, { marks: 1.5, for: No slip }]
    level: understand
  - { written: Define viscosity., marks: 2, answer: Resistance to shear., outcome: [CO1, CO2], level: remember }
  - section: Part B
  - either: [{ problem: jack-load, outcome: CO2 }, { problem: venturi-discharge, outcome: CO3 }]
    marks: 13
    level: apply
`;
