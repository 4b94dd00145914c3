title: A hatch in a pressurised tank
difficulty: 2
statement: |
  A closed tank holds {{liquid.name}} of specific gravity {{S}}. The gas above the liquid is at a gauge pressure of
  {{p_0}}. A flat, rectangular hatch in the vertical side of the tank is {{b}} wide and {{d}} high, and its top edge is
  {{h_1}} below the surface of the liquid. The hatch opens outwards on a hinge along its bottom edge, A, and is held
  shut by one latch at the middle of its top edge, B. Its outside is open to the atmosphere.
figure:
  alt: >
    A closed tank holds liquid under gas at a gauge pressure of {{p_0}}. A vertical hatch {{d}} high is hinged at its
    bottom edge, A, and latched at its top edge, B, which is {{h_1}} below the surface.
  let:
    Top: (0, -clamp(h_1, 0.4 * d, 1.5 * d))
    Foot: Top - (0, d)
    Floor: (-12 em, Foot.y - 1.5 em)
    Lid: (0, 2.4 em)
  draw:
    - { liquid: [(Floor.x, 0), (0, 0), (0, Floor.y), Floor], top: closed, label: "{{liquid.name}}" }
    - { wall: [Top, Lid, (Floor.x, Lid.y), Floor, (0, Floor.y), Foot] }
    - { text: [(Floor.x / 2, 1.3 em)], label: gas }
    - { gauge: [(Floor.x * 0.75, Lid.y)], label: p_0, side: right }
    - { plate: [Top, Foot] }
    - { hinge: Foot, label: "hinge, A", side: left }
    - { body: ["box(Top + (0, 0.4 em), Top + (0.6 em, -0.4 em))"], fill: dark }
    - { point: Top, label: "latch, B", side: left }
    - { height: [Top, (0, 0)], x: 2 em, label: h_1, side: right }
    - { height: [Foot, Top], x: 2 em, label: d, side: right }
given:
  liquid: { table: liquids, pick: [brine, kerosene, diesel, light-oil, hydraulic-oil] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  p_0: { from: 12, to: 40, step: 1, unit: kPa, means: the gauge pressure of the gas }
  b: { from: 0.5, to: 0.8, step: 0.05, unit: m, means: the width of the hatch }
  d: { from: 0.85, to: 1.3, step: 0.05, unit: m, means: the height of the hatch }
  h_1: { from: 0.6, to: 1.6, step: 0.05, unit: m, means: the depth of the top edge }
require:
  physics:
    - { that: "h_1 >= 0 [m]", because: The whole hatch must be under the surface. }
    - { that: "p_0 >= 0 [Pa]", because: The working is for gas at or above atmospheric pressure. }
steps:
  p_c:
    principle:
      - >
        The liquid passes the pressure of the gas on to every point, and adds $\rho g h$ of its own. The atmosphere acts
        outside, so the net force on the flat hatch is the gauge pressure at its centroid times its area.
      - $F = p_c A = (p_0 + \rho g h_c)\,A$
    why: The density is $\rho = S\rho_w$, and the centroid is $d/2$ below the top edge.
    is: p_0 + S * rho_w * g * (h_1 + d / 2)
    unit: kPa
    means: the gauge pressure at the centroid
  F:
    why: The area of the hatch is $bd$.
    is: p_c * b * d
    unit: kN
    means: the net force on the hatch
  h_e:
    principle:
      - >
        Replace the gas by an extra layer of the same liquid that gives the same pressure. The usual result for the
        centre of pressure then holds, with the depth $h_e$ of the centroid below this imaginary free surface.
      - $e = \dfrac{I_G}{A h_e}$
    why: That depth is the pressure head at the centroid.
    is: p_c / (S * rho_w * g)
    unit: m
    means: the depth of the centroid below the imaginary free surface
  e:
    why: For a rectangle $I_G = bd^3/12$, so $I_G/A = d^2/12$.
    is: d^2 / (12 * h_e)
    unit: mm
    means: the distance of the centre of pressure below the centroid
  R:
    principle:
      - Take moments about the hinge. The force $F$ acts $d/2 - e$ above it, and the latch is $d$ above it.
      - $R\,d = F\,(d/2 - e)$
    why: Divide by the arm of the latch.
    is: F * (d / 2 - e) / d
    unit: kN
    means: the force on the latch
models:
  hatch: onLeft(outline(b, point(0, 0), point(0, d)), gas(p_0), liquid(d + h_1, S * rho_w))
ask:
  - { for: F, marks: 2, text: Find the net force that the fluids exert on the hatch., reference: force(hatch) }
  - for: e
    marks: 2
    text: Find how far the line of action of the net force lies below the centroid of the hatch.
    reference: d / 2 - centreY(hatch)
  - for: R
    marks: 2
    text: Find the size of the horizontal force that the latch must supply to hold the hatch shut.
    reference: find(R, moment(0, 0, hatch, push(R, 180 [deg], 0, d)) == 0, 0, 1000 [MN])
    sketch:
      alt: The hatch as a free body. The net force pushes out just below the centroid, G, and the latch pushes back.
      height: 34
      let:
        Centre: (0, 0.38 * d)
      draw:
        - { plate: [(0, 0), (0, d)], fill: white }
        - { hinge: [(0, 0)], label: A, side: left }
        - { point: [(0, d / 2)], label: G, side: above-left }
        - { force: [Centre - (0.2 em, 0)], towards: 0, label: F }
        - { force: [(0.2 em, d)], towards: 180, label: R }
        - { height: [Centre, (0, d / 2)], x: 1.8 em, label: e, side: right }
mistakes:
  - step: p_c
    is: p_c - p_0
    say: The pressure of the gas has been left out. The liquid passes it on to every point of the hatch.
  - step: p_c
    is: p_c + 101.3 [kPa]
    say: The absolute pressure has been used. The atmosphere also pushes on the outside, so use the gauge pressure.
  - step: p_c
    is: p_0 + S * rho_w * g * h_1
    say: This uses the pressure at the top edge. The mean pressure is that at the centroid, $d/2$ lower down.
  - step: h_e
    is: h_1 + d / 2
    say: >
      The depth has been measured from the real surface, where the gauge pressure is not zero. Add the head of the gas,
      $p_0/\rho g$, before you use $I_G/(A h)$.
  - step: h_e
    is: h_1 + d / 2 + p_0 / (rho_w * g)
    say: The pressure of the gas has been changed into a head of water. Use the density of the {{liquid.name}}.
  - step: R
    is: F / 2
    say: The force has been shared equally. It acts below the centroid, so the hinge takes more of it than the latch.
  - step: R
    is: F - R
    say: This is the force on the hinge. The arm of $F$ about the hinge, at the bottom, is $d/2 - e$.
