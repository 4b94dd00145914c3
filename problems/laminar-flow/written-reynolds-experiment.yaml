title: Reynolds's experiment
kind: written
difficulty: 1
statement: |
  The figure shows the apparatus for Reynolds's experiment. Water leaves a tank through a glass tube, and a fine thread
  of dye is fed into the inlet.
figure: { kind: pipe-from-tank, liquid: water, pipe: glass tube, tracer: dye, valve: valve }
ask:
  - written: >
      Describe and sketch what happens to the dye as the valve is opened in stages. Name each kind of flow. What
      quantity decides which kind occurs, and at about what value does laminar flow end?
    marks: 4
    answer: |
      - At a low velocity the dye stays in one straight thread. The water moves in layers that do not mix, and the flow
        is **laminar**.
      - At a higher velocity the thread wavers, and breaks up from time to time. The flow is **transitional**.
      - At a still higher velocity the thread breaks up near the inlet, and eddies spread the dye across the tube. The
        flow is **turbulent**.

      Trials with other tubes and other viscosities show that the change is set by the Reynolds number $VD/\nu$, and not
      by the velocity alone. In ordinary pipes the flow is laminar below about 2000, and turbulent above about 4000.
    scheme:
      - marks: 1
        for: >
          Laminar flow: a straight, unbroken thread, described and sketched.
      - marks: 1
        for: >
          Transitional flow: a wavering thread, or bursts of mixing, described and sketched.
      - marks: 1
        for: >
          Turbulent flow: dye mixed across the tube, described and sketched.
      - marks: 1
        for: The Reynolds number decides the kind of flow, with a lower critical value from 2000 to 2300.
    sketch:
      image: written-reynolds-experiment-sketch.svg
      width: 89
      alt: >-
        Three lengths of tube are shown. In laminar flow the dye is a straight line. In transitional flow it becomes
        wavy. In turbulent flow it soon breaks into tangled threads that fill the tube.
  - written: Why is the water in the tank left to settle before a test, and why is the inlet of the tube rounded?
    marks: 2
    answer: |
      Turbulence grows from disturbances. Settling lets the eddies from filling the tank die away, and a rounded inlet
      lets the water enter without separating and making new ones.

      With these precautions, any unsteadiness of the dye arises in the tube itself. Without them, the thread would
      break up at a lower velocity, which would differ from test to test.
    scheme:
      - marks: 1
        for: >
          Both keep disturbances out of the tube: eddies left in the tank, and separation at a sharp edge.
      - marks: 1
        for: Disturbances would bring on turbulence earlier, or would make the results unrepeatable.
