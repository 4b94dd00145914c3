title: Vapour pressure and cavitation
kind: concept
difficulty: 2
statement: Water flows through a system of pipes, valves and pumps.
choose: one
ask: Which one of these statements about vapour pressure and cavitation is true?
true:
  - text: Water at 20 °C boils if its pressure is made low enough.
    why: It boils when its absolute pressure falls to its vapour pressure, which is about 2.3 kPa at 20 °C.
    point: boil
  - text: Hot water cavitates at a higher absolute pressure than cold water does.
    why: Cavitation begins near the vapour pressure, which rises steeply with temperature.
    point: heat
  - text: In a level pipe, cavitation is most likely at a narrow section.
    why: The water moves fastest there, so by the energy equation its pressure is low.
    point: place
  - text: Cavitation damages metal where the bubbles collapse.
    why: The bubbles collapse where the pressure rises again, and the water that rushes in strikes the metal hard.
    point: damage
  - text: Raising the pressure throughout the system, at the same flow, makes cavitation less likely.
    why: The lowest pressure in the system is then further above the vapour pressure.
    point: cure
  - text: At 100 °C, the vapour pressure of water is close to one standard atmosphere.
    why: That is why water in an open pan at sea level boils at that temperature.
    point: value
  - text: A pump that draws from an open tank is more likely to cavitate on a mountain than at sea level.
    why: The atmospheric pressure is lower, so the absolute pressure at the inlet is nearer to the vapour pressure.
    point: altitude
false:
  - text: Water has to reach 100 °C before bubbles of vapour form in it.
    why: That is the boiling point at one atmosphere. At a low enough pressure, cold water boils too.
    point: boil
  - text: Warming the water lowers its vapour pressure.
    why: Vapour pressure rises steeply with temperature, so warm water cavitates more readily.
    point: heat
  - text: In a level pipe, cavitation is most likely where the water moves most slowly.
    why: Slow water is at a higher pressure. Cavitation begins where the water is fast and its pressure is low.
    point: place
  - text: Cavitation damages metal mainly by the growth of the bubbles.
    why: The damage is done by their sudden collapse, where the pressure rises again.
    point: damage
  - text: Cavitation begins as soon as the gauge pressure of cold water falls below zero.
    why: Zero gauge is atmospheric pressure. Cold water is still far above its vapour pressure there.
    point: value
  - text: Cavitation is another name for air leaking into a pipe through its joints.
    why: The cavities are filled with the water's own vapour, and they form in a pipe that is perfectly sealed.
  - text: Partly closing a valve just before the inlet of a pump is a good way to prevent cavitation.
    why: The valve adds a loss, which lowers the pressure at the inlet. Throttle a pump on its delivery side.
    point: cure
  - text: At the same temperature, water has a much lower vapour pressure on a mountain than at sea level.
    why: Vapour pressure is set by the temperature. It is the atmospheric pressure that is lower on a mountain.
    point: altitude
