title: Friction factors from the Moody chart
difficulty: 1
statement: |
  A pipe of {{wall.name}} has a diameter of {{D}} and a wall roughness of $\varepsilon = {{epsilon}}$. It is used for
  liquids of very different viscosities. For turbulent flow, read the Moody chart or solve Colebrook's equation,
  {{law colebrook}}.
moodyChart: true
given:
  # Each material comes with the least and the greatest size in which it is drawn.
  wall:
    units: { epsilon: mm, least: mm, greatest: mm }
    rows:
      - { name: commercial steel, epsilon: 0.046, least: 25, greatest: 300 }
      - { name: asphalted cast iron, epsilon: 0.12, least: 100, greatest: 500 }
      - { name: galvanised iron, epsilon: 0.15, least: 25, greatest: 100 }
      - { name: cast iron, epsilon: 0.26, least: 50, greatest: 300 }
      - { name: rusted steel, epsilon: 0.5, least: 80, greatest: 300 }
      - { name: smooth concrete, epsilon: 0.3, least: 400, greatest: 750 }
      - { name: rough concrete, epsilon: 1, least: 200, greatest: 450 }
  epsilon: { is: wall.epsilon, unit: mm, figures: 2, means: the roughness of the wall }
  D:
    pick: [25, 32, 40, 50, 65, 80, 100, 125, 150, 175, 200, 225, 250, 300, 350, 400, 450, 500, 600, 750]
    unit: mm
    means: the diameter of the pipe
  Re_1: { from: 660, to: 1900, step: 10, means: the Reynolds number of the laminar flow }
  # This product of Re and ε/D puts the flow between the smooth curve and the fully rough zone, where both matter.
  transition: { from: 35, to: 110, step: 1 }
  Re: { is: transition * D / epsilon, figures: 2, means: the Reynolds number of the turbulent flow }
require:
  physics:
    - { that: Re_1 < 2300, because: The first flow must be laminar. }
    - { that: Re >= 4000, because: Colebrook's equation holds only in turbulent flow. }
  tidy:
    - wall.least <= D <= wall.greatest
    - Re >= 6000
    # Outside this range, two figures are too coarse for a reading of the chart in one of the conventions.
    - 0.0155 <= f <= 0.039
    # The usual first guess must not earn the marks.
    - abs(f - 0.02) >= 0.001
steps:
  f_1:
    principle:
      - >
        Below a Reynolds number of about 2300 the flow is laminar. Its friction factor depends on the Reynolds number
        alone, and the roughness of the wall has no effect.
    why: Use the laminar law, which is the straight line at the left of the chart.
    is: 64 / Re_1
    friction: true
  r:
    principle:
      - The relative roughness is the height of the wall's roughness divided by the diameter.
    why: Put both in the same unit.
    is: epsilon / D
    tex: \varepsilon/D
    means: the relative roughness
  f:
    principle:
      - >
        From a Reynolds number of about 4000 the flow is turbulent. Its friction factor depends on both the Reynolds
        number and the relative roughness.
      - "{{law colebrook}}"
    why: This has $f$ on both sides. Guess a value, put it in on the right to get a better one, and repeat.
    guess: 0.02
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
    note: On the chart, go up from the Reynolds number to the curve for this $\varepsilon/D$, and then across.
ask:
  - for: f_1
    marks: 1
    text: Find the friction factor at a Reynolds number of {{Re_1}}.
    reference: frictionFactor(Re_1, epsilon / D)
  - for: r
    marks: 1
    text: Find the relative roughness of the pipe.
  - for: f
    marks: 2
    text: Find the friction factor at a Reynolds number of {{Re}}.
    reference: frictionFactor(Re, epsilon / D)
    sketch: { kind: moody, reynolds: Re, roughness: r, friction: f }
alternatives:
  - { name: Haaland's formula, step: f, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula, step: f, is: "swameeJain(Re, r)" }
  - { name: the chart read 3% high, step: f, is: 1.03 * f }
  - { name: the chart read 3% low, step: f, is: 0.97 * f }
  - { name: the chart read a little high and to two figures, step: f, is: 1.015 * f, figures: 2 }
  - { name: the chart read a little low and to two figures, step: f, is: 0.985 * f, figures: 2 }
  - { name: the laminar line read 2% high, step: f_1, is: 1.02 * f_1 }
  - { name: the laminar line read 2% low, step: f_1, is: 0.98 * f_1 }
  - { name: the laminar line read a little high and to two figures, step: f_1, is: 1.015 * f_1, figures: 2 }
  - { name: the laminar line read a little low and to two figures, step: f_1, is: 0.985 * f_1, figures: 2 }
mistakes:
  - step: f_1
    is: f_1 / 4
    only: darcy
    say: This is Fanning's factor, $16/\mathrm{Re}$. Darcy's is four times as large.
  - step: f_1
    is: 4 * f_1
    only: fanning
    say: This is Darcy's factor, $64/\mathrm{Re}$. Fanning's is a quarter of it.
  - step: r
    is: 1000 * r
    say: A roughness in millimetres has been divided by a diameter in metres. Put both in the same unit.
  - step: f
    is: f / 4
    only: darcy
    say: This is Fanning's factor. The paper uses Darcy's, which is four times as large.
  - step: f
    is: 4 * f
    only: fanning
    say: This is Darcy's factor. The paper uses Fanning's, which is a quarter of it.
  - step: f
    is: 64 / Re
    say: The law {{law laminar}} holds only in laminar flow, and this flow is turbulent.
  - step: f
    is: colebrook(Re, 0)
    say: This is the factor for a smooth pipe. The roughness of the wall adds to the friction.
  - step: f
    is: (-2 * log10(r / 3.7))^-2
    say: This is the factor for fully rough flow, at the right of the chart. Here the Reynolds number still matters.
  - step: f
    is: (-2 * ln(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    iterate: true
    say: The logarithm in Colebrook's equation is to base 10. The natural logarithm has been used.
