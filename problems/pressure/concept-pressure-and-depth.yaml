title: Pressure and depth
kind: concept
difficulty: 2
statement: |
  Three open vessels stand on a level bench, each holding water at rest to a depth of 1 m. Their flat bases have equal
  areas. One vessel is a cylinder, one widens towards the top, and one narrows towards the top.
figure:
  kind: shaped-vessels
  depthLabel: 1 m
  vessels:
    - { shape: straight, name: cylinder }
    - { shape: widening, name: widening vessel }
    - { shape: narrowing, name: narrowing vessel }
choose: several
ask: Which of these statements are true?
true:
  - text: The water presses on the three bases with the same force.
    why: The pressure at the base depends only on the depth, and the areas are equal.
    point: shape
  - text: In the narrowing vessel, the force due to gauge pressure on the base exceeds the weight of the water.
    why: The sloping walls push down on the water, and the base has to carry that push as well as the weight.
    point: weight
  - text: In each vessel, the gauge pressure at the base is twice that at half depth.
    why: Gauge pressure is $\rho g h$, which is proportional to the depth.
    point: double
  - text: Oil of specific gravity 0.8, to the same depth, would give a lower pressure at the base.
    why: At a given depth the gauge pressure is proportional to the density.
    point: liquid
  - text: At half depth in the cylinder, the pressure at the wall equals that on the axis.
    why: In one liquid at rest, pressure does not change along a level line.
    point: level
  - text: A rise in atmospheric pressure raises the absolute pressure at each base by the same amount.
    why: The absolute pressure is that on the surface plus $\rho g h$.
    point: atmosphere
  - text: The pressure grows as fast with depth in the widening vessel as in the narrowing one.
    why: It grows by $\rho g$ for each metre of depth, whatever the shape of the vessel.
    point: gradient
false:
  - text: The pressure on the base is greatest in the vessel that holds the most water.
    why: Pressure depends on depth and not on the amount. The sloping walls carry the extra weight.
    point: shape
  - text: The pressure on the base is greatest in the vessel that narrows towards the top.
    why: Shape does not matter. The depths are equal, so the pressures are equal.
    point: shape
  - text: In the widening vessel, the force due to gauge pressure on the base equals the weight of the water.
    why: That holds only for the cylinder. In the widening vessel the sloping walls carry part of the weight.
    point: weight
  - text: In each vessel, the absolute pressure at the base is twice that at half depth.
    why: Only the gauge pressure doubles. The atmosphere adds the same amount at both depths, about 10 m of water.
    point: double
  - text: A more viscous liquid of the same density and depth would give a higher pressure at the base.
    why: Viscosity has no effect in a liquid at rest. The gauge pressure is $\rho g h$.
    point: liquid
  - text: At half depth in the cylinder, the water presses harder downwards than sideways.
    why: At a point in a liquid at rest, the pressure is the same in every direction.
    point: level
  - text: A rise in atmospheric pressure raises the gauge pressure at the base of each vessel.
    why: Gauge pressure is measured from the atmosphere, so it stays at $\rho g h$.
    point: atmosphere
  - text: The pressure grows faster with depth near the base than near the surface.
    why: The gradient is $\rho g$ at every depth, because the density of the water is practically constant.
    point: gradient
