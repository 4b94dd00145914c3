title: Ideal flow past a cylinder
kind: concept
difficulty: 2
statement: |
  A steady, uniform stream of speed $U$ flows across a long circular cylinder. The flow is ideal: it is incompressible,
  irrotational and without friction. There is no circulation unless a statement says so. Neglect gravity.
choose: several
ask: Which of these statements are true?
true:
  - text: The greatest speed on the surface is $2U$.
    why: The speed on the surface is $2U\sin\theta$, with $\theta$ measured from the front.
    point: speed
  - text: The pressure at the rear of the cylinder equals that at the front.
    why: Both are stagnation points, and no energy is lost between them.
    point: rear
  - text: The drag on the cylinder is zero, however fast the stream is moving.
    why: The pressure is symmetrical from front to rear, and there is no shear stress.
    point: drag
  - text: The pressure on the surface is lowest at 90° from the front stagnation point.
    why: The fluid is fastest there.
    point: lowest
  - text: The fluid slides along the surface of the cylinder.
    why: With no viscosity, the wall prevents flow through it but not flow along it.
    point: slip
  - text: Adding a circulation gives a force at right angles to the stream.
    why: The fluid is then faster on one side, and the pressure there is lower.
    point: lift
  - text: The flow is that of a uniform stream combined with a doublet.
    why: Their sum has a circular streamline, which serves as the surface.
    point: build
false:
  - text: The greatest speed on the surface is $U$.
    why: The fluid speeds up to pass the cylinder, and reaches $2U$ at its sides.
    point: speed
  - text: The pressure at the rear of the cylinder is lower than that at the front.
    why: That happens in a real flow, which separates. Ideal flow recovers the whole stagnation pressure.
    point: rear
  - text: The drag on the cylinder is proportional to $U^2$, and acts downstream.
    why: The pressures on the front and the rear balance, so ideal flow gives no drag.
    point: drag
  - text: The pressure on the surface is highest where the fluid is fastest.
    why: By Bernoulli's equation, the pressure is lowest there.
    point: lowest
  - text: The fluid is at rest all over the surface of the cylinder.
    why: The no-slip condition comes from viscosity, which an ideal fluid lacks.
    point: slip
  - text: Adding a circulation gives a force in the direction of the stream.
    why: It gives a lift at right angles to the stream, and the drag is still zero.
    point: lift
  - text: The flow is that of a uniform stream combined with a single source.
    why: That gives a half-body, which is open downstream. A cylinder needs a doublet.
    point: build
  - text: The pressure at the front equals that of the undisturbed stream.
    why: The fluid is brought to rest there, so its pressure is higher by $\rho U^2/2$.
    point: front
