title: Pressure inside a drop and a bubble
difficulty: 1
statement: |
  A soap solution in an open dish has a surface tension of {{sigma}} against air, and a density of {{rho}}. Some of it
  is sprayed into the air as drops of diameter {{d}}, and some is blown into a thin-walled soap bubble of diameter
  {{D}}. A small bubble of air, of diameter {{d_b}}, is in the dish at a depth of {{h}} below the surface of the
  solution. Treat the drops and both bubbles as spheres at rest.
given:
  sigma: { from: 0.025, to: 0.04, step: 0.0005, unit: N/m, means: the surface tension of the solution }
  rho: { from: 1005, to: 1030, step: 5, unit: kg/m^3, means: the density of the solution }
  d: { from: 0.12, to: 0.9, step: 0.02, unit: mm, means: the diameter of a drop }
  D: { from: 24, to: 90, step: 2, unit: mm, means: the diameter of the soap bubble }
  d_b: { from: 0.15, to: 0.6, step: 0.05, unit: mm, means: the diameter of the bubble of air in the dish }
  h: { from: 15, to: 60, step: 1, unit: mm, means: the depth of the bubble of air }
require:
  tidy:
    - abs(d - d_b) >= 0.05 [mm]
steps:
  p_d:
    principle:
      - >
        Imagine a drop cut in half. The surface tension $\sigma$ pulls on one half all round its rim. The excess
        pressure inside, $\Delta p$, pushes the other way on the cut face, and the two forces balance.
      - $\Delta p\,\dfrac{\pi d^2}{4} = \sigma\,\pi d$
    why: The atmosphere is outside the drop, so the excess pressure is the gauge pressure.
    is: 4 * sigma / d
    unit: Pa
    means: the gauge pressure in a drop
  p_s:
    principle:
      - The wall of a soap bubble has air on both sides. So it has two surfaces, and each pulls on the rim of one half.
      - $\Delta p\,\dfrac{\pi D^2}{4} = 2\sigma\,\pi D$
    why: Again the atmosphere is outside, so the excess pressure is the gauge pressure.
    is: 8 * sigma / D
    unit: Pa
    means: the gauge pressure in the soap bubble
  p_b:
    principle:
      - >
        A bubble of air within a liquid has one surface, as a drop has. So its pressure exceeds that of the liquid
        round it by $4\sigma/d_b$.
    why: Add this excess to the gauge pressure of the solution at the depth $h$.
    is: rho * g * h + 4 * sigma / d_b
    unit: Pa
    means: the gauge pressure in the bubble of air in the dish
models:
  skin: sigma * pi * x^2
  room: volume(sphere(x))
ask:
  - for: p_d
    marks: 1
    text: Find the gauge pressure inside a drop of the spray.
    reference: derivative(x, skin, d) / derivative(x, room, d)
  - for: p_s
    marks: 1
    text: Find the gauge pressure inside the soap bubble that has been blown in the air.
    reference: derivative(x, skin + skin, D) / derivative(x, room, D)
  - for: p_b
    marks: 2
    text: Find the gauge pressure inside the small bubble of air that is below the surface of the solution.
    reference: walk(0, down(h, rho)) + derivative(x, skin, d_b) / derivative(x, room, d_b)
mistakes:
  - step: p_d
    is: 2 * sigma / d
    say: The diameter has been used as the radius. The excess pressure in a drop is $2\sigma/r$, which is $4\sigma/d$.
  - step: p_d
    is: 8 * sigma / d
    say: A drop is liquid all through, so it has one surface. Use $4\sigma/d$, where $d$ is the diameter.
  - step: p_s
    is: 4 * sigma / D
    say: >
      A soap film has an inner and an outer surface, and both pull. The excess pressure is $8\sigma/D$, where $D$ is
      the diameter.
  - step: p_s
    is: 16 * sigma / D
    say: The radius has been used as the diameter. The excess pressure in a soap bubble is $8\sigma/D$, or $4\sigma/r$.
  - step: p_b
    is: rho * g * h + 8 * sigma / d_b
    say: A bubble within a liquid has no thin wall. It has one surface, so its excess pressure is $4\sigma/d_b$.
  - step: p_b
    is: 4 * sigma / d_b
    say: This is the excess over the liquid round the bubble. Add the gauge pressure of that liquid, $\rho g h$.
  - step: p_b
    is: rho * g * h
    say: This is the pressure of the liquid round the bubble. Surface tension makes the pressure inside higher.
