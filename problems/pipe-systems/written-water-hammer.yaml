title: The pressure wave of water hammer
kind: written
difficulty: 3
statement: |
  Water of density $\rho$ flows at a velocity $V$ from a large reservoir along a level pipe of length $L$. A valve at
  the far end shuts instantly. Pressure waves travel along the pipe at a speed $c$, which is much greater than $V$.
  Neglect friction, and assume that no vapour forms.
ask:
  - written: Use the momentum equation to derive the rise in pressure at the valve.
    marks: 3
    answer: |
      A wave runs up the pipe. Ahead of it the water still moves at $V$. Behind it the water is at rest, and its
      pressure is higher by $\Delta p$.

      In a time $\Delta t$ the wave passes a length $c\,\Delta t$. If the pipe's area is $A$, it stops a mass
      $\rho A c\,\Delta t$. The force that does so is $\Delta p\,A$, and its impulse equals the momentum that is lost.

      $$\Delta p\,A\,\Delta t = \rho A c\,\Delta t\,V$$

      $$\Delta p = \rho c V$$
    scheme:
      - { marks: 1, for: 'The mass that is stopped in unit time is $\rho A c$.' }
      - { marks: 1, for: The force of the extra pressure is equated to the rate of loss of momentum. }
      - { marks: 1, for: 'The result $\Delta p = \rho c V$.' }
  - written: >
      Sketch the pressure at the valve against time for one whole cycle, and mark the times at which it changes.
      Explain each change after the first.
    marks: 4
    answer: |
      The pressure jumps by $\Delta p$, and stays there until $2L/c$. The wave reaches the reservoir at $L/c$. The
      reservoir holds its own pressure, so the compressed water flows back into it, and a wave of relief returns.

      At $2L/c$ the whole column is moving away from the shut valve. To stop it, the pressure there falls to $\Delta p$
      below its first value.

      This wave is reflected in its turn, and sets the water moving towards the valve again. At $4L/c$ the water is
      stopped once more, the pressure jumps, and the cycle repeats.
    scheme:
      - { marks: 1, for: "A square wave, equally far above and below the first pressure." }
      - { marks: 1, for: The changes are marked at $2L/c$ and $4L/c$. }
      - { marks: 1, for: "Reflection at the reservoir reverses the flow, and stopping that flow lowers the pressure." }
      - { marks: 1, for: "A second reflection restores the forward flow, and the cycle repeats." }
    sketch:
      alt: >
        The change in pressure at the valve is a square wave. It is plus Δp from the closure until 2L/c, and minus Δp
        from then until 4L/c, when it rises again.
      height: 36
      draw:
        - { arrow: [(0, -2), (0, 2.4)], style: fine }
        - { arrow: [(-1, 0), (10.5, 0)], style: fine }
        - { text: [(10.5, -0.5)], label: time }
        - { text: [(0, 2.8)], label: change in pressure }
        - { line: [(-1, 0), (0, 0), (0, 1.5), (4, 1.5), (4, -1.5), (8, -1.5), (8, 1.5), (9.5, 1.5)], style: heavy }
        - { text: [(-0.8, 1.5)], label: $+Δp$ }
        - { text: [(-0.8, -1.5)], label: $−Δp$ }
        - { line: [(0, -1.5), (4, -1.5)], style: dashed }
        - { text: [(4.7, 0.45)], label: $2L/c$ }
        - { text: [(8.7, 0.45)], label: $4L/c$ }
