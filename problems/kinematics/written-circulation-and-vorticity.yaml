title: Circulation and vorticity
kind: written
difficulty: 1
ask:
  - written: >
      Define in words the circulation round a closed curve. A free vortex has no vorticity outside its core. Explain why
      the circulation round a circle that encloses the core is not zero.
    marks: 2
    answer: |
      The circulation is the integral, once round the curve, of the component of velocity along the curve.

      $$\Gamma = \oint V_s\,\mathrm{d}s$$

      It equals the integral of the vorticity over the area inside the curve. That area includes the core, where the
      vorticity is concentrated. So the circulation is not zero, although the flow on the circle itself is irrotational.
    scheme:
      - marks: 1
        for: The line integral of the tangential component of velocity round the curve.
      - marks: 1
        for: The circle encloses the vorticity of the core, or the velocity is along it all the way, giving $2\pi rV$.
