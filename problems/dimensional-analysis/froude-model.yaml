title: A model of a spillway
difficulty: 1
statement: |
  The spillway of a dam is to be studied with a geometrically similar model, in which water also flows. Every length of
  the real spillway is {{L_r}} times that of the model. The design flood has a peak discharge of {{Q_p}} and lasts for
  {{t_p}}. The model is large enough for viscosity and surface tension to be neglected, and is run so that its flow is
  dynamically similar to the real one.
given:
  L_r: { from: 20, to: 80, step: 2, means: a length of the prototype divided by that of the model }
  Q_p: { from: 300, to: 3000, step: 20, unit: m^3/s, means: the peak discharge of the prototype }
  t_p: { from: 6, to: 36, step: 1, unit: h, means: the duration of the real flood }
require:
  tidy:
    - 25 [L/s] <= Q_m <= 400 [L/s]
    # At this scale, an inverted time scale cannot be told from a slip between hours and minutes.
    - L_r != 60
steps:
  V_r:
    principle:
      - >
        Gravity drives a flow with a free surface, so the model (m) and the prototype (p) must have equal Froude
        numbers.
      - $\dfrac{V_m}{\sqrt{g L_m}} = \dfrac{V_p}{\sqrt{g L_p}}$
    why: Gravity is the same for both. Write $L_r = L_p/L_m$ and $V_r = V_p/V_m$.
    is: sqrt(L_r)
    means: a velocity of the prototype divided by that of the model
  Q_m:
    why: A discharge is a velocity times an area, so the ratio of the discharges is $V_r L_r^2$, or $L_r^{5/2}$.
    is: Q_p / (V_r * L_r^2)
    unit: L/s
    means: the peak discharge of the model
  t_m:
    why: A time is a length divided by a velocity, so the ratio of the times is $L_r/V_r$, or $L_r^{1/2}$.
    is: t_p * V_r / L_r
    unit: min
    means: the duration of the flood in the model
ask:
  - for: V_r
    marks: 1
    text: Find the velocity at a point of the real spillway divided by that at the corresponding point of the model.
    reference: scaled(1 [m/s], pair(1 [m], L_r * 1 [m]), pair(g, g)) / 1 [m/s]
  - for: Q_m
    marks: 1
    text: Find the peak discharge that the model needs.
    reference: scaled(Q_p, pair(L_r * 1 [m], 1 [m]), pair(g, g))
  - for: t_m
    marks: 1
    text: Find how long the flood should last in the model.
    reference: scaled(t_p, pair(L_r * 1 [m], 1 [m]), pair(g, g))
mistakes:
  - step: V_r
    is: 1 / V_r
    say: The scale is upside down. With equal Froude numbers, the larger flow is the faster one.
  - step: V_r
    is: 1 / L_r
    say: The Reynolds numbers have been made equal. Gravity governs this flow, so match the Froude numbers.
  - step: Q_m
    is: Q_p / L_r^3
    say: The discharge has been scaled as a volume. It is a volume per unit time, and the times are scaled too.
  - step: Q_m
    is: Q_p / L_r^2
    say: Only the area has been scaled. The velocity in the model is smaller too.
  - step: t_m
    is: t_p / L_r
    say: The time has been scaled as a length. The water in the model has less far to go, but it also moves more slowly.
  - step: t_m
    is: t_p * V_r
    say: The scale is upside down. Events take less time in the model than in the prototype.
