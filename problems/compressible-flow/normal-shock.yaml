title: The air behind a normal shock
difficulty: 2
statement: |
  A normal shock stands still in a duct of constant area. Just upstream of it, at section 1, air flows at a Mach number
  of {{Ma_1}}, with an absolute static pressure of {{p_1}} and a static temperature of {{T_1}}. Section 2 is just
  downstream of the shock. Treat air as an ideal gas with a ratio of specific heats of $k = {{k}}$.
figure:
  alt: >
    Air flows from left to right along a straight duct, through a normal shock. Section 1 is upstream of the shock, and
    section 2 is downstream.
  width: 90
  height: 36
  draw:
    - { ground: [(-6, 1.6), (6, 1.6)], hatch: left }
    - { ground: [(-6, -1.6), (6, -1.6)], hatch: right }
    - { line: ["curve(y, -1.6, 1.6, (0.07 * sin(675 * y), y))"], style: heavy }
    - { leader: [(0, 1), (0.8, 2.6)], label: shock }
    - { section: [(-0.9, 1.6), (-0.9, -2.1)], label: "1" }
    - { section: [(0.9, 1.6), (0.9, -2.1)], label: "2" }
    - { arrow: [(-7.6, 0), (-5.8, 0)] }
    - { arrow: [(5.6, 0), (6.6, 0)] }
    - { text: [(-3.3, 0.9)], label: Ma_1 }
    - { text: [(-3.3, 0)], label: p_1 }
    - { text: [(-3.3, -0.9)], label: T_1 }
    - { text: [(3, 0.9)], label: Ma_2 }
    - { text: [(3, 0)], label: p_2 }
    - { text: [(3, -0.9)], label: T_2 }
given:
  Ma_1: { from: 1.6, to: 2.7, step: 0.02, means: the Mach number before the shock }
  p_1: { from: 20, to: 90, step: 1, unit: kPa, means: the absolute static pressure before the shock }
  T_1: { from: 160, to: 280, step: 2, unit: K, means: the static temperature before the shock }
  k: { is: 1.4, means: the ratio of the specific heats }
require:
  physics:
    - { that: Ma_1 > 1, because: A shock can stand only in a supersonic stream. }
steps:
  Ma_2:
    principle:
      - >
        Take a thin control volume round the shock. Mass, momentum and energy are conserved across it, but the entropy
        rises.
      - $\rho_1 V_1 = \rho_2 V_2$
      - $p_1 + \rho_1 V_1^2 = p_2 + \rho_2 V_2^2$
      - $c_p T_1 + V_1^2/2 = c_p T_2 + V_2^2/2$
    why: With the gas law, these three equations give the normal-shock relation for the Mach number.
    is: sqrt(((k - 1) * Ma_1^2 + 2) / (2 * k * Ma_1^2 - (k - 1)))
    means: the Mach number behind the shock
  p_2:
    why: For an ideal gas $\rho V^2 = kp\,\mathrm{Ma}^2$. Put this into the momentum equation.
    is: p_1 * (1 + k * Ma_1^2) / (1 + k * Ma_2^2)
    unit: kPa
    means: the static pressure behind the shock
  T_2:
    why: The energy equation says that the stagnation temperature is the same on both sides.
    is: T_1 * (2 + (k - 1) * Ma_1^2) / (2 + (k - 1) * Ma_2^2)
    unit: K
    means: the static temperature behind the shock
  p_02:
    why: The stagnation pressure at 2 is the pressure that the air there would reach if it were stopped isentropically.
    is: p_2 * (1 + (k - 1) / 2 * Ma_2^2)^(k / (k - 1))
    unit: kPa
    means: the stagnation pressure behind the shock
    note: This is less than the stagnation pressure before the shock, because the shock is irreversible.
models:
  behind: behindShock(gasState(p_1, T_1, Ma = Ma_1, k = k))
ask:
  - { for: Ma_2, marks: 1, text: Find the Mach number behind the shock., reference: machOf(behind) }
  - { for: p_2, marks: 1, text: Find the absolute static pressure behind the shock., reference: pressureOf(behind) }
  - for: T_2
    marks: 1
    text: Find the absolute static temperature behind the shock.
    reference: temperatureOf(behind)
  - for: p_02
    marks: 1
    text: Find the absolute stagnation pressure behind the shock.
    reference: pressureOf(atRest(behind))
mistakes:
  - step: Ma_2
    is: Ma_2^2
    say: This is the square of the Mach number. Take its root.
  - step: p_2
    is: p_1 * ((2 + (k - 1) * Ma_1^2) / (2 + (k - 1) * Ma_2^2))^(k / (k - 1))
    say: The isentropic relation has been used across the shock. A shock raises the entropy, so use the shock relation.
  - step: T_2
    is: T_1 * (p_2 / p_1)^((k - 1) / k)
    say: The compression has been taken as isentropic. A shock heats the air more than that.
  - step: T_2
    is: T_1
    say: It is the stagnation temperature that stays the same. The static temperature rises as the air slows down.
  - step: p_02
    is: p_1 * (1 + (k - 1) / 2 * Ma_1^2)^(k / (k - 1))
    say: This is the stagnation pressure before the shock. It is not conserved, so start from $p_2$ and $\mathrm{Ma}_2$.
  - step: p_02
    is: p_2 * (1 + (k - 1) / 2 * Ma_1^2)^(k / (k - 1))
    say: The pressure behind the shock has been used with the Mach number before it. Take both from section 2.
