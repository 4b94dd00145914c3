title: What cavitation is
kind: written
difficulty: 1
ask:
  - written: Explain what is meant by cavitation in a flowing liquid, and how it damages a solid surface.
    marks: 2
    answer: |
      Where the absolute pressure falls to the vapour pressure, the liquid boils without being heated, and bubbles of
      vapour form in it. This is cavitation. It happens where the pressure is lowest, as in a throat or at the inlet of
      a pump.

      The flow carries the bubbles to a place where the pressure is higher, and there they collapse suddenly. The liquid
      that rushes in causes very high local pressures. Repeated many times near a surface, these pit and erode it.
    scheme:
      - marks: 1
        for: >
          Bubbles of vapour form where the local pressure falls to the vapour pressure. "Bubbles form at low pressure"
          alone earns half of this.
      - marks: 1
        for: The bubbles collapse where the pressure rises, and the repeated impacts pit or erode the surface.
