title: The draught, stability and towing power of a barge
difficulty: 3
statement: |
  A barge may be treated as a rectangular box {{L}} long, {{B}} wide and {{H}} deep. Empty, it has a mass of {{m_1}},
  with its centre of gravity {{z_1}} above the keel. It carries a cargo of {{m_2}}, whose centre of gravity is {{z_2}}
  above the keel. It floats level, and is to be towed at {{V_p}} through still sea water of density {{rho_p}}.

  The barge is {{L_r}} times as long as a geometrically similar model. The model is loaded to the corresponding draught,
  and towed in fresh water of density {{rho_m}}. These are the readings.

  {{runs}}

  Use Froude's method: the total resistance is the sum of skin friction and a residual resistance, which is due to waves
  and eddies. Take the skin friction to be $C_f\,\rho A V^2/2$, where $A$ is the wetted area of the bottom and the two
  long sides. At the speeds that matter here, $C_f$ is {{C_fm}} for the model and {{C_fp}} for the barge.
figure:
  alt: >
    A cross-section of a barge {{B}} wide and {{H}} deep, floating at a draught h. The centre of gravity of the empty
    barge is {{z_1}} above the keel, and that of the cargo is {{z_2}} above the keel.
  width: 100
  height: 52
  let:
    w: B / 2
    y: 0.58 * H
  draw:
    - { liquid: ["box((-1.75 * w, -0.45 * H), (1.75 * w, y))"] }
    - { body: ["box((-w, 0), (w, H))"] }
    - { body: ["box((-0.72 * w, H), (0.72 * w, 2 * z_2 - H))"], fill: white }
    - { point: [(0, z_1)], label: "$G_1$", side: left }
    - { point: [(0, z_2)], label: "$G_2$", side: left }
    - { text: [(-0.48 * w, z_2)], label: cargo }
    - { height: [(0, 0), (0, z_1)], x: 0.16 * w, label: z_1, side: right }
    - { height: [(w, 0), (0, z_2)], x: right, label: z_2, side: right }
    - { height: [(-w, 0), (-w, H)], x: left, label: H }
    - { height: [(w, 0), (w, y)], x: 1.2 * w, label: h, side: right }
    - { width: [(-w, 0), (w, 0)], y: below, label: B }
