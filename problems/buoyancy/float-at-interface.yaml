title: A block floating between two liquids
difficulty: 2
statement: |
  An open tank holds a layer of {{oil.name}}, of density {{rho_o}}, on top of deep water. A solid plastic block of
  density {{rho_b}} floats level at the interface between the two liquids, and its top is covered by the {{oil.name}}.
  The block is {{H}} high, and its top and bottom are squares of side {{b}}. With the block in place, the interface is
  {{d}} below the free surface.
figure:
  alt: >
    A block {{b}} wide and {{H}} high floats with its upper part in {{oil.name}} and its lower part in water. The
    interface is {{d}} below the free surface, and the bottom of the block is a depth h below the interface.
  let:
    w: squeeze(b, 0.3, 0.6, 5.8, 6.6)
    t: squeeze(H, 0.12, 0.3, 2.3, 2.7)
    s: squeeze(d, 0.25, 0.6, 3.6, 4.2)
  draw:
    - { liquid: ["box((-8, -3.2), (7, 0))"], top: closed }
    - { liquid: ["box((-8, 0), (7, s))"], fill: stipple }
    - { wall: [(-8, s + 0.7), (-8, -3.2), (7, -3.2), (7, s + 0.7)] }
    - { body: ["box((-w / 2, -t / 2), (w / 2, t / 2))"] }
    - { leader: [(-6.5, s - 1), (-5.6, s + 0.9)], label: "{{oil.name}}" }
    - { text: [(-5.6, -1.6)], label: water }
    - { width: [(-w / 2, -t / 2), (w / 2, -t / 2)], y: -t / 2 - 0.6, label: b, side: below }
    - { height: [(-w / 2, t / 2), (-w / 2, -t / 2)], x: -w / 2 + 0.7, label: H, side: right }
    - { height: [(w / 2, -t / 2), (w / 2, 0)], x: w / 2 + 0.8, label: $h$, side: right }
    - { height: [(7, 0), (7, s)], x: right, label: d }
given:
  oil:
    rows:
      - { name: kerosene, least: 780, most: 820 }
      - { name: diesel fuel, least: 820, most: 850 }
      - { name: light oil, least: 845, most: 870 }
    units: { least: kg/m^3, most: kg/m^3 }
  grade: { from: 0, to: 1, step: 0.1 }
  rho_o:
    is: oil.least + grade * (oil.most - oil.least)
    step: 5
    unit: kg/m^3
    means: the density of the upper liquid
  rho_b: { from: 900, to: 964, step: 2, unit: kg/m^3, means: the density of the block }
  H: { from: 120, to: 300, step: 10, unit: mm, means: the height of the block }
  b: { from: 320, to: 600, step: 20, unit: mm, means: the side of the block's square faces }
  d: { from: 250, to: 600, step: 10, unit: mm, means: the depth of the interface below the free surface }
require:
  physics:
    - { that: rho_o < rho_b < rho_w, because: The block must sink in the upper liquid and float in the water. }
    - { that: (1 - x) * H < d, because: The upper liquid must cover the block. }
  tidy:
    - b >= 1.6 * H
    - 1.2 * H <= d <= 3 * H
steps:
  x:
    principle:
      - >
        The upthrust equals the weight of all the liquid that is displaced, and it balances the weight of the block.
        Let a fraction $x$ of the block's volume $V$ be in the water, so that $1 - x$ is in the {{oil.name}}.
      - $\rho_w g\,xV + \rho_o g\,(1 - x)V = \rho_b g V$
    why: Cancel $gV$, and solve for $x$.
    is: (rho_b - rho_o) / (rho_w - rho_o)
    means: the fraction of the block that is below the interface
  p:
    principle:
      - The pressure rises by $\rho g$ for each unit of depth in each liquid.
    why: Go down from the free surface through a depth $d$ of {{oil.name}}, and then through $h = xH$ of water.
    is: rho_o * g * d + rho_w * g * x * H
    unit: kPa
    means: the gauge pressure on the bottom of the block
  F:
    principle:
      - When the block is wholly in the water, the force $F$ and the weight together balance the upthrust.
      - $F + \rho_b g V = \rho_w g V$
    why: The block now displaces only water, and its volume is $V = b^2 H$.
    is: (rho_w - rho_b) * g * b^2 * H
    unit: N
    means: the force that holds the block down
models:
  block: box(b, H, b)
  net: forceY(upthrust(block, liquid(y + d, rho_o), liquid(y)), weightOf(block, rho_b))
  level: find(y, net == 0, 0, H)
ask:
  - for: x
    marks: 2
    text: Find the fraction of the floating block's volume that is below the interface.
    reference: volume(block, level) / volume(block)
  - for: p
    marks: 2
    text: Find the gauge pressure on the bottom of the floating block.
    reference: pressureAt(0, 0, liquid(level + d, rho_o), liquid(level))
  - for: F
    marks: 2
    text: Find the downward force needed to hold the block at rest with all of it below the interface.
    reference: valueAt(y, net, 2 * H)
mistakes:
  - step: x
    is: rho_b / rho_w
    say: The {{oil.name}} has been ignored, as if it were air. The block displaces it too, which adds upthrust.
  - step: x
    is: 1 - x
    say: This is the fraction above the interface. The denser the block, the more of it is in the water.
  - step: x
    is: (rho_b - rho_o) / rho_w
    say: The whole block has been taken to displace {{oil.name}}. Only the part above the interface does so.
  - step: p
    is: rho_w * g * x * H
    say: The layer of {{oil.name}} has been left out. Its pressure is carried down into the water.
  - step: p
    is: rho_w * g * (d + x * H)
    say: The density of water has been used all the way down. Above the interface, use that of the {{oil.name}}.
  - step: F
    is: rho_w * g * b^2 * H
    say: This is the whole upthrust. The block's own weight balances most of it, and the force supplies the rest.
  - step: F
    is: (rho_w - rho_o) * g * b^2 * H
    say: The density of the {{oil.name}} has been used for the block. Take the block's own weight from the upthrust.
