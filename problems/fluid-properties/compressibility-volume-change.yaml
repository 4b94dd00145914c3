title: Compression of the oil under a piston
difficulty: 2
statement: |
  The piston of an upright hydraulic cylinder of bore {{D}} rests on a trapped column of oil {{L}} long. The oil has a
  bulk modulus of {{K}}. A further load of {{F}} is placed gently on the piston. Treat the cylinder as rigid, and
  ignore friction and leakage.
figure: { kind: compression, bore: D, length: L, modulus: K, load: F, travel: x, liquid: oil }
given:
  D: { pick: [63, 80, 90, 100, 110, 125, 140, 160, 180, 200], unit: mm, means: the bore of the cylinder }
  L: { from: 400, to: 1500, step: 50, unit: mm, means: the length of the column of oil }
  K: { from: 1.3, to: 1.9, step: 0.05, unit: GPa, means: the bulk modulus of the oil }
  # The load is chosen to give a rise in pressure that is usual in hydraulic machinery.
  rise: { from: 4, to: 24, step: 0.1, unit: MPa }
  F: { is: rise * pi * D^2 / 4, step: 1, unit: kN, means: the further load on the piston }
require:
  physics:
    - { that: dp < K, because: The oil cannot lose the whole of its volume. }
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the piston }
  dp:
    principle:
      - The piston comes to rest when the rise in pressure $\Delta p$, acting on its area $A$, carries the load $F$.
      - $\Delta p\,A = F$
    why: The piston is a circle of diameter $D$, so $A = \pi D^2/4$.
    is: 4 * F / (pi * D^2)
    unit: MPa
    means: the rise in the pressure of the oil
  V: { hidden: true, reported: true, is: A * L, unit: m^3, means: the volume of the trapped oil }
  dV:
    principle:
      - The bulk modulus $K$ is the rise in pressure divided by the fraction of the volume $V$ that is lost.
      - $K = \dfrac{\Delta p}{\Delta V/V}$
    why: Solve for the volume lost, $\Delta V$. The oil is a column of length $L$, so $V = AL$.
    is: pi * D^2 * L * dp / (4 * K)
    unit: cm^3
    means: the volume that the oil loses
  x:
    principle:
      - The wall does not stretch, so the piston sweeps out the whole of the volume lost as it sinks a distance $x$.
      - $A\,x = \Delta V$
    why: Divide by the area of the piston.
    is: 4 * dV / (pi * D^2)
    unit: mm
ask:
  - for: dp
    marks: 1
    text: Find the rise in the pressure of the oil.
    reference: piston(F, D)
  - for: dV
    marks: 1
    text: By how much does the volume of the oil shrink?
    reference: find(dV, K * dV / (area(D) * L) == piston(F, D))
  - for: x
    marks: 1
    text: How far does the piston sink?
    reference: find(x, K * x / L == piston(F, D))
mistakes:
  - step: D
    is: 2 * D
    say: The bore has been used as a radius. The area of a circle is $\pi D^2/4$.
  - step: K
    is: K / 1000
    say: The bulk modulus has been read as megapascals. A gigapascal is $10^9$ Pa.
  - step: dV
    is: 1 [m^3] * dp / K
    say: The ratio $\Delta p/K$ is the fraction of the volume that is lost. Multiply it by the volume.
