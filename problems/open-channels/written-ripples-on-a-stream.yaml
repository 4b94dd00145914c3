title: Ripples on a stream
kind: written
difficulty: 1
ask:
  - written: >
      A stone is dropped into a shallow stream. Explain how the waves that it makes show whether the flow is
      subcritical or supercritical.
    marks: 2
    answer: |
      A small wave in shallow water of depth $y$ moves at $\sqrt{gy}$ relative to the water. The Froude number,
      $V/\sqrt{gy}$, therefore compares the speed of the stream with that of the wave.

      If part of the ring of waves moves upstream from where the stone fell, the stream is slower than the waves, and
      is **subcritical**. If the whole ring is swept downstream, the stream is faster than the waves, and is
      **supercritical**.
    scheme:
      - { marks: 1, for: "The kind of flow depends on whether the stream is slower or faster than a small wave." }
      - { marks: 1, for: "Waves travel upstream in subcritical flow, but are swept away in supercritical flow." }
