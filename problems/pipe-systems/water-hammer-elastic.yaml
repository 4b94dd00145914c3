title: Water hammer in an elastic pipe
difficulty: 2
statement: |
  A {{wall.name}} pipeline has a bore of {{D}} and a wall {{e}} thick, with Young's modulus $E = {{E}}$. It carries
  {{liquid.name}} of density {{rho}} and bulk modulus $K = {{K}}$. The mean velocity is {{V}}. A valve at the far end
  then shuts so quickly that the flow stops at once. Allow for the compression of the liquid and the stretching of the
  wall. Treat the wall as thin, and neglect its stress along the pipe and the effect of Poisson's ratio.
given:
  wall:
    units: { E: GPa }
    rows:
      - { name: steel, E: 207, slender: 65 }
      - { name: stainless steel, E: 193, slender: 70 }
      - { name: ductile iron, E: 170, slender: 48 }
      - { name: cast iron, E: 100, slender: 28 }
      - { name: glass-fibre, E: 20, slender: 40 }
  liquid:
    units: { rho: kg/m^3, K: GPa }
    rows:
      - { name: water, rho: 998, K: 2.19 }
      - { name: sea water, rho: 1025, K: 2.34 }
      - { name: crude oil, rho: 870, K: 1.6 }
  rho: { is: liquid.rho, step: 1, unit: kg/m^3, means: the density of the liquid }
  K: { is: liquid.K, unit: GPa, means: the bulk modulus of the liquid }
  E: { is: wall.E, unit: GPa, means: Young's modulus of the wall }
  D: { from: 250, to: 800, step: 50, unit: mm, means: the bore of the pipe }
  spread: { from: 0.65, to: 1.4, step: 0.01 }
  e: { is: spread * D / wall.slender, step: 0.5, unit: mm, means: the thickness of the wall }
  V: { from: 1.1, to: 2.6, step: 0.05, unit: m/s, means: the velocity before the valve shuts }
require:
  tidy:
    - e >= 4 [mm]
steps:
  K_e:
    principle:
      - >
        A rise in pressure makes room for more liquid in two ways: it compresses the liquid, and it stretches the wall.
        The two effects add, so the liquid behaves as if it had a smaller bulk modulus $K_e$.
      - $\dfrac{1}{K_e} = \dfrac{1}{K} + \dfrac{D}{E e}$
    why: Solve for the effective modulus.
    is: K / (1 + K * D / (E * e))
    unit: GPa
  c:
    why: A pressure wave travels as sound does in a liquid of that modulus.
    is: sqrt(K_e / rho)
    unit: m/s
    means: the speed of the pressure wave
  dp:
    principle:
      - Each second the wave brings a mass $\rho A c$ to rest. The rise in pressure takes away its momentum.
      - $\Delta p\,A = \rho A c V$
    why: Divide by the area $A$, to get Joukowsky's equation.
    is: rho * c * V
    unit: MPa
    means: the rise in pressure at the valve
  sigma:
    principle:
      - Cut a unit length of the pipe in half along its axis. Two thicknesses of wall hold the pressure on the bore.
      - $2\sigma e = \Delta p\,D$
    why: Solve for the extra hoop stress.
    is: dp * D / (2 * e)
    unit: MPa
models:
  mass: rho * (1 + p / K) * area(D + D * p * D / (2 * e * E))
  wave: sqrt(area(D) / derivative(p, mass, 0 [Pa]))
  # The column's kinetic energy is stored as strain energy in the liquid and in the wall.
  stored: area(D) * p^2 / (2 * K) + pi * D * e * (p * D / (2 * e))^2 / (2 * E)
  rise: find(p, stored == rho * area(D) * V^2 / 2, 0, 1000 [MPa])
ask:
  - { for: c, marks: 2, text: Find the speed of the pressure wave in the pipe., reference: wave }
  - { for: dp, marks: 1, text: Find the rise in pressure at the valve., reference: rise }
  - for: sigma
    marks: 1
    text: Find the extra hoop stress that the rise in pressure causes in the wall.
    reference: integral(a, rise * sin(a) * D / 2, 0, pi) / (2 * e)
mistakes:
  - step: K_e
    is: K
    say: The pipe has been taken as rigid. Its wall stretches, which slows the wave and lessens the rise in pressure.
  - step: K_e
    is: K / (1 + K * D / (2 * E * e))
    say: The radius has been used in the wall's term. That term is $D/(Ee)$, with the whole bore.
  - step: dp
    is: rho * V^2 / 2
    say: This is the dynamic pressure of a steady flow. A sudden stop is not steady, and gives the far larger $\rho cV$.
  - step: dp
    is: 2 * dp
    say: This is the whole swing from the highest pressure to the lowest. The rise is $\rho cV$.
  - step: sigma
    is: 2 * sigma
    say: The load is shared by the wall on both sides of the pipe, so the hoop stress is $\Delta p\,D/(2e)$.
  - step: sigma
    is: sigma / 2
    say: This is the stress along a closed pipe. The hoop stress is twice as large.
