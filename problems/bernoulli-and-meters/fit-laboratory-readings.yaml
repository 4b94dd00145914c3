title: Calibrating a meter from a table of readings
difficulty: 3
statement: |
  An old orifice plate with a hole of diameter {{d}} is tested in a horizontal water pipe of diameter {{D}}. In each
  run, the discharge $Q$ is measured with a collecting tank, and the difference in head $h$ across the plate is read on
  two piezometers.

  {{runs}}

  The coefficient of discharge is the actual discharge divided by the ideal one. The ideal flow has no loss, has a jet
  as wide as the hole, and allows for the velocity of approach.
figure:
  use: orifice-plate.figure.yaml
  width: 95
  height: 44
  alt: >
    A pipe of diameter {{D}} has an orifice plate with a hole of diameter {{d}}. The water in a piezometer upstream
    stands higher, by h, than that in one downstream.
  draw:
    - { tube: [(-2, 1), (-2, 3.9)] }
    - { column: [(-2, 1), (-2, 3.4)], fill: light }
    - { tube: [(1, 1), (1, 3.9)] }
    - { column: [(1, 1), (1, 2)], fill: light }
    - { height: [(1, 2), (-2, 3.4)], x: 2, label: "$h$", side: right }
    - { leader: [(0, -hole), (0.9, -1.6)], label: "hole of {{d}}" }
given:
  D: { pick: [40, 50, 65, 80], unit: mm, means: the diameter of the pipe }
  ratio: { from: 0.52, to: 0.68, step: 0.01 }
  d: { is: ratio * D, step: 1, unit: mm, means: the diameter of the hole }
  worn: { from: 0.6, to: 0.75, step: 0.002 }
  rise: { from: 90, to: 170, step: 5, unit: mm }
  runs:
    count: 5
    numbered: Run
    columns:
      h: { is: row * rise, scatter: 20, step: 1, unit: mm, heading: Head, means: the difference in head }
      Q:
        is: worn * area(d) * sqrt(2 * g * h / (1 - (d / D)^4))
        scatter: 1.2%
        step: 0.01
        unit: L/s
        heading: Discharge
        means: the measured discharge
  between: { from: 1.4, to: 4.6, step: 0.1 }
  h_x: { is: between * rise, step: 10, unit: mm, means: a later reading of the piezometers }
require:
  physics:
    - { that: d < D, because: The hole is narrower than the pipe. }
steps:
  Y:
    principle:
      - >
        Write the energy equation for the ideal flow, from the pipe, 1, to the hole, 2, of area $a$. By continuity,
        $V_1 = V_2\,(d/D)^2$.
      - { energy: [1, 2], strike: [z_1, z_2] }
      - $Q = C_o\, a \sqrt{\dfrac{2gh}{1 - (d/D)^4}}$
    why: With a constant coefficient $C_o$, $Q^2$ is therefore proportional to $h$. Find $Y = Q^2$ for each run.
    is: Q^2
    unit: m^6/s^2
  k:
    why: Fit a straight line through the origin.
    is: slope0(Y, h)
    unit: m^5/s^2
    means: the slope of the line
  C_o:
    why: The slope is the square of the factor that multiplies $\sqrt{h}$. Take its root, and solve for the coefficient.
    is: sqrt(k) / ((pi * d^2 / 4) * sqrt(2 * g / (1 - (d / D)^4)))
    means: the coefficient of discharge
  Q_x: { why: Read the discharge from the fitted line., is: sqrt(k * h_x), unit: L/s }
ask:
  - for: k
    marks: 2
    text: >
      Fit the line $Q^2 = k h$ to the readings by least squares, for which $k = \sum h Q^2 / \sum h^2$. Find $k$, with
      $Q$ in m³/s and $h$ in metres.
    reference: find(k, sum(h * (Q^2 - k * h)) == 0)
  - for: C_o
    marks: 3
    text: Find the coefficient of discharge from the least-squares line $Q^2 = k h$, to three significant figures.
    tolerance: 0.8%
    reference: sqrt(k * h_x) / find(q, line(q, section(D, p = rho_w * g * h_x), section(d)), 0, 10 [m^3/s])
  - for: Q_x
    marks: 1
    text: Use the least-squares line $Q^2 = k h$ to find the discharge when the piezometers differ by {{h_x}}.
mistakes:
  - step: k
    is: k * 1000
    say: The readings have been left in L/s and mm. Change them to m³/s and metres.
  - step: C_o
    is: C_o^2
    say: This is the ratio of the actual slope to the ideal one. The slope goes with $C_o^2$, so take the square root.
  - step: C_o
    is: sqrt(k) / ((pi * d^2 / 4) * sqrt(2 * g))
    say: The velocity of approach has been ignored. The ideal discharge has the factor $1 - (d/D)^4$ under its root.
  - step: C_o
    is: C_o * (d / D)^2
    say: The area of the pipe has been used with the velocity in the hole. Use the area of the hole.
