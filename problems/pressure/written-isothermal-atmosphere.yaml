title: Pressure in an isothermal atmosphere
kind: written
difficulty: 3
statement: |
  Treat the atmosphere as an ideal gas at rest, with a gas constant $R$ and a uniform absolute temperature $T$. The
  absolute pressure at the ground is $p_0$, and $g$ is constant.
ask:
  - written: >
      Starting from the hydrostatic law, derive an expression for the pressure $p$ at a height $z$ above the ground.
    marks: 4
    answer: |
      The hydrostatic law holds in any fluid at rest.

      $$\frac{\mathrm{d}p}{\mathrm{d}z} = -\rho g$$

      The density is not constant. By the gas law it is $\rho = p/(RT)$. Substitute this, and separate the variables.

      $$\frac{\mathrm{d}p}{p} = -\frac{g}{RT}\,\mathrm{d}z$$

      The temperature is uniform, so $g/(RT)$ is a constant. Integrate from $p = p_0$ at $z = 0$.

      $$\ln\frac{p}{p_0} = -\frac{gz}{RT}$$

      $$p = p_0 \exp\left(-\frac{gz}{RT}\right)$$
    scheme:
      - marks: 1
        for: The hydrostatic law, with the right sign.
      - marks: 1
        for: The density is replaced by $p/(RT)$, or by $\rho_0\,p/p_0$.
      - marks: 1
        for: The variables are separated and integrated, with $p = p_0$ at the ground.
      - marks: 1
        for: The exponential law, or its logarithmic form.
  - written: >
      For air at 15 °C, $RT/g$ is about 8.4 km. Estimate the percentage by which the pressure of the air in a tank 3 m
      tall changes from floor to top. Is it reasonable to take that pressure as uniform?
    marks: 2
    answer: |
      When $z$ is much smaller than $RT/g$, the exponential is close to $1 - gz/(RT)$. The fractional fall in pressure
      from the floor of the tank to its top is therefore

      $$\frac{3}{8400} \approx 0.0004$$

      That is 0.04% of the absolute pressure, which is too small to matter in most calculations. The pressure may be
      taken as uniform.
    scheme:
      - marks: 1
        for: The change is estimated as about 0.04%, or as about 36 Pa at atmospheric pressure, by any valid method.
      - marks: 1
        for: The change is negligible beside the pressure itself, so the pressure may be taken as uniform.
