title: Newton's law of viscosity
kind: written
difficulty: 1
ask:
  - written: State Newton's law of viscosity. Name each quantity in it, and give the SI unit of the constant.
    marks: 2
    answer: |
      When a fluid moves in parallel layers, the shear stress between the layers is proportional to the velocity
      gradient across them.

      $$\tau = \mu\,\frac{\mathrm{d}u}{\mathrm{d}y}$$

      Here $\tau$ is the shear stress, $u$ is the velocity, and $y$ is the distance at right angles to the flow. The
      constant $\mu$ is the dynamic viscosity, and its unit is Pa·s.
    scheme:
      - marks: 1
        for: >
          Shear stress is proportional to the velocity gradient, or to the rate of shear strain, in words or as an
          equation.
      - marks: 0.5
        for: The shear stress, the velocity gradient and the dynamic viscosity are named.
      - marks: 0.5
        for: The unit is Pa·s, N·s/m² or kg/(m·s).
