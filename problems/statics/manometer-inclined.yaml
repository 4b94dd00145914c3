title: Inclined manometer with a well
difficulty: 2
statement: |
  The manometer in the figure has a well of diameter $D = {{D}}$ and an open tube of bore $d = {{d}}$, which slopes at
  $\theta = {{theta}}$ to the horizontal. It holds {{liquid.name}} of specific gravity $S = {{S}}$. When the well is
  joined to an air duct at a gauge pressure $p$, the liquid moves $L = {{L}}$ up the tube from its zero position.
  Neglect the weight of the air.
figure:
  image: manometer-inclined.svg
  width: 96
  alt: >-
    Air at a pressure p acts on the liquid in an upright well of diameter D. An open tube of bore d leaves the well at
    an angle θ above the horizontal. The liquid has fallen below the zero level in the well, and has moved a distance L
    along the tube from that level.
  altSuffices: true
given:
  liquid: { table: liquids, pick: [ethanol, kerosene, light-oil] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the gauge liquid }
  D: { from: 24, to: 40, step: 2, unit: mm, means: the diameter of the well }
  d: { pick: [4, 5, 6], unit: mm, means: the bore of the tube }
  theta: { from: 10, to: 28, step: 1, unit: deg, means: the slope of the tube above the horizontal }
  L: { from: 80, to: 290, step: 2, unit: mm, means: the distance that the liquid moves along the tube }
require:
  physics:
    - { that: "0 [deg] < theta <= 90 [deg]", because: The tube must rise from the well. }
  tidy:
    # The fall in the well must be large enough to show in the answer.
    - (d / D)^2 >= 0.06 * sin(theta)
steps:
  h:
    principle:
      - The surface in the tube rises by $L\sin\theta$. That in the well falls by $y$, to supply the same volume.
      - $\dfrac{\pi D^2}{4}\,y = \dfrac{\pi d^2}{4}\,L$
    why: The difference in level between the two surfaces is the rise plus the fall.
    is: L * (sin(theta) + (d / D)^2)
    unit: mm
    means: the difference in level between the two surfaces
  p:
    why: The tube is open to the atmosphere, so the gauge pressure in the well supports a column of this height.
    is: S * rho_w * g * h
    unit: Pa
    means: the gauge pressure in the duct
  x:
    why: In an upright U-tube, the same pressure supports a column of water whose height is the reading.
    is: p / (rho_w * g)
    unit: mm
    means: the reading of an upright U-tube of water
    note: The inclined tube gives a much longer reading, which can be measured more precisely.
ask:
  - written: Derive an expression for $p$ in terms of $L$, allowing for the fall of the surface in the well.
    marks: 3
    answer: |
      Pressure depends on vertical height, and the surface in the tube rises by $L\sin\theta$.

      The liquid that enters the tube has left the well, whose surface falls by $y$.

      $$\frac{\pi D^2}{4}\,y = \frac{\pi d^2}{4}\,L$$

      $$y = L\,\frac{d^2}{D^2}$$

      The surface in the tube is at atmospheric pressure, and stands $L\sin\theta + y$ above that in the well. The
      liquid is at rest, and its density is $S\rho_w$.

      $$p = S\rho_w g L\left(\sin\theta + \frac{d^2}{D^2}\right)$$
    scheme:
      - marks: 1
        for: The vertical rise in the tube is $L\sin\theta$.
      - marks: 1
        for: Equal volumes give the fall in the well, in terms of the diameters or of the areas.
      - marks: 1
        for: The rise and the fall are added, and multiplied by the specific weight of the liquid.
  - for: p
    marks: 1
    text: Find the gauge pressure in the duct, allowing for the fall of the surface in the well.
    reference: find(p, walk(p, up(L * area(d) / area(D), S * rho_w), up(L * sin(theta), S * rho_w)) == 0)
  - for: x
    marks: 1
    text: What difference in level would an upright U-tube of water show for the pressure in the duct?
    reference: find(x, walk(p, up(x, rho_w)) == 0)
mistakes:
  - step: h
    is: L * sin(theta)
    say: The fall of the surface in the well has been left out. It adds $L\,(d/D)^2$ to the difference in level.
  - step: h
    is: L * (1 + (d / D)^2)
    say: The distance along the tube has been taken as a height. The vertical rise is $L\sin\theta$.
  - step: h
    is: L * (sin(theta) + d / D)
    say: The fall in the well goes with the ratio of the areas, which is the square of $d/D$.
  - step: p
    is: rho_w * g * h
    say: The gauge liquid has been taken as water. Multiply by its specific gravity.
  - step: x
    is: x / 2
    say: This is how far each surface moves. The difference in level is twice as much.
