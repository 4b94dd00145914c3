title: Two kinds of vortex
kind: written
difficulty: 1
ask:
  - written: >
      State how the speed varies with the radius in a forced vortex and in a free vortex. Give an example of each.
    marks: 2
    answer: |
      In a forced vortex the fluid turns as a rigid body, so $V = \omega r$. An example is the liquid in a drum that has
      been spinning steadily for some time.

      In a free vortex the product $Vr$ is constant, so the speed rises towards the axis. An example is the swirl of
      water round the outlet of a basin, outside its core.
    scheme:
      - marks: 0.5
        for: In a forced vortex, the speed is proportional to the radius.
      - marks: 0.5
        for: A forced vortex, such as the liquid in a spinning drum or a centrifuge.
      - marks: 0.5
        for: In a free vortex, the speed is inversely proportional to the radius.
      - marks: 0.5
        for: A free vortex, such as the swirl round a drain or the outer part of a tornado.
