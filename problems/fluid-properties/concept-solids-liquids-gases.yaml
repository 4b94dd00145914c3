title: Solids, liquids and gases
kind: concept
difficulty: 1
statement: Compare common solids, liquids and gases at room temperature and atmospheric pressure.
choose: several
ask: Which of these statements are true?
true:
  - text: A gas spreads out to fill the closed vessel that holds it.
    why: Its molecules hardly attract each other, so a gas has no volume of its own.
    point: volume
  - text: A liquid takes the shape of its vessel but keeps almost the same volume.
    why: Its molecules can move past each other, yet attraction keeps them close together.
    point: shape
  - text: A gas compresses far more easily than a liquid.
    why: A gas is mostly empty space, whereas the molecules of a liquid are almost touching.
    point: compression
  - text: Molecules are much closer together in a liquid than in a gas.
    why: They almost touch in a liquid, which is why it is about a thousand times as dense as a gas.
    point: spacing
  - text: One gas diffuses through another faster than a dye diffuses through still water.
    why: Gas molecules travel much further between collisions, so they spread much faster.
    point: diffusion
  - text: Warmed at constant pressure, air expands by a larger fraction than water.
    why: Air expands by about 0.3% for each kelvin, more than ten times as much as water.
    point: expansion
  - text: Of the three, only a solid can stay at rest under a shear stress.
    why: A solid deforms a little and then holds. A liquid or a gas keeps flowing.
    point: shear
false:
  - text: A gas that is denser than air fills just the bottom of an evacuated flask.
    why: A gas fills the whole flask, however dense it is. A free surface needs a fluid that keeps its own volume.
    point: volume
  - text: A liquid keeps its volume because its molecules are fixed in place.
    why: The molecules stay close together, but they move past each other freely. That is why a liquid flows.
    point: shape
  - text: A liquid keeps exactly the same volume under pressure.
    why: A liquid is stiff, but it does shrink. Water loses about 0.5% of its volume under 10 MPa.
    point: compression
  - text: The spacing of molecules in a liquid is about midway between solid and gas.
    why: They almost touch in a liquid, as in a solid. In a gas they are roughly ten times further apart.
    point: spacing
  - text: Diffusion is usually faster in a liquid than in a gas, as the molecules are closer.
    why: Close packing of molecules hinders diffusion. It is fastest in gases and slowest in solids.
    point: diffusion
  - text: Air expands when it is warmed because its molecules grow larger.
    why: The molecules keep their size. They move faster, and at constant pressure they move further apart.
    point: expansion
  - text: Of the three, only a liquid is properly called a fluid.
    why: A gas also keeps deforming under a steady shear stress, so it is a fluid too.
    point: shear
  - text: A gas has no weight, which is why it does not settle.
    why: A cubic metre of air weighs about 12 N. It is the fast motion of the molecules that keeps them spread out.
