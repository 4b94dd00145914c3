title: Streamlines and pathlines
kind: written
difficulty: 1
ask:
  - written: Define a streamline and a pathline. In what kind of flow are they sure to coincide?
    marks: 2
    answer: |
      A **streamline** is a curve that, at one instant, is tangent to the velocity at every point along it. No fluid
      crosses it.

      A **pathline** is the track that one particle of fluid follows as time passes.

      They coincide in steady flow, because the pattern of streamlines then stays fixed and each particle moves along
      one of them.
    scheme:
      - marks: 1
        for: A streamline is tangent to the velocity everywhere, at an instant.
      - marks: 0.5
        for: A pathline is the track of one particle.
      - marks: 0.5
        for: They coincide in steady flow.
