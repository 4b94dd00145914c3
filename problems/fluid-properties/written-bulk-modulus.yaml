title: Bulk modulus of liquids and gases
kind: written
difficulty: 2
ask:
  - written: >
      Define the bulk modulus $K$ of a fluid in terms of its pressure $p$ and volume $V$. Show that
      $K = \rho\,\mathrm{d}p/\mathrm{d}\rho$, where $\rho$ is the density.
    marks: 3
    answer: |
      The bulk modulus is a small rise in pressure divided by the fractional fall in volume that it causes. The minus
      sign makes $K$ positive, since $\mathrm{d}V$ is negative when $\mathrm{d}p$ is positive.

      $$K = -\frac{\mathrm{d}p}{\mathrm{d}V/V}$$

      The mass $\rho V$ of the sample does not change, so its differential is zero.

      $$\rho\,\mathrm{d}V + V\,\mathrm{d}\rho = 0$$

      $$-\frac{\mathrm{d}V}{V} = \frac{\mathrm{d}\rho}{\rho}$$

      Put this into the definition.

      $$K = \rho\,\frac{\mathrm{d}p}{\mathrm{d}\rho}$$
    scheme:
      - marks: 1
        for: >
          The rise in pressure divided by the volumetric strain, with a minus sign or with the strain defined as a fall
          in volume.
      - marks: 1
        for: The mass is constant, so $\mathrm{d}V/V = -\mathrm{d}\rho/\rho$. Differentiating $V = m/\rho$ is as good.
      - marks: 1
        for: Substitution that reaches the given result.
  - written: >
      Find the bulk modulus of an ideal gas that is compressed at constant temperature. Hence compare the
      compressibility of air at an absolute pressure of 100 kPa with that of water, for which $K$ is 2.2 GPa.
    marks: 3
    answer: |
      An ideal gas obeys $p = \rho R T$, where $p$ is the absolute pressure, $R$ is the gas constant and $T$ is the
      absolute temperature. With $T$ constant,

      $$\frac{\mathrm{d}p}{\mathrm{d}\rho} = RT$$

      $$K = \rho R T = p$$

      So the bulk modulus of the air is 100 kPa. Compressibility is $1/K$, and the ratio of the two moduli is

      $$\frac{2.2 \times 10^9}{100 \times 10^3} = 22\,000$$

      The air is about 22 000 times as compressible as water.
    scheme:
      - marks: 1
        for: The gas law, or $pV$ = constant, is differentiated at constant temperature.
      - marks: 1
        for: The bulk modulus equals the absolute pressure.
      - marks: 1
        for: Air is the more compressible, by a factor of about 22 000.
