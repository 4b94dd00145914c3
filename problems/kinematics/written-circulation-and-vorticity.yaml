title: Circulation and vorticity
kind: written
difficulty: 1
ask:
  - written: Define the circulation round a closed curve in a plane flow. How is it related to the vorticity?
    marks: 2
    answer: |
      The circulation is the integral, once round the curve, of the component of velocity along the curve.

      $$\Gamma = \oint V_s\,\mathrm{d}s$$

      It equals the integral of the vorticity over the area inside the curve. So the vorticity at a point is the
      circulation per unit area round a very small curve there.
    scheme:
      - marks: 1
        for: The line integral of the tangential component of velocity round the curve.
      - marks: 1
        for: Vorticity is circulation per unit area, or circulation is the area integral of vorticity.
