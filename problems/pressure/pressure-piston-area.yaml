title: Size of a ram for a given pressure
difficulty: 1
statement: |
  A {{lift}} stands on a single upright ram of circular section. It must hold a total mass of {{m}}, the ram
  included, when the gauge pressure of the oil under the ram is {{p}}. Ignore friction.
figure: { kind: loaded-piston, load: platform, mass: m, bore: D, fluid: oil, pressure: p }
given:
  lift: { pick: [workshop lift, goods lift, stage lift, loading platform] }
  m: { from: 1200, to: 6000, step: 10, unit: kg, means: the total mass that the oil holds up }
  p: { from: 80, to: 350, step: 5, unit: N/cm^2, means: the gauge pressure of the oil }
require:
  tidy:
    - D >= 80 [mm]
steps:
  F:
    principle:
      - The ram is at rest, so the net upward thrust $F$ of the oil balances the weight.
      - $F - mg = 0$
    why: Solve for the thrust.
    is: m * g
    unit: kN
    means: the net thrust of the oil
  A:
    principle:
      - >
        Pressure is normal force per unit area. The atmosphere pushes down on the ram, so the gauge pressure gives the
        net thrust on a face of area $A$.
      - $p = F/A$
    why: Solve for the area, with the force in newtons and the pressure in pascals.
    is: F / p
    unit: cm^2
    means: the area of the face of the ram
  D:
    why: Solve $A = \pi D^2/4$ for the diameter.
    is: sqrt(4 * A / pi)
    unit: mm
models:
  bore: find(D, piston(m * g, D) == p)
ask:
  - { for: F, marks: 1, text: Find the upward thrust that the gauge pressure of the oil must give. }
  - { for: A, marks: 1, text: Find the area that the face of the ram needs., reference: area(bore) }
  - { for: D, marks: 1, text: Find the diameter of the ram., reference: bore }
mistakes:
  - step: F
    is: m * 1 [m/s^2]
    say: The mass has been used as a force. Its weight is $mg$.
  - step: A
    is: F / (p + 101325 [Pa])
    say: The absolute pressure has been used. The atmosphere also pushes down on the ram, so use the gauge pressure.
  - step: D
    is: sqrt(A / pi)
    say: This is the radius of the ram. Its diameter is twice as much.
  - step: D
    is: sqrt(A)
    say: This is the side of a square of that area. The face is a circle, so $A = \pi D^2/4$.
