title: Two kinds of vortex
kind: written
difficulty: 1
ask:
  - written: >
      Explain why the speed rises with the radius in a forced vortex, but falls with the radius in a free vortex. Give
      an example of each.
    marks: 2
    answer: |
      In a forced vortex the fluid turns as a rigid body, so $V = \omega r$. An example is the liquid in a drum that has
      been spinning steadily for some time.

      In a free vortex no torque acts, so each particle keeps its angular momentum and $Vr$ is constant. An example is
      the swirl of water round the outlet of a basin, outside its core.
    scheme:
      - marks: 0.5
        for: A forced vortex turns as a rigid body, with one angular speed at every radius.
      - marks: 0.5
        for: A forced vortex, such as the liquid in a spinning drum or a centrifuge.
      - marks: 0.5
        for: A free vortex has one angular momentum, or one total head, at every radius, or it is irrotational.
      - marks: 0.5
        for: A free vortex, such as the swirl round a drain or the outer part of a tornado.
