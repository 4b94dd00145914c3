title: A distorted model of a river
difficulty: 2
statement: |
  A reach of a wide river is modelled with two scales, so that the water in the model is not too shallow. Horizontal
  lengths in the river are {{L_r}} times those in the model, and depths in the river are {{H_r}} times those in the
  model. The bed of the model is roughened until its flow has the same Froude number as the river.

  In a flood, the river carries {{Q_p}} at a mean velocity of {{V_p}}. The crest of the flood takes {{t_p}} to travel
  along the reach.
given:
  L_r: { from: 200, to: 600, step: 50, means: a horizontal length in the river divided by that in the model }
  H_r: { from: 40, to: 100, step: 5, means: a depth in the river divided by that in the model }
  Q_p: { from: 1200, to: 6000, step: 100, unit: m^3/s, means: the discharge of the river }
  V_p: { from: 1.2, to: 2.6, step: 0.1, unit: m/s, means: the mean velocity of the river }
  t_p: { from: 1.5, to: 4, step: 0.1, unit: h, means: the time that the crest takes in the river }
require:
  tidy:
    - 3 * H_r <= L_r <= 8 * H_r
steps:
  V_m:
    principle:
      - >
        The Froude number of a river is based on its depth $y$, because the depth sets the speed of a long wave. It is
        the same in the model (m) and the prototype (p).
      - $\dfrac{V_m}{\sqrt{g y_m}} = \dfrac{V_p}{\sqrt{g y_p}}$
    why: The velocity therefore follows the vertical scale, $H_r = y_p/y_m$.
    is: V_p / sqrt(H_r)
    unit: m/s
    means: the mean velocity in the model
  Q_m:
    why: A discharge is a velocity times a width times a depth. The width follows the horizontal scale, $L_r$.
    is: Q_p * (V_m / V_p) / (L_r * H_r)
    unit: L/s
    means: the discharge of the model
  t_m:
    why: A time of travel is a horizontal distance divided by a velocity.
    is: t_p * (V_p / V_m) / L_r
    unit: s
    means: the time that the crest takes in the model
models:
  speed: scaled(V_p, pair(H_r * 1 [m], 1 [m]), pair(g, g))
ask:
  - { for: V_m, marks: 1, text: Find the mean velocity in the model., reference: speed }
  - for: Q_m
    marks: 2
    text: Find the discharge that the model needs.
    reference: scaled(Q_p / (L_r * 1 [m]), pair(H_r * 1 [m], 1 [m]), pair(g, g)) * 1 [m]
  - for: t_m
    marks: 2
    text: Find the time that the crest takes to travel along the model.
    reference: scaled(t_p, pair(L_r * 1 [m], 1 [m]), pair(V_p, speed))
mistakes:
  - step: V_m
    is: V_p / sqrt(L_r)
    say: The horizontal scale has been used. The Froude number is based on the depth, so use the vertical scale.
  - step: Q_m
    is: Q_p * (V_m / V_p) / L_r^2
    say: The area has been scaled as a plan area. A cross-section is a width times a depth, so it has one of each scale.
  - step: Q_m
    is: Q_p * (V_m / V_p) / H_r^2
    say: The vertical scale has been used for the width. Widths follow the horizontal scale.
  - step: Q_m
    is: Q_p / (L_r * H_r)
    say: Only the area has been scaled. The velocity in the model is smaller too.
  - step: t_m
    is: t_p / sqrt(H_r)
    say: The distance has been scaled as a depth. The crest travels horizontally, so use the horizontal scale for it.
  - step: t_m
    is: t_p / sqrt(L_r)
    say: This holds for a model with one scale. Here the distance follows one scale, and the velocity the other.
