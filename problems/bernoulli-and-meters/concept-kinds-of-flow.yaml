title: Compressible, rotational and three-dimensional flow
kind: concept
difficulty: 2
choose: several
ask: Which of these statements about kinds of flow are true?
true:
  - text: Air flowing at 20 m/s through a short, unheated duct can be treated as incompressible.
    why: So far below the speed of sound, the changes in pressure are too small to alter the density much.
    point: gas
  - text: A flow is compressible if the density of the fluid changes appreciably as it moves.
    why: The test is whether the density changes in the flow, and not whether the fluid is a gas.
    point: density
  - text: In irrotational flow, small elements of fluid have no net spin about their own centres.
    why: Rotation refers to the spin of the elements, whatever the shape of their paths.
    point: meaning
  - text: A flow can be rotational even though all its streamlines are straight.
    why: In laminar pipe flow, one side of an element moves faster than the other, so the element spins.
    point: paths
  - text: A model that uses only the mean velocity at each section is one-dimensional.
    why: This ignores the variation across the pipe and keeps only that along it.
    point: one
  - text: In two-dimensional flow, the velocity depends on only two space coordinates.
    why: Flow over a long, straight weir is an example. It hardly changes along the crest, so that coordinate drops out.
    point: two
  - text: Liquid that turns with its tank like a solid body is in rotational flow.
    why: Each element turns once about its own centre for each turn of the tank.
    point: vortex
false:
  - text: Air is a gas, so its flow must be treated as compressible even at 20 m/s.
    why: At low speeds the density of air hardly changes, and the flow can be treated as incompressible.
    point: gas
  - text: A flow is incompressible only if its pressure stays the same from point to point.
    why: It is the density that must stay constant. The pressure may vary a great deal.
    point: density
  - text: A flow can be called rotational wherever its streamlines curve, as the fluid is turning.
    why: Elements can follow curved paths without spinning, as they do outside the core of a free vortex.
    point: vortex
  - text: Fully developed laminar flow in a straight pipe can be treated as irrotational.
    why: The velocity varies across the pipe, and this shear spins the elements. The flow is rotational.
    point: paths
  - text: A one-dimensional model cannot be used for a pipe whose bore changes along its length.
    why: It can, because the mean velocity then depends on just one coordinate, the distance along the pipe.
    point: one
  - text: A flow whose velocity depends on time and on one distance is two-dimensional.
    why: Only space coordinates are counted. This flow is one-dimensional and unsteady.
    point: two
  - text: Laminar flow along a straight pipe is three-dimensional because it fills a volume.
    why: Every flow fills a volume. What counts is the number of coordinates on which the velocity depends.
    point: two
  - text: A flow that is free of turbulent eddies can be called irrotational.
    why: Flow free of turbulence is laminar, and is often rotational. Irrotational means that the elements do not spin.
    point: meaning
