title: Slip and power of a double-acting pump
difficulty: 1
statement: |
  A double-acting reciprocating pump has one cylinder, with a bore of {{D}} and a stroke of {{L}}. The piston rod has a
  diameter of {{d}}, and passes through one end of the cylinder only. The crank turns at {{N}}, and the measured
  discharge of water is {{Q}}.

  The cylinder is {{h_s}} above the surface of the sump, and the surface in the delivery tank is {{h_d}} above the
  cylinder. Both surfaces are open to the air. Neglect friction and velocity heads.
given:
  D: { from: 120, to: 220, step: 10, unit: mm, means: the bore of the cylinder }
  long: { from: 1.4, to: 2, step: 0.1 }
  L: { is: long * D, step: 10, unit: mm, means: the stroke }
  thick: { from: 0.24, to: 0.3, step: 0.01 }
  d: { is: thick * D, step: 5, unit: mm, means: the diameter of the piston rod }
  N: { from: 32, to: 56, step: 2, unit: rpm, means: the speed of the crank }
  kept: { from: 0.89, to: 0.96, step: 0.002 }
  Q: { is: kept * pi * (2 * D^2 - d^2) / 4 * L * N / 60, unit: L/s, means: the measured discharge }
  h_s: { from: 2, to: 4, step: 0.5, unit: m, means: the suction lift }
  h_d: { from: 14, to: 45, step: 1, unit: m, means: the delivery lift }
require:
  physics:
    - { that: d < D, because: The rod is thinner than the piston. }
steps:
  A:
    principle:
      - The pump delivers the volume that its piston sweeps. Each face of the piston delivers once in a revolution.
    why: Add the areas of the two faces. The rod takes up part of one of them.
    is: pi * D^2 / 4 + pi * (D^2 - d^2) / 4
    unit: m^2
  Q_th: { why: Multiply by the stroke and by the revolutions in a second., is: A * L * N / 60, unit: L/s }
  s:
    why: The slip is the part of the swept volume that is not delivered, because it leaks past the valves and piston.
    is: (Q_th - Q) / Q_th
    unit: "%"
  P:
    why: The piston works against the whole lift over all the volume that it sweeps, whether or not some leaks back.
    is: rho_w * g * Q_th * (h_s + h_d)
    unit: kW
models:
  swept: (volume(cylinder(D, L)) + area(annulus(D, d)) * L) * N / 60
ask:
  - { for: Q_th, marks: 2, text: "Find the theoretical discharge, allowing for the rod.", reference: swept }
  - { for: s, marks: 1, margin: 0.2, text: Find the slip as a share of the theoretical discharge. }
  - for: P
    marks: 1
    text: Find the mean power that the piston must supply, based on the theoretical discharge.
    reference: swept * walk(0, down(h_d, rho_w), down(h_s, rho_w))
mistakes:
  - step: A
    is: pi * D^2 / 4
    say: Only one face of the piston has been counted. A double-acting pump delivers on both strokes.
  - { step: A, is: pi * D^2 / 2, say: The rod has been left out. It reduces the volume that one face sweeps. }
  - { step: A, is: pi * (D^2 - d^2) / 2, say: The rod has been taken from both faces. It is on one side only. }
  - { step: s, is: Q / Q_th, say: This is the coefficient of discharge. The slip is the share that is not delivered. }
  - step: P
    is: rho_w * g * Q_th * h_d
    say: The suction lift has been left out. The piston works against both lifts.
  - step: P
    is: P * Q / Q_th
    say: This is the useful power. The piston also does work on the water that leaks back, so use the swept volume.
