title: Forming a dimensionless group
difficulty: 2
statement: |
  Let $X$ be {{flow.what}}. It depends on {{n_i}} variables: the fluid's density $\rho$, its dynamic viscosity
  $\mu$, {{flow.second}} $Y$, {{flow.size}} $D$, {{flow.other}}.

  In terms of mass, length and time, the dimensions of $X$ are
  $\mathrm{M}^{ {{x_M}} }\,\mathrm{L}^{ {{x_L}} }\,\mathrm{T}^{ {{x_T}} }$, and those of $Y$ are
  $\mathrm{L}^{ {{y_L}} }\,\mathrm{T}^{ {{y_T}} }$. With $\rho$, $Y$ and $D$ as the repeating variables, the
  dimensionless group that contains $X$ is written as

  $$\Pi = X\,\rho^a\,Y^b\,D^c$$
given:
  flow:
    rows:
      - {
          what: "the power that drives a stirrer in a tank",
          unitX: "W",
          M: 1,
          L: 2,
          T: -3,
          second: the angular speed,
          unitY: "rad/s",
          YL: 0,
          YT: -1,
          size: the diameter of the stirrer,
          other: "the diameter of the tank, and the acceleration of gravity",
          n: 7,
          rho: 1000,
          Y: 12,
          free: 1,
          D: 0.4,
          group: 0.02,
        }
      - {
          what: "the thrust of a boat's propeller",
          unitX: "N",
          M: 1,
          L: 1,
          T: -2,
          second: the angular speed,
          unitY: "rad/s",
          YL: 0,
          YT: -1,
          size: the diameter of the propeller,
          other: "the pitch of its blades, and the speed of the boat",
          n: 7,
          rho: 1025,
          Y: 70,
          free: 1,
          D: 0.3,
          group: 0.006,
        }
      - {
          what: "the power that a float takes from waves in a tank",
          unitX: "W",
          M: 1,
          L: 2,
          T: -3,
          second: the acceleration of gravity,
          unitY: "m/s²",
          YL: 1,
          YT: -2,
          size: the diameter of the float,
          other: "the height of the waves, their period, and the depth of the water",
          n: 8,
          rho: 1000,
          Y: 9.81,
          free: 0,
          D: 0.55,
          group: 0.002,
        }
      - {
          what: "the torque on the disc of a butterfly valve",
          unitX: "N·m",
          M: 1,
          L: 2,
          T: -2,
          second: the mean velocity in the pipe,
          unitY: "m/s",
          YL: 1,
          YT: -1,
          size: the diameter of the disc,
          other: "the thickness of the disc, and the angle of opening",
          n: 7,
          rho: 1000,
          Y: 3,
          free: 1,
          D: 0.3,
          group: 0.05,
        }
      - {
          what: "the discharge over a V-notch",
          unitX: "m³/s",
          M: 0,
          L: 3,
          T: -1,
          second: the acceleration of gravity,
          unitY: "m/s²",
          YL: 1,
          YT: -2,
          size: the head,
          other: "the height of the notch above the bed, the surface tension, and the angle of the notch",
          n: 8,
          rho: 1000,
          Y: 9.81,
          free: 0,
          D: 0.2,
          group: 0.4,
        }
      - {
          what: "the drag of a sphere in a stream of air",
          unitX: "N",
          M: 1,
          L: 1,
          T: -2,
          second: the speed of the stream,
          unitY: "m/s",
          YL: 1,
          YT: -1,
          size: the diameter of the sphere,
          other: "and the height of its roughness",
          n: 6,
          rho: 1.2,
          Y: 14,
          free: 1,
          D: 0.15,
          group: 0.18,
        }
      - {
          what: "the period with which a mast sheds vortices in a wind",
          unitX: "s",
          M: 0,
          L: 0,
          T: 1,
          second: the speed of the wind,
          unitY: "m/s",
          YL: 1,
          YT: -1,
          size: the diameter of the mast,
          other: "and the height of the mast",
          n: 6,
          rho: 1.2,
          Y: 7,
          free: 1,
          D: 0.25,
          group: 5,
        }
      - {
          what: "the period with which a liquid sloshes in a tank",
          unitX: "s",
          M: 0,
          L: 0,
          T: 1,
          second: the acceleration of gravity,
          unitY: "m/s²",
          YL: 1,
          YT: -2,
          size: the length of the tank,
          other: "and the depth of the liquid",
          n: 6,
          rho: 1000,
          Y: 9.81,
          free: 0,
          D: 0.55,
          group: 4.4,
        }
      - {
          what: "the fall in pressure per unit length of a level pipe",
          unitX: "Pa/m",
          M: 1,
          L: -2,
          T: -2,
          second: the mean velocity,
          unitY: "m/s",
          YL: 1,
          YT: -1,
          size: the diameter of the pipe,
          other: "and the height of its roughness",
          n: 6,
          rho: 1000,
          Y: 2.5,
          free: 1,
          D: 0.1,
          group: 0.011,
        }
  x_M: { is: flow.M, step: 1, means: the power of mass in the dimensions of X }
  x_L: { is: flow.L, step: 1, means: the power of length in the dimensions of X }
  x_T: { is: flow.T, step: 1, means: the power of time in the dimensions of X }
  y_L: { is: flow.YL, step: 1, means: the power of length in the dimensions of Y }
  y_T: { is: flow.YT, step: 1, means: the power of time in the dimensions of Y }
  n_i: { is: flow.n - 1, step: 1, means: the number of variables on which X depends }
  pace: { from: -0.3, to: 0.3, step: 0.02 }
  size: { from: 0.7, to: 1.3, step: 0.02 }
  spread: { from: 0.88, to: 1.12, step: 0.01 }
  # The units of X and Y change with the flow, so all four readings are plain numbers in SI units.
  rho: { is: flow.rho, figures: 4, means: the density in SI units }
  Y: { is: flow.Y * (1 + flow.free * pace), means: the value of the second repeating variable in SI units }
  D: { is: flow.D * size, step: 0.005, means: the repeating length in metres }
  X:
    is: spread * flow.group * rho^x_M * Y^(x_T / y_T) * D^(x_L + 3 * x_M - y_L * x_T / y_T)
    means: the value of the dependent variable in SI units
