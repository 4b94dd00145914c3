title: Vortex shedding from a tube in the wind
difficulty: 1
statement: |
  A long, round tube with an outside diameter of {{D}} braces a footbridge. A steady wind of {{U}} blows at right angles
  to it. Take the Strouhal number, based on the diameter, to be {{St}} at all the wind speeds in this question. The
  lowest natural frequency at which the tube can vibrate is {{n_0}}.
given:
  D: { from: 40, to: 115, step: 5, unit: mm, means: the outside diameter of the tube }
  U: { from: 20, to: 70, step: 2, unit: km/h, means: the speed of the wind }
  St: { pick: [0.19, 0.2, 0.21], tex: '\mathrm{St}', means: the Strouhal number }
  n_0: { from: 9, to: 28, step: 0.5, unit: Hz, means: the natural frequency of the tube }
require:
  tidy:
    - abs(U_r / U - 1) > 0.15
steps:
  n:
    principle:
      - >
        Vortices leave the two sides of the tube in turn. The Strouhal number is the dimensionless form of the
        frequency $n$ at which they leave one side.
      - $\mathrm{St} = nD/U$
    why: Solve for the frequency, with the speed in metres per second.
    is: St * U / D
    unit: Hz
    means: the frequency of shedding
  U_r:
    principle:
      - Each pair of vortices gives one cycle of force across the wind. The tube resonates when $n = n_0$.
    why: Put the natural frequency into the Strouhal number, and solve for the speed.
    is: n_0 * D / St
    unit: m/s
    means: the wind speed for resonance
ask:
  - { for: n, marks: 1, text: Find the frequency at which vortices are shed from one side of the tube. }
  - for: U_r
    marks: 1
    text: Find the wind speed at which the shedding would make the tube resonate across the wind.
    reference: U * n_0 / n
  - written: Explain why the shedding of vortices makes the tube vibrate mainly across the wind, and not along it.
    marks: 2
    answer: |
      The vortices form on the two sides of the tube in turn. While one is forming, the pressure on that side is lower
      than on the other.

      The force across the wind therefore reverses in every cycle. The drag keeps its direction, and changes by much
      less.
    scheme:
      - { marks: 1, for: Vortices leave the two sides in turn and make the pressures on them unequal. }
      - { marks: 1, for: The force across the wind therefore alternates while the drag changes little. }
mistakes:
  - step: n
    is: 2 * n
    say: The radius has been used, or else the vortices of both sides have been counted. Use $\mathrm{St} = nD/U$.
  - step: n
    is: 3.6 * n
    say: The speed has been left in km/h. Divide it by 3.6 to get m/s.
  - step: n
    is: n / (2 * pi)
    say: The Strouhal number gives the frequency in hertz directly. It needs no factor of $2\pi$.
  - step: U_r
    is: U_r / 2
    say: The radius has been used. The Strouhal number is based on the diameter.
  - step: U_r
    is: n_0 * D * St
    say: The Strouhal number has been multiplied in. From $\mathrm{St} = nD/U$, the speed is $nD/\mathrm{St}$.
