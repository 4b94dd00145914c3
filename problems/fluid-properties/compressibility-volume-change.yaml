title: Compression of the oil under a piston
difficulty: 2
statement: |
  The piston of an upright hydraulic cylinder of bore {{D}} rests on a column of oil {{L}} long, which is trapped by a
  closed valve. The oil has a bulk modulus of {{K}}. A further load of {{F}} is placed gently on the piston. Treat the
  cylinder as rigid, and ignore friction and leakage.
given:
  D: { pick: [63, 80, 90, 100, 110, 125, 140, 160, 180, 200], unit: mm }
  L: { from: 400, to: 1800, step: 50, unit: mm }
  K: { from: 1.3, to: 1.9, step: 0.05, unit: GPa }
  F: { from: 20, to: 400, step: 5, unit: kN }
require:
  - 4 [MPa] <= dp <= 24 [MPa]
steps:
  A:
    why: Find the area of the piston.
    is: pi * D^2 / 4
    unit: m^2
  dp:
    why: The pressure rises until it carries the further load.
    is: F / A
    unit: MPa
  V:
    why: Find the volume of the trapped oil.
    is: A * L
    unit: m^3
  dV:
    why: The bulk modulus is the rise in pressure divided by the fraction of the volume lost, $K = \Delta p/(\Delta V/V)$.
    is: V * dp / K
    unit: cm^3
  x:
    why: The wall does not stretch, so the piston sweeps out the whole of the volume lost.
    is: dV / A
    unit: mm
ask:
  - for: dp
    marks: 2
    text: Find the rise in the pressure of the oil.
    reference: piston(F, D)
  - for: dV
    marks: 2
    text: By how much does the volume of the oil shrink?
    reference: find(dV, K * dV / (area(D) * L) == piston(F, D))
  - for: x
    marks: 1
    text: How far does the piston sink?
    reference: find(x, K * x / L == piston(F, D))
mistakes:
  - step: A
    is: pi * D^2
    say: The bore has been used as a radius. The area of a circle is $\pi D^2/4$.
  - step: K
    is: K / 1000
    say: The bulk modulus has been read as megapascals. A gigapascal is $10^9$ Pa.
  - step: dV
    is: 1 [m^3] * dp / K
    say: The ratio $\Delta p/K$ is the fraction of the volume that is lost. Multiply it by the volume.
