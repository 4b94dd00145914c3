title: Steady and uniform flow
kind: concept
difficulty: 1
statement: |
  Water fills a pipeline made of a long, straight length of constant bore followed by a taper that narrows. The
  discharge can be held constant or varied with a valve. Describe the flow by its mean velocity at each section.
figure:
  kind: pipe-run
  stretches:
    - { length: "3 [m]", bore: "200 [mm]", name: straight length }
    - { length: "1.5 [m]", bore: "90 [mm]", name: taper }
  valve: valve
choose: one
ask: Which one of these statements is true?
true:
  - text: At constant discharge, the flow in the taper is steady and non-uniform.
    why: Nothing changes with time at any one section, but the velocity changes from section to section.
    point: taper-constant
  - text: While the discharge is slowly rising, the flow in the straight length is unsteady and uniform.
    why: The velocity changes with time, but at each instant it is the same all along the constant bore.
    point: straight-varying
  - text: At constant discharge, the flow in the straight length is steady and uniform.
    why: The velocity changes neither with time nor with distance along the pipe.
    point: straight-constant
  - text: At constant discharge, the water accelerates as it passes through the taper.
    why: Each particle moves on to places where the velocity is higher, although the flow is steady.
    point: acceleration
  - text: While the discharge is slowly falling, the flow in the taper is unsteady and non-uniform.
    why: The velocity changes both with time and from section to section.
    point: taper-varying
  - text: The flow is steady if the velocity at every section does not change with time.
    why: Steady means unchanging in time. The velocity may still differ from place to place.
    point: meaning
false:
  - text: At constant discharge, the flow in the taper is unsteady and non-uniform.
    why: Steadiness is judged at a fixed place, and there the velocity is constant. The flow is steady but non-uniform.
    point: taper-constant
  - text: At constant discharge, the flow in the taper is both steady and uniform.
    why: Each section passes the same discharge, but uniform refers to the velocity, which rises as the area falls.
    point: taper-constant
  - text: While the discharge is slowly rising, the flow in the straight length is steady and non-uniform.
    why: The words are the wrong way round. A change with time is unsteady, and no change along the pipe is uniform.
    point: straight-varying
  - text: At constant discharge, friction makes the flow in the straight length non-uniform.
    why: Friction lowers the pressure. Continuity keeps the mean velocity the same all along a constant bore.
    point: straight-constant
  - text: At constant discharge, the water has no acceleration, even in the taper.
    why: Water speeds up as it moves through the taper. Steady flow can have acceleration of this convective kind.
    point: acceleration
  - text: While the discharge is falling at a constant rate, the flow in the taper is steady.
    why: A velocity that falls at a constant rate is still changing with time, so the flow is unsteady.
    point: taper-varying
  - text: The flow is uniform if the velocity at every section does not change with time.
    why: That defines steady flow. Uniform means that the velocity does not change along the pipe.
    point: meaning
