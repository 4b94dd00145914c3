title: Uniform flow in an open channel
kind: concept
difficulty: 1
statement: |
  Water flows steadily at its normal depth in a long, straight rectangular channel. The section, the slope and the
  roughness do not change along the channel.
choose: several
ask: Which of these statements are true?
true:
  - text: The energy line is parallel to the bed.
    why: The depth and the velocity head are constant, so the energy line falls just as the bed does.
    point: lines
  - text: The drag of the bed and walls balances the component of the weight down the slope.
    why: The water does not accelerate, and the pressure forces on the two ends of a length of it are equal.
    point: forces
  - text: With a rougher lining, the same discharge would flow deeper.
    why: The water would move more slowly, so it would need a larger area.
    point: roughness
  - text: On a steeper slope, the same discharge would flow shallower.
    why: The water would move faster, so it would need a smaller area.
    point: slope
  - text: The hydraulic radius is less than the depth.
    why: It is $by/(b + 2y)$, which approaches the depth only as the channel becomes very wide.
    point: radius
  - text: The specific energy is the same at each section.
    why: It is measured from the bed, and neither the depth nor the velocity changes.
    point: energy
  - text: Doubling the depth would more than double the discharge.
    why: The area would double, and the velocity would rise too, because the hydraulic radius would be larger.
    point: depth
false:
  - text: The energy line is horizontal.
    why: Friction takes head from the flow, so the energy line falls at the slope of the bed.
    point: lines
  - text: The water gains speed as it runs down the slope.
    why: The discharge and the area are constant, so the velocity is too. Friction uses up the fall.
    point: forces
  - text: A fall of pressure along the bed drives the water against the friction of the lining.
    why: The depth is constant, so the pressure on the bed is too. The weight of the water drives the flow.
    point: forces
  - text: With a rougher lining, the same discharge would flow shallower.
    why: A rougher lining slows the water, so the depth must be greater to carry the same discharge.
    point: roughness
  - text: On twice the slope, the same depth would carry twice the discharge.
    why: The discharge goes as the square root of the slope, so it would grow by about 41%.
    point: slope
  - text: The wetted perimeter includes the width of the free surface.
    why: It is the length of solid boundary that the water touches. The drag of the air is negligible.
    point: radius
  - text: The total head is the same at each section.
    why: The total head includes the height of the bed, which falls. It is the specific energy that is constant.
    point: energy
  - text: Doubling the depth would double the discharge.
    why: The velocity would rise as well as the area, so the discharge would more than double.
    point: depth
  - text: The Froude number is 1, because the depth is normal.
    why: That defines the critical depth. The normal depth may be above or below it, according to the slope.