require:
  physics:
    - { that: 4 <= n_i <= 8, because: The answer names from two to six groups. }
    - { that: y_T != 0, because: One of the repeating variables must contain time. }
steps:
  n:
    principle:
      - By Buckingham's theorem, $n$ variables that contain $m$ independent dimensions form $n - m$ independent groups.
    why: Count $X$ as well as the variables on which it depends.
    is: n_i + 1
    means: the number of variables
  groups:
    why: The variables contain the three dimensions M, L and T, so there are $n - 3$ groups.
    cases: { two: n == 5, three: n == 6, four: n == 7, five: n == 8, six: otherwise }
  a:
    principle:
      - >
        A group is dimensionless if the powers of M, L and T in it each add up to zero. Write $x_M$, $x_L$ and $x_T$ for
        the powers in $X$, and $y_L$ and $y_T$ for those in $Y$. Density is $\mathrm{M\,L^{-3}}$.
      - '$\mathrm{M}:\quad x_M + a = 0$'
      - '$\mathrm{T}:\quad x_T + y_T\,b = 0$'
      - '$\mathrm{L}:\quad x_L - 3a + y_L\,b + c = 0$'
    why: The equation for mass gives the exponent of the density.
    is: -x_M
    means: the exponent of the density
  b:
    why: The equation for time gives the exponent of $Y$.
    is: -x_T / y_T
    means: the exponent of the second repeating variable
  c:
    why: Put these two into the equation for length.
    is: 3 * a - x_L - y_L * b
    means: the exponent of the repeating length
  Pi:
    why: The group is a pure number, so any consistent units will do. Use the SI values.
    is: X * rho^a * Y^b * D^c
    means: the value of the group
models:
  # An exponent is linear in the dimensions of X, so it is built from the exponents for a mass, a length and a time.
  withRate: >
    x_M * groupExponent(3, 1 [kg], rho_w, 1 [1/s], 1 [m]) + x_L * groupExponent(3, 1 [m], rho_w, 1 [1/s], 1 [m])
    + x_T * groupExponent(3, 1 [s], rho_w, 1 [1/s], 1 [m])
  withSpeed: >
    x_M * groupExponent(3, 1 [kg], rho_w, 1 [m/s], 1 [m]) + x_L * groupExponent(3, 1 [m], rho_w, 1 [m/s], 1 [m])
    + x_T * groupExponent(3, 1 [s], rho_w, 1 [m/s], 1 [m])
ask:
  - for: groups
    marks: 1
    text: How many independent dimensionless groups can be formed from all the variables?
  - written: Explain why $\rho$, $D$ and another length could not be the three repeating variables.
    marks: 1
    answer: |
      Repeating variables must be dimensionally independent, and the ratio of two lengths is already a group. None of
      the three would contain time, so they could not cancel the time in $X$.
    scheme:
      - { marks: 1, for: "The two lengths form a group by themselves, or none of the three contains time." }
  - for: c
    marks: 2
    text: Find the exponents that make $\Pi$ dimensionless, and give $c$, with its sign, as your answer.
    reference: withRate + (withSpeed - withRate) * y_L / -y_T
  - for: Pi
    marks: 1
    text: >
      In one test, $X = {{X}}$ {{flow.unitX}}, $\rho = {{rho}}$ kg/m³, $Y = {{Y}}$ {{flow.unitY}} and $D = {{D}}$ m.
      Find the value of $\Pi$.
mistakes:
  - step: n
    is: n_i
    say: The dependent variable $X$ has not been counted. It is one of the variables too.
  - step: c
    is: -c
    say: The sign is wrong. The group is a product, so a variable that belongs below the line has a negative exponent.
  - step: c
    is: 0 - x_L - y_L * b
    when: x_M != 0
    say: The length in the density has been left out. It adds $-3a$ to the powers of L.
  - step: c
    is: 3 * a - x_L
    when: y_L != 0
    say: The length in $Y$ has been left out of the equation for L.
  - step: Pi
    is: 1 / Pi
    say: This is the reciprocal. It is dimensionless too, but the group that is asked for has $X$ above the line.
