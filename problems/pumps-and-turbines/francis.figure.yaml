# The runner and guide vanes of an inward-flow turbine, in plan. The vanes' angles are not those of the problem.
width: 80
height: 56
let:
  T: (0, 1)
draw:
  - { line: ["circle((0, 0), 1)"] }
  - { line: ["circle((0, 0), 0.52)"] }
  - { wall: ["curve(t, 0, 1, polar(1 - 0.48 * t, 30 * nth + 10 * t + 22 * t^2))"], times: 12 }
  - { body: ["turn(aerofoil(polar(1.36, 108), polar(1.1, 90), 0.16), 24 * nth + 32)"], fill: dark, times: 12 }
  - { arrow: ["T + polar(1.15, 180 - alpha_1)", T], label: "$V_1$", side: above }
  - { line: ["T + (-0.3, 0)", "T + (1, 0)"], style: fine }
  - { angle: T, from: 180 - alpha_1, to: 180, size: 0.8, label: alpha_1 }
  - { arrow: ["arc((0, 0), 0.36, 160, 20)"] }
  - { text: [(0, 0)], label: "$N$" }
  - { leader: ["polar(1.22, -12)", "polar(1.65, -12)"], label: guide vanes }
  - { leader: ["polar(0.85, 20)", "polar(1.65, 20)"], label: runner }
  - { dimension: [(-1, 0), (1, 0)], offset: -1.55, label: D_1 }
