title: Least speed at which a pump delivers
difficulty: 2
statement: |
  The impeller of a centrifugal pump has an inner diameter of {{D_1}} and an outer diameter of {{D_2}}. The pump is
  primed, and must start against a static head of {{H}}.

  Until delivery begins, the water between the inner and outer diameters turns with the impeller as a forced vortex.
  Take the rise in pressure across this vortex to be the only one in the pump.
given:
  D_2: { from: 260, to: 500, step: 10, unit: mm, means: the outer diameter of the impeller }
  ratio: { from: 0.38, to: 0.55, step: 0.01 }
  D_1: { is: ratio * D_2, step: 5, unit: mm, means: the inner diameter of the impeller }
  N: { pick: [720, 960, 1150, 1450], unit: rpm, means: the full speed of the motor }
  share: { from: 0.5, to: 0.8, step: 0.01 }
  H: { is: share * N^2 * (D_2^2 - D_1^2) / (8 * g), step: 0.5, unit: m, means: the static head }
require:
  physics:
    - { that: D_1 < D_2, because: The inner diameter is the smaller. }
  tidy:
    - 6 [m] <= H <= 45 [m]
steps:
  omega:
    principle:
      - In a forced vortex $\mathrm{d}p/\mathrm{d}r = \rho\omega^2 r$. Integrate from the inner radius to the outer.
      - $\dfrac{p_2 - p_1}{\rho g} = \dfrac{\omega^2 (D_2^2 - D_1^2)}{8g}$
    why: Delivery begins when this centrifugal head reaches the static head. Solve for the angular speed.
    is: sqrt(8 * g * H / (D_2^2 - D_1^2))
    unit: rad/s
  N_min: { why: Change to revolutions per minute., is: 60 * omega / (2 * pi), unit: rpm, means: the least speed }
  omega_f: { why: Find the full angular speed of the motor., is: 2 * pi * N / 60, unit: rad/s }
  D_min:
    why: Set the centrifugal head at this speed equal to the static head, and solve for the outer diameter.
    is: sqrt(D_1^2 + 8 * g * H / omega_f^2)
    unit: mm
    means: the least outer diameter
ask:
  - for: N_min
    marks: 2
    text: Find the least speed at which the pump begins to deliver.
    reference: find(w, integral(r, w^2 * r / g, D_1 / 2, D_2 / 2) == H, 0, 5000 [rad/s])
  - for: D_min
    marks: 2
    text: >
      The motor's full speed is {{N}}. The rim of the impeller can be cut down, with no change to the inner diameter.
      Find the least outer diameter with which the pump would begin to deliver at full speed.
    reference: 2 * find(R, integral(r, N^2 * r / g, D_1 / 2, R) == H, D_1 / 2, 20 * D_2)
mistakes:
  - step: omega
    is: sqrt(8 * g * H / D_2^2)
    say: The inner diameter has been left out. The vortex reaches only from the inner diameter to the outer one.
  - { step: omega, is: omega / 2, say: Diameters have been used as radii. The speed of a vane is $\omega D/2$. }
  - step: omega
    is: sqrt(8 * g * H) / (D_2 - D_1)
    say: The difference of the diameters has been squared. The head depends on the difference of their squares.
  - step: omega
    is: omega / sqrt(2)
    say: The centrifugal head is $(u_2^2 - u_1^2)/2g$. The 2 has been left out.
  - step: D_min
    is: sqrt(8 * g * H / omega_f^2)
    say: The inner diameter has been left out. The head depends on $u_2^2 - u_1^2$.
