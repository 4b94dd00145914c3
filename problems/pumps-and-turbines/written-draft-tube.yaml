title: Why a reaction turbine has a draft tube
kind: written
ask:
  - written: State two ways in which a draft tube increases the head that a reaction turbine can use.
    marks: 2
    answer: |
      It runs full, with its outlet under the tailwater, so the water in it lowers the pressure below the runner. The
      turbine can then stand above the tailrace without wasting that height.

      It widens, and so slows the water. Much of the velocity head that leaves the runner is regained, which lowers the
      pressure below the runner further.
    scheme:
      - { marks: 1, for: "The height of the runner above the tailwater is used, as suction." }
      - { marks: 1, for: The widening regains part of the kinetic energy that leaves the runner. }
