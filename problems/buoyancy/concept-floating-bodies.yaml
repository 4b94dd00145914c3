title: Bodies that float
kind: concept
difficulty: 2
statement: |
  In each case below the water is still, and a body that floats does so freely. Sea water is denser than fresh water.
  Ignore the upthrust of the air.
choose: one
ask: Which one of these statements is true?
true:
  - text: A barge has the same upthrust in a river as it has in the sea, with the same load.
    why: In both places the upthrust equals the barge's weight. It is the displaced volume that changes.
    point: upthrust
  - text: A barge floats deeper when it passes from the sea into a river.
    why: Fresh water is less dense, so a larger volume of it must be displaced to match the same weight.
    point: draught
  - text: A solid block of specific gravity 0.7 floats in fresh water with 30% of its volume above the surface.
    why: It displaces its own weight of water, which takes 70% of its volume.
    point: share
  - text: When ice that floats in a tank of fresh water melts, the level stays the same.
    why: The ice displaces its own weight of water, and melts into just that weight of water.
    point: ice
  - text: When a steel anchor is dropped from a boat to the floor of a closed dock, the water level falls.
    why: In the boat, it displaces its own weight of water. On the floor, it displaces its volume, which is less.
    point: anchor
  - text: A hydrometer shows more of its stem in sea water than in fresh water.
    why: Its weight is fixed, so it displaces a smaller volume of the denser liquid.
    point: hydrometer
  - text: A wooden block that floats in water rises a little when a layer of lighter oil is poured on the water.
    why: The displaced oil now supports part of the weight, so less water has to be displaced.
    point: oil
false:
  - text: A barge has a larger upthrust in the sea than it has in a river, with the same load.
    why: The upthrust equals the barge's weight in both places. In the sea, a smaller displaced volume provides it.
    point: upthrust
  - text: A barge floats because the upthrust on it is greater than its weight.
    why: A body at rest has no net force on it. The barge settles until the upthrust equals its weight.
    point: upthrust
  - text: A barge floats higher when it moves from a shallow lake into a deep one.
    why: The draught depends on the barge and on the water's density, and not on the depth of water below the keel.
    point: draught
  - text: A solid block of specific gravity 0.7 floats in fresh water with 70% of its volume above the surface.
    why: The specific gravity gives the share that is below the surface, so 30% is above it.
    point: share
  - text: When ice that floats in a tank of fresh water melts, the level rises.
    why: The melted ice just fills the volume that the ice displaced, so the level stays the same.
    point: ice
  - text: When a steel anchor is dropped from a boat to the floor of a closed dock, the water level rises.
    why: The anchor displaced more water while the boat carried its weight than it does on the floor. The level falls.
    point: anchor
  - text: A hydrometer sinks deeper in sea water than in fresh water.
    why: It needs less of the denser liquid to match its weight, so it floats higher in sea water.
    point: hydrometer
  - text: A wooden block that floats in water sinks a little when a layer of lighter oil is poured on the water.
    why: The oil raises the pressure under the block by more than it raises that on top, so the block rises.
    point: oil
  - text: A barge that floats displaces a volume of water equal to the whole volume of its hull.
    why: It displaces its own weight of water. The part of the hull above the waterline displaces none.
