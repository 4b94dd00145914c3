title: Subcritical and supercritical flow
kind: concept
difficulty: 2
statement: |
  Water flows steadily in a rectangular channel. Any step in the bed is smooth, loses no energy, and is too low to choke
  the flow.
choose: several
ask: Which of these statements are true?
true:
  - text: In subcritical flow, a small surface wave is able to travel upstream.
    why: The wave moves through the water at $\sqrt{gy}$, which is more than the speed of the flow.
    point: waves
  - text: For a given discharge, the specific energy is least at the critical depth.
    why: There $\mathrm{d}E/\mathrm{d}y = 1 - \mathrm{Fr}^2 = 0$.
    point: least
  - text: In subcritical flow, the surface falls where the bed steps up.
    why: The specific energy falls, so the depth falls and the velocity head grows. The total head is unchanged.
    point: subcritical step
  - text: In supercritical flow, the depth grows where the bed steps up.
    why: The specific energy falls, and on the supercritical branch that means a greater depth.
    point: supercritical step
  - text: The critical depth is fixed by the discharge per unit width.
    why: It is $(q^2/g)^{1/3}$, in which neither the slope nor the roughness appears.
    point: critical depth
  - text: For a given specific energy, critical flow carries the most water.
    why: The discharge per unit width, $y\sqrt{2g(E - y)}$, is greatest at $y = 2E/3$, where the flow is critical.
    point: greatest
  - text: At the critical depth, the velocity head is half the depth.
    why: There $V^2 = gy$, so $V^2/2g = y/2$.
    point: head
false:
  - text: In supercritical flow, a small surface wave is able to travel upstream.
    why: The water moves faster than the wave, and sweeps it downstream.
    point: waves
  - text: For a given discharge, the specific energy is greatest at the critical depth.
    why: It is least there. It grows without limit for both very shallow and very deep flow.
    point: least
  - text: In subcritical flow, the surface rises where the bed steps up.
    why: The water speeds up over the step, so its surface falls.
    point: subcritical step
  - text: In supercritical flow, the depth falls where the bed steps up.
    why: That happens in subcritical flow. A supercritical flow slows down and deepens.
    point: supercritical step
  - text: For a given discharge, a rougher lining raises the critical depth.
    why: Roughness raises the normal depth. The critical depth depends on the discharge and the section alone.
    point: critical depth
  - text: Supercritical flow runs deeper than the critical depth does.
    why: The name refers to the velocity. Supercritical flow is faster and shallower than critical flow.
  - text: Subcritical flow is laminar, and supercritical flow is turbulent.
    why: The Reynolds number decides that. Nearly all flows in canals and rivers are turbulent, whatever their depth.
  - text: At the critical depth, the velocity head equals the depth.
    why: There $V^2 = gy$, so the velocity head is half the depth.
    point: head
