title: Force on a sunken plate
statement: A level plate of area {{A}} lies {{h}} below the surface of a lake.
figure: { image: plate.svg, alt: "A level plate lies {{h}} under water.", width: 40 }
given:
  h: { from: 2, to: 30, step: 0.5, unit: m }
  A: { from: 0.2, to: 3, step: 0.1, unit: m^2 }
steps:
  p:
    why: Pressure grows in proportion to depth.
    is: rho_w * g * h
    unit: kPa
  F:
    why: The pressure is the same all over a level plate.
    is: p * A
    unit: kN
ask:
  - for: p
    marks: 1
    text: Find the gauge pressure on the plate.
    reference: walk(0, down(h, rho_w))
  - for: F
    marks: 2
    text: Find the force of the water on its upper face.
mistakes:
  - { step: F, is: p * A / 2, say: The mean of a triangle of pressure applies only to an upright plate. }
