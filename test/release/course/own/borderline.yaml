# Rounding can change this problem's word, and the band's rules must then draw again. No problem of the bank comes so close.
title: A load near its limit
statement: A mass of {{M}} hangs from a rope that is rated at {{R}}.
given:
  M: { from: 500, to: 520, step: 0.1, unit: kg }
  R: { pick: [5], unit: kN }
steps:
  W:
    why: The rope bears the weight.
    is: M * g
    unit: kN
  state:
    why: Compare the weight with the rating.
    cases: { safe: W < R, overloaded: W >= R }
ask:
  - { for: W, marks: 1, text: Find the pull in the rope. }
  - { for: state, marks: 1, text: "Is the rope safe?" }