given:
  B: { from: 9, to: 12, step: 0.5, unit: m, means: the width of the barge }
  slenderness: { from: 4, to: 5, step: 0.1 }
  L: { is: slenderness * B, step: 1, unit: m, means: the length of the barge }
  depthRatio: { from: 0.27, to: 0.32, step: 0.01 }
  H: { is: depthRatio * B, step: 0.1, unit: m, means: the depth of the hull }
  rho_p: { is: 1025, unit: kg/m^3, figures: 4, means: the density of the sea water }
  rho_m: { is: 1000, unit: kg/m^3, figures: 4, means: the density of the fresh water }
  emptyShare: { from: 0.14, to: 0.18, step: 0.01 }
  m_1: { is: emptyShare * rho_p * L * B * H, step: 5, unit: tonnes, means: the mass of the empty barge }
  loadShare: { from: 0.44, to: 0.58, step: 0.01 }
  m_2: { is: loadShare * rho_p * L * B * H, step: 10, unit: tonnes, means: the mass of the cargo }
  z_1: { is: 0.48 * H, step: 0.1, unit: m, means: the height of the empty barge's centre of gravity above the keel }
  loadHeight: { from: 1.3, to: 1.75, step: 0.01 }
  z_2: { is: loadHeight * H, step: 0.1, unit: m, means: the height of the cargo's centre of gravity above the keel }
  GM_min: { pick: [1.4, 1.5, 1.6, 1.8], unit: m, means: the least metacentric height that the owner allows }
  L_r: { pick: [12, 14, 15, 16, 18], means: the length of the barge divided by that of the model }
  V_p: { from: 2.1, to: 3.2, step: 0.1, unit: m/s, means: the speed of the barge }
  C_fm:
    is: 0.075 / (log10(V_p * L / (L_r^1.5 * 1.14e-6 [m^2/s])) - 2)^2
    figures: 2
    means: the friction coefficient of the model
  C_fp:
    is: 0.075 / (log10(V_p * L / 1.19e-6 [m^2/s]) - 2)^2
    figures: 2
    means: the friction coefficient of the barge
  bluntness: { from: 0.26, to: 0.4, step: 0.01 }
  sunk: { is: (m_1 + m_2) / (rho_p * L * B), unit: m }
  runs:
    across: true
    columns:
      V: { from: 0.45, to: 0.95, step: 0.1, unit: m/s, heading: Speed, means: a speed of the model }
      R:
        is: >
          rho_m * V^2 / (2 * L_r^2) * (C_fm * L * (B + 2 * sunk) * (V_p / (V * sqrt(L_r)))^0.2
          + bluntness * B * sunk * (1 + 12 * V^2 * L_r / (g * L)))
        scatter: 1%
        step: 0.1
        unit: N
        heading: Total resistance
        means: a total resistance of the model
require:
  physics:
    - { that: h < H, because: The barge sinks if its draught would be more than its depth. }
    - { that: B <= L, because: "The barge rolls about its long axis, so its width is the shorter side." }
    - { that: GM > 0, because: An unstable barge does not float level. }
  tidy:
    - GM >= 0.7 [m]
    # The speed of the model lies well between two readings.
    - min(abs(V - V_m)) >= 0.012 [m/s]
    - abs(GM - GM_min) >= 0.12 [m]
steps:
  h:
    principle:
      - A floating body displaces its own mass of water.
      - $\rho_p L B h = m_1 + m_2$
    why: Solve for the draught. One tonne is 1000 kg.
    is: (m_1 + m_2) / (rho_p * L * B)
    unit: m
    means: the draught
  KG:
    why: Take moments of mass about the keel.
    is: (m_1 * z_1 + m_2 * z_2) / (m_1 + m_2)
    unit: m
    means: the height of the centre of gravity above the keel
  GM:
    principle:
      - >
        The centre of buoyancy is $h/2$ above the keel. The metacentre is above it by the second moment of the
        waterplane, $LB^3/12$, divided by the displaced volume, $LBh$.
    why: Add these two heights, and take away that of the centre of gravity.
    is: h / 2 + B^2 / (12 * h) - KG
    unit: m
    means: the metacentric height
  allowed:
    why: Compare the metacentric height with the least that is allowed.
    cases: { "yes": GM >= GM_min, "no": otherwise }
  V_m:
    principle:
      - The model (m) and the barge (p) make similar waves when their Froude numbers are equal.
      - $\dfrac{V_m}{\sqrt{g L_m}} = \dfrac{V_p}{\sqrt{g L_p}}$
    why: Solve for the speed of the model, with $L_r = L_p/L_m$.
    is: V_p / sqrt(L_r)
    unit: m/s
    means: the corresponding speed of the model
  R_m:
    why: Interpolate between the two readings on either side of this speed.
    is: interpolate(R, V, V_m)
    unit: N
    means: the total resistance of the model
  A_p:
    why: The wetted area of the barge is that of its bottom and its two long sides, up to the waterline.
    is: L * (B + 2 * h)
    unit: m^2
    means: the wetted area of the barge
  W_m:
    why: The model's wetted area is $A_p/L_r^2$. Take its skin friction away from its total resistance.
    is: R_m - C_fm * rho_m * (A_p / L_r^2) * V_m^2 / 2
    unit: N
    means: the residual resistance of the model
  W_p:
    principle:
      - At equal Froude numbers, the residual resistance varies as $\rho V^2 L^2$, and $V^2$ varies as $L$.
    why: Multiply by the ratio of the densities and the cube of the scale.
    is: W_m * (rho_p / rho_m) * L_r^3
    unit: kN
    means: the residual resistance of the barge
  R_p:
    why: Add the skin friction of the barge, with its own coefficient.
    is: W_p + C_fp * rho_p * A_p * V_p^2 / 2
    unit: kN
    means: the total resistance of the barge
  P:
    why: The power is the resistance times the speed of the barge.
    is: R_p * V_p
    unit: kW
    means: the towing power
models:
  hull: box(B, H, L)
  wetted: L * wettedPerimeter(trapezoid(B, 0), draught(hull, m_1 + m_2, rho_p))
  whole: scaled(R_m, pair(1 [m], L_r * 1 [m]), pair(g, g), pair(rho_m, rho_p))
  surplus: (C_fm - C_fp) * rho_p * wetted * V_p^2 / 2
ask:
  - { for: h, marks: 1, text: Find the draught of the loaded barge., reference: "draught(hull, m_1 + m_2, rho_p)" }
  - for: KG
    marks: 1
    text: Find the height of the centre of gravity of the loaded barge above the keel.
    reference: find(y, moment(y, 0, weight(m_1 * g, z_1), weight(m_2 * g, z_2)) == 0, 0, z_1 + z_2)
  - for: GM
    marks: 2
    text: Find the metacentric height of the loaded barge for rolling about its long axis.
    reference: metacentricHeight(hull, m_1 + m_2, KG, rho_p)
  - for: allowed
    marks: 1
    text: The owner requires a metacentric height of at least {{GM_min}}. Does the loaded barge meet this rule?
  - for: V_m
    marks: 1
    text: Find the speed of the model that corresponds to the towing speed of the barge.
    reference: scaled(V_p, pair(L_r * 1 [m], 1 [m]), pair(g, g))
  - for: R_m
    marks: 1
    text: Find the total resistance of the model at the corresponding speed, by linear interpolation in the table.
  - for: W_m
    marks: 2
    text: Find the residual resistance of the model at the corresponding speed.
    reference: >
      R_m - scaled(C_fm * rho_p * wetted * V_p^2 / 2, pair(L_r * 1 [m], 1 [m]), pair(g, g), pair(rho_p, rho_m))
  - for: R_p
    marks: 3
    text: Find the total resistance of the barge at its towing speed.
    reference: whole - surplus
  - for: P
    marks: 1
    text: Find the power that the tow rope delivers to the barge.
    reference: (whole - surplus) * V_p
  - written: >
      Explain why the skin friction is calculated separately, instead of being scaled up with the rest of the model's
      resistance.
    marks: 3
    answer: |
      The friction coefficient depends on the Reynolds number, $VL/\nu$.

      The two waters have almost the same viscosity, so equal Reynolds numbers would need the model to move about
      {{L_r}} times as fast as the barge. Equal Froude numbers need it to move more slowly than the barge. One test
      cannot do both.

      The test matches the Froude number, so the model has a much lower Reynolds number and a higher friction
      coefficient. Scaling up its whole resistance would overestimate that of the barge.
    scheme:
      - { marks: 1, for: Skin friction is governed by the Reynolds number. }
      - { marks: 1, for: Equal Reynolds numbers and equal Froude numbers need different speeds of the model. }
      - { marks: 1, for: "The model's friction coefficient is higher than the barge's, so it cannot be carried over." }
mistakes:
  - step: h
    is: m_2 / (rho_p * L * B)
    say: The barge's own mass has been left out. The upthrust carries the barge as well as its cargo.
  - step: KG
    is: (z_1 + z_2) / 2
    say: The two heights have been averaged. Weight each one by its mass.
  - step: GM
    is: B^2 / (12 * h) + h - KG
    say: The centre of buoyancy has been put at the waterline. It is at half of the draught.
  - step: A_p
    is: L * B
    say: The sides have been left out of the wetted area. Each long side adds its length times the draught.
  - step: W_m
    is: R_m
    say: This is the total resistance of the model. Take away its skin friction.
  - step: W_p
    is: W_p / L_r
    say: Only the area has been scaled. The force also varies as the square of the speed, so the scale is cubed.
  - step: R_p
    is: W_p
    say: The skin friction of the barge has been left out. Add it to the residual resistance.
  - step: R_p
    is: R_m * (rho_p / rho_m) * L_r^3
    say: The whole resistance has been scaled by Froude's law. The barge has the lower friction coefficient.
  - step: P
    is: R_p * V_m
    say: The speed of the model has been used. Multiply the force on the barge by the speed of the barge.
