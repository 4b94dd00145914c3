title: Properties of a liquid from its weight and volume
difficulty: 1
statement: |
  An empty can hangs from a spring balance, which is set to zero. When {{V}} of liquid from an unlabelled drum has been
  poured into the can, the balance reads {{W}}.
figure: { kind: spring-balance, volume: V, weight: W, liquid: liquid }
given:
  # The question does not name the liquid, or the answer could be looked up.
  # Each density lies somewhere in the range of that liquid's usual grades.
  liquid:
    rows:
      - { name: petrol, least: 705, most: 760 }
      - { name: white spirit, least: 765, most: 795 }
      - { name: diesel fuel, least: 820, most: 860 }
      - { name: gear oil, least: 870, most: 920 }
      - { name: fuel oil, least: 925, most: 975 }
      - { name: engine coolant, least: 1040, most: 1100 }
      - { name: brine, least: 1100, most: 1200 }
      - { name: battery acid, least: 1200, most: 1290 }
      - { name: sugar syrup, least: 1290, most: 1400 }
      - { name: drilling mud, least: 1400, most: 1600 }
    units: { least: kg/m^3, most: kg/m^3 }
  grade: { from: 0, to: 1, step: 0.01 }
  V: { from: 1.5, to: 20, step: 0.1, unit: L, means: the volume of the liquid }
  W: { is: (liquid.least + grade * (liquid.most - liquid.least)) * g * V, unit: N, means: the weight of the liquid }
steps:
  gamma:
    principle:
      - The specific weight $\gamma$ is the weight of each unit of volume.
    why: The balance shows the weight $W$ of the liquid alone, whose volume is $V$.
    is: W / V
    unit: kN/m^3
    means: the specific weight of the liquid
  rho:
    principle:
      - The density $\rho$ is the mass of each unit of volume.
    why: A mass is a weight divided by $g$, so divide the specific weight by $g$.
    is: gamma / g
    unit: kg/m^3
    means: the density of the liquid
  v:
    principle:
      - The specific volume $v$ is the volume of each unit of mass.
    why: It is therefore the reciprocal of the density.
    is: 1 / rho
    unit: L/kg
  S:
    principle:
      - The specific gravity $S$ is the density as a multiple of that of water, $\rho_w$.
    why: The units cancel, and leave a pure number.
    is: rho / rho_w
ask:
  - { for: gamma, marks: 1, text: Find the specific weight of the liquid. }
  - { for: rho, marks: 1, text: Find the density of the liquid. }
  - { for: v, marks: 1, text: Find the specific volume of the liquid. }
  - { for: S, marks: 1, text: Find the specific gravity of the liquid. }
mistakes:
  - step: gamma
    is: W * g / V / 1 [m/s^2]
    say: The reading has been taken as a mass. It is in newtons, so it is already a weight and needs no $g$.
  - step: rho
    is: gamma / 1 [m/s^2]
    say: The specific weight has been used as the density. Divide it by $g$ to turn weight into mass.
  - step: v
    is: rho * 1 [L/kg] / 1 [kg/L]
    say: This is mass over volume. Specific volume is volume over mass.
  - step: S
    is: rho * 1 [m/s^2] / (rho_w * g)
    say: The density has been divided by the specific weight of water. Compare a density with a density.
  - step: S
    is: rho_w / rho
    say: The ratio is upside down. The density of the liquid goes on top, and that of water below.
