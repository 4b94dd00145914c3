title: Force and work in a hydraulic jack
kind: written
difficulty: 2
statement: |
  In the hydraulic jack in the figure, a force $F$ on a plunger of diameter $d$ supports a load $W$ on a ram of diameter
  $D$. The faces of the two pistons are at the same height. Ignore friction and the weights of the pistons.
figure:
  image: written-hydraulic-jack.svg
  width: 107
  alt: >-
    A hydraulic jack is full of oil. A force F pushes down on a narrow plunger of diameter d, and a load W rests on a
    wide ram of diameter D. The faces of the two pistons are level.
  altSuffices: true
ask:
  - written: Derive an expression for the ratio $W/F$.
    marks: 3
    answer: |
      Each piston is in equilibrium, so the gauge pressure on its face is its force divided by its area.

      $$p_1 = \frac{F}{\pi d^2/4}, \quad p_2 = \frac{W}{\pi D^2/4}$$

      The faces are at one level in the same liquid at rest, so $p_1 = p_2$.

      $$\frac{F}{d^2} = \frac{W}{D^2}$$

      $$\frac{W}{F} = \left(\frac{D}{d}\right)^2$$
    scheme:
      - marks: 1
        for: The pressure on each face is force divided by area.
      - marks: 1
        for: The pressures are equal, by Pascal's law or because the faces are level in one liquid.
      - marks: 1
        for: $W/F = (D/d)^2$, or the ratio of the areas.
  - written: >
      The plunger is pushed slowly down through a short distance $s$. Find how far the load rises, and compare the
      work done on the load with the work done on the plunger.
    marks: 3
    answer: |
      Take the oil as incompressible, with no leaks. The volume that the plunger displaces then enters the ram's
      cylinder, and lifts the load by $y$.

      $$\frac{\pi d^2}{4}\,s = \frac{\pi D^2}{4}\,y$$

      $$y = s\left(\frac{d}{D}\right)^2$$

      The stroke is short, so the faces stay almost level and the ratio of the forces is unchanged. The work done on the
      load is

      $$Wy = F\left(\frac{D}{d}\right)^2 s\left(\frac{d}{D}\right)^2 = Fs$$

      This equals the work done on the plunger. The jack gives a larger force, but over a shorter distance.
    scheme:
      - marks: 1
        for: The two swept volumes are equal, because the oil is incompressible.
      - marks: 1
        for: The load rises by $s\,(d/D)^2$.
      - marks: 1
        for: The work done on the load is shown to equal the work done on the plunger.
