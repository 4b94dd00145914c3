title: The payload of a gas balloon
difficulty: 2
statement: |
  A research balloon is a sphere of diameter {{D}}, filled with {{filling.name}}. Its envelope and rigging have a mass
  of {{m_e}}, without the gas. At the launch site the air is still, at an absolute pressure of {{p}} and a temperature
  of {{T}}. The {{filling.name}} has the same pressure and temperature as the air.

  Treat both as ideal gases, with gas constants of {{R_a}} for air and {{R_g}} for {{filling.name}}. Neglect the volume
  of the envelope, the rigging and the payload.
given:
  filling:
    rows:
      - { name: helium, R: 2077 }
      - { name: hydrogen, R: 4124 }
    units: { R: J/(kg K) }
  D: { from: 4, to: 9, step: 0.1, unit: m, means: the diameter of the balloon }
  fabric: { from: 0.18, to: 0.32, step: 0.01, unit: kg/m^2 }
  m_e: { is: fabric * pi * D^2, step: 0.5, unit: kg, means: the mass of the envelope and the rigging }
  p: { from: 84, to: 103, step: 0.5, unit: kPa, means: the absolute pressure of the air }
  T: { from: 4, to: 32, step: 1, unit: degC, means: the temperature of the air }
  R_a: { is: 287, unit: J/(kg K), means: the gas constant of air }
  R_g: { is: filling.R, step: 1, unit: J/(kg K), means: the gas constant of the gas in the balloon }
require:
  physics:
    - { that: m_p > 0, because: The balloon must be able to lift itself. }
steps:
  rho_a:
    principle:
      - The ideal gas law links the density to the absolute pressure and the absolute temperature.
      - $p = \rho R T$
    why: Apply it to the air, with the temperature in kelvins.
    is: p / (R_a * T)
    unit: kg/m^3
    means: the density of the air
  V:
    why: The balloon displaces a volume of air equal to that of the sphere.
    is: pi * D^3 / 6
    unit: m^3
    means: the volume of the balloon
  F_B:
    why: By Archimedes' principle, the upthrust equals the weight of this air.
    is: rho_a * g * V
    unit: N
    means: the upthrust on the balloon
  m_g:
    principle:
      - At one pressure and temperature, the density of an ideal gas is inversely proportional to its gas constant.
    why: Multiply the density of the {{filling.name}}, $\rho_a R_a/R_g$, by the volume that it fills.
    is: rho_a * R_a / R_g * V
    unit: kg
    means: the mass of the gas in the balloon
  m_p:
    principle:
      - With the greatest payload, the upthrust just balances the weights of the gas, the envelope and the payload.
      - $F_B = (m_g + m_e + m_p)\,g$
    why: Solve for the mass of the payload.
    is: F_B / g - m_g - m_e
    unit: kg
    means: the greatest mass of the payload
# Over the height of the balloon the air has one density, as a liquid has.
models:
  lift: upthrust(sphere(D), liquid(2 * D, p / (R_a * T)))
  contents: weightOf(sphere(D), p / (R_g * T))
ask:
  - { for: rho_a, marks: 1, text: Find the density of the air. }
  - for: F_B
    marks: 1
    text: Find the upthrust (buoyant force) of the air on the balloon. Do not subtract any weight.
    reference: forceY(lift)
  - for: m_p
    marks: 3
    text: Find the greatest mass of payload that the balloon can hold off the ground.
    reference: forceY(lift, contents, weight(m_e * g)) / g
    sketch:
      alt: The upthrust acts upwards on the balloon. The weights of the gas, the envelope and the payload act downwards.
      height: 42
      draw:
        - { body: ["circle((0, 0), 2)"] }
        - { line: ["polar(2, -150)", (-0.35, -4)], style: fine }
        - { line: ["polar(2, -30)", (0.35, -4)], style: fine }
        - { body: ["box((-0.5, -4.7), (0.5, -4))"], fill: dark }
        - { force: [(0, 2), (0, 4)], label: F_B, side: right }
        - { point: [(0, 0)] }
        - { force: [(0, 0), (0, -1.5)] }
        - { leader: [(0.1, -0.5), (2.6, -0.5)], label: "$(m_g + m_e)g$" }
        - { force: [(0, -4.7), (0, -6.2)], label: "$m_p g$", side: right }
mistakes:
  - step: rho_a
    is: p / (R_a * (T - 273.15 [K]))
    say: The temperature has been left in degrees Celsius. The gas law needs it in kelvins.
  - step: V
    is: 8 * V
    say: The diameter has been used as the radius. The volume of a sphere is $\frac{4}{3}\pi R^3$, or $\pi D^3/6$.
  - step: F_B
    is: F_B * R_a / R_g
    say: This is the weight of the {{filling.name}}. The upthrust is the weight of the air that is displaced.
  - step: m_p
    is: F_B / g - m_e
    say: The {{filling.name}} has been taken as weightless. It is light, but the upthrust must carry its weight too.
  - step: m_p
    is: F_B / g - m_g
    say: The envelope and the rigging have been left out. The upthrust must carry their weight too.
