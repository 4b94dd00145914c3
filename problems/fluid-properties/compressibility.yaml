title: Bulk modulus and compressibility of a liquid
difficulty: 1
statement: |
  A rigid test cell holds {{V}} of a liquid at a gauge pressure of {{p_1}}. A piston is driven in slowly until the
  gauge reads {{p_2}}, and the volume of the liquid is then smaller by {{dV}}. The temperature does not change.
figure: { kind: compression, volume: V, initialPressure: p_1, finalPressure: p_2, volumeLost: dV, liquid: liquid }
given:
  # The question does not name the liquid, or the answer could be looked up.
  # The bulk modulus varies with grade and temperature.
  liquid:
    rows:
      - { name: petrol, least: 1, most: 1.25 }
      - { name: kerosene, least: 1.25, most: 1.45 }
      - { name: diesel fuel, least: 1.4, most: 1.65 }
      - { name: hydraulic oil, least: 1.5, most: 1.9 }
      - { name: water, least: 2.1, most: 2.28 }
      - { name: sea water, least: 2.25, most: 2.4 }
    units: { least: GPa, most: GPa }
  grade: { from: 0, to: 1, step: 0.02 }
  V: { from: 1.2, to: 5, step: 0.05, unit: L, means: the volume of the liquid at the start }
  p_1: { from: 1, to: 6, step: 0.5, unit: MPa, means: the pressure at the start }
  p_2: { from: 8, to: 22, step: 0.5, unit: MPa, means: the pressure at the end }
  dV:
    is: V * (p_2 - p_1) / (liquid.least + grade * (liquid.most - liquid.least))
    unit: cm^3
    means: the volume that the liquid loses
require:
  physics:
    - that: K > 0 [Pa]
      because: A liquid shrinks when its pressure rises.
    - { that: dV < V, because: A liquid cannot lose the whole of its volume. }
  tidy:
    - dp >= 4 [MPa]
    - e <= 0.018
steps:
  e:
    principle:
      - The volumetric strain $e$ is the volume lost, $\Delta V$, as a fraction of the volume at the start, $V$.
    why: Put both volumes in the same unit, and multiply the fraction by 100 for a percentage.
    is: dV / V
    unit: "%"
    means: the volumetric strain
  dp:
    principle:
      - The bulk modulus $K$ is the rise in pressure, $\Delta p$, divided by the strain that it causes.
      - $K = \dfrac{\Delta p}{\Delta V/V}$
    why: The pressure rises from $p_1$ to $p_2$.
    is: p_2 - p_1
    unit: MPa
    means: the rise in pressure
  K:
    why: The strain goes in as a fraction, and not as a percentage.
    is: dp / e
    unit: GPa
    means: the bulk modulus
  beta:
    principle:
      - The compressibility $\beta$ is the strain for each unit of rise in pressure.
    why: It is therefore the reciprocal of the bulk modulus.
    is: 1 / K
    unit: 1/GPa
ask:
  - { for: e, marks: 1, text: By what percentage does the volume of the liquid fall? }
  - { for: K, marks: 1, text: Find the bulk modulus of the liquid. }
  - { for: beta, marks: 1, text: Find the compressibility of the liquid. }
mistakes:
  - step: dp
    is: p_2
    say: The final pressure has been used. Only the rise in pressure goes with this change in volume.
  - step: K
    is: K / 100
    say: The percentage has been used as a fraction. Divide it by 100 first.
  - step: K
    is: dp * 1 [m^3] / dV
    say: The rise in pressure has been divided by $\Delta V$ alone. Divide it by $\Delta V/V$.
  - step: beta
    is: K / 1 [GPa^2]
    say: This is the bulk modulus. The compressibility is its reciprocal.
