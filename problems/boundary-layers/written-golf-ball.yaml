title: The dimples on a golf ball
kind: written
difficulty: 2
ask:
  - written: At the speed of a good drive, a dimpled golf ball has less drag than a smooth one of its size. Explain why.
    marks: 2
    answer: |
      The dimples make the boundary layer turbulent, at a Reynolds number at which it would be laminar on a smooth ball.
      A turbulent layer has more momentum near the surface, so it separates further towards the back.

      The wake is narrower and its pressure is higher, so the pressure drag is less. This saving is much greater than
      the added skin friction.
    scheme:
      - { marks: 1, for: "The dimples make the layer turbulent, so it separates later." }
      - { marks: 1, for: The narrower wake gives less pressure drag. }
