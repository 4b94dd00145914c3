title: Stability of a cylindrical buoy
difficulty: 2
statement: |
  The hull of a buoy is a closed cylinder with flat ends, {{D}} in diameter and {{H}} high. With its ballast and
  instruments, the buoy has a total mass of {{m}}. Its centre of gravity G is on the axis, {{KG}} above the centre K of
  the base. The buoy is placed with its axis vertical in sea water of density {{rho}}. It is not moored.
figure:
  alt: >
    A cylinder {{D}} in diameter and {{H}} high floats upright, with a draught h. Its centre of gravity G is {{KG}}
    above the centre K of its base.
  let:
    h: 0.3 * H
    K: (0, 0)
    G: (0, KG)
  draw:
    - { liquid: ["box((-1.1 * D, -3 em), (1.1 * D, h))"], label: sea water }
    - { body: ["box((-D / 2, 0), (D / 2, H))"] }
    - { line: [K, (0, H + 0.6 em)], style: dashed }
    - { point: K, label: K, side: below }
    - { point: G, label: G, side: right }
    - { height: [(-D / 2, 0), G], x: left, label: KG }
    - { height: [(D / 2, 0), (D / 2, h)], x: D / 2 + 1.4 em, label: h, side: right }
    - { height: [(D / 2, 0), (D / 2, H)], x: right, label: H }
    - { width: [(-D / 2, H), (D / 2, H)], y: above, label: D }
given:
  rho: { pick: [1025, 1026, 1028, 1030], unit: kg/m^3, means: the density of the liquid }
  D: { from: 1.2, to: 3, step: 0.1, unit: m, means: the diameter of the cylinder }
  heightRatio: { from: 0.7, to: 0.95, step: 0.05 }
  H: { is: heightRatio * D, step: 0.1, unit: m, means: the height of the cylinder }
  draughtRatio: { from: 0.2, to: 0.38, step: 0.005 }
  m: { is: rho * area(D) * draughtRatio * D, step: 10, unit: kg, means: the total mass of the buoy }
  gravityRatio: { from: 0.22, to: 0.54, step: 0.005 }
  KG: { is: gravityRatio * D, step: 0.01, unit: m, means: the height of the centre of gravity above the base }
require:
  physics:
    - { that: h < H, because: The buoy sinks if its draught would be more than its height. }
  tidy:
    - h <= 0.5 * H
    - KG <= 0.65 * H
    - abs(GM) >= 0.07 * D
    - KG - h / 2 >= 0.04 * D
steps:
  h:
    principle:
      - A floating body is in equilibrium, so the upthrust $F_B$ equals its weight.
      - $F_B = \rho g V = mg$
    why: The displaced volume is $V = \pi D^2 h/4$. Solve for the draught $h$.
    is: 4 * m / (rho * pi * D^2)
    unit: m
    means: the draught
  BM:
    principle:
      - >
        When the buoy tilts a little, the upthrust acts through the metacentre M. Its height above the centre of
        buoyancy B depends on $I$, the second moment of the waterplane area about the axis of tilt.
      - $\mathrm{BM} = \dfrac{I}{V} = \dfrac{\pi D^4/64}{\pi D^2 h/4}$
    why: The waterplane is a circle, which tilts about a diameter. Cancel the common factors.
    is: D^2 / (16 * h)
    unit: m
    means: the height of the metacentre above the centre of buoyancy
  GM:
    principle:
      - Measure all heights from the base.
      - $\mathrm{GM} = \mathrm{KB} + \mathrm{BM} - \mathrm{KG}$
    why: B is the centroid of the displaced volume, so $\mathrm{KB} = h/2$.
    is: h / 2 + BM - KG
    unit: m
    means: the metacentric height, which is positive if M is above G
  state:
    why: >
      If M is above G, the weight and the upthrust form a couple that turns a tilted buoy upright again. If M is below
      G, the couple tilts it further.
    cases: { stable: GM > 0, unstable: GM < 0, neutral: otherwise }
models:
  # Only the wetted part matters, so any hull that is tall enough to float will do.
  hull: cylinder(D, 3 * m / (rho * area(D)))
ask:
  - for: h
    marks: 1
    text: Find the draught of the upright buoy.
    reference: draught(hull, m, rho)
  - for: BM
    marks: 1
    text: Find the height BM of the metacentre M above the centre of buoyancy B.
    reference: metacentricHeight(hull, m, buoyancyHeight(hull, m, rho), rho)
  - for: GM
    marks: 1
    text: Find the metacentric height GM. Take it as positive if the metacentre is above G, and negative if below.
    reference: metacentricHeight(hull, m, KG, rho)
    sketch:
      alt: >
        The points K, B, G and M on the axis of the buoy. B is at half the draught, and M is {{BM}} above B. The
        metacentric height is {{GM}}.
      height: 56
      let:
        K: (0, 0)
        B: (0, h / 2)
        G: (0, KG)
        M: (0, h / 2 + BM)
      draw:
        - { liquid: ["box((-0.75 * D, -1.8 em), (0.75 * D, h))"] }
        - { body: ["box((-D / 2, 0), (D / 2, H))"] }
        - { line: [K, (0, H + 0.6 em)], style: dashed }
        - { point: K, label: K, side: below }
        - { point: B, label: B, side: left }
        - { point: G, label: G, side: left }
        - { point: M, label: M, side: left }
        - { height: [B, M], x: 2.4 em, label: '$\mathrm{BM}$', side: right }
        - { height: [(-D / 2, 0), (-0.75 * D, h)], x: left, label: h }
  - for: state
    marks: 1
    text: State whether the upright buoy is in stable, neutral or unstable equilibrium.
mistakes:
  - step: h
    is: m / (rho * pi * D^2)
    say: The diameter has been used as the radius. The area of the base is $\pi D^2/4$.
  - step: BM
    is: D^2 / (16 * H)
    say: The volume of the whole cylinder has been used. In $\mathrm{BM} = I/V$, the volume is only that under water.
  - step: BM
    is: 2 * BM
    say: The polar moment $\pi D^4/32$ has been used. The buoy tilts about a diameter, for which $I = \pi D^4/64$.
  - step: GM
    is: BM + KG - h / 2
    say: BG has been added to BM. G is above B, so $\mathrm{GM} = \mathrm{BM} - \mathrm{BG}$.
  - step: GM
    is: h + BM - KG
    say: The centre of buoyancy has been put at the waterline. It is the centroid of the displaced volume, at $h/2$.
  - step: GM
    is: BM - KG
    say: KB has been left out. BM is measured from the centre of buoyancy, but KG is measured from the base.
