title: Solids, liquids and gases
kind: concept
difficulty: 1
statement: Compare common solids, liquids and gases at room temperature and atmospheric pressure.
choose: several
ask: Which of these statements are true?
true:
  - text: A gas spreads out to fill any closed vessel that holds it.
    why: Its molecules hardly attract each other, so a gas has no volume of its own.
    point: volume
  - text: A liquid takes the shape of its vessel but keeps almost the same volume.
    why: Its molecules can move past each other, yet attraction keeps them close together.
    point: shape
  - text: A gas is far easier to compress than a liquid.
    why: A gas is mostly empty space, whereas the molecules of a liquid are almost touching.
    point: compression
  - text: Molecules are much closer together in a liquid than in a gas.
    why: They almost touch in a liquid, which is why it is about a thousand times as dense as a gas.
    point: spacing
  - text: One gas diffuses through another faster than a dye diffuses through still water.
    why: Gas molecules travel much further between collisions, so they spread much faster.
    point: diffusion
  - text: Warmed by one degree at constant pressure, air expands by a larger fraction than water.
    why: Air expands by about 0.3% for each kelvin, more than ten times as much as water.
    point: expansion
  - text: Of the three, only a solid can stay at rest under a shear stress.
    why: A solid deforms a little and then holds. A liquid or a gas keeps flowing.
    point: shear
false:
  - text: A gas forms a free surface in a closed vessel, just as a liquid does.
    why: A gas fills the whole vessel. A free surface needs a fluid that keeps its own volume.
    point: volume
  - text: A liquid has neither a shape nor a volume of its own.
    why: A liquid has no shape of its own, but a litre of it stays a litre in any vessel.
    point: shape
  - text: A liquid can be compressed almost as easily as a gas.
    why: A liquid changes shape easily, but not volume. Its molecules are already almost touching.
    point: compression
  - text: Molecules are about as widely spaced in a liquid as in a gas.
    why: They are roughly ten times further apart in a gas, which is why it is about a thousand times less dense.
    point: spacing
  - text: Diffusion is usually faster in a liquid than in a gas.
    why: Close packing of molecules hinders diffusion. It is fastest in gases and slowest in solids.
    point: diffusion
  - text: Warmed by one degree at constant pressure, steel expands by a larger fraction than air.
    why: Gases expand far more than solids. Here the air gains about a hundred times the fraction that steel does.
    point: expansion
  - text: Of the three, only a gas keeps deforming under a steady shear stress.
    why: A liquid does so too. That is why both are called fluids.
    point: shear
  - text: The molecules of a gas attract each other more strongly than those of a liquid.
    why: Attraction fades quickly with distance, so it is very weak between the widely spaced molecules of a gas.
