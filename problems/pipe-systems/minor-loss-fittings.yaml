title: Losses in a pipe with fittings
difficulty: 1
statement: |
  {{Liquid.name}} is to flow at {{Q}} from one open tank to a lower one, through a pipe {{L}} long and {{D}} in
  diameter with a friction factor $f = {{f}}$. The pipe has a {{entry.name}} ($K_e = {{K_e}}$), {{n}} {{bend.name}}
  ($K_b = {{K_b}}$ each), {{valve.phrase}} ($K_v = {{K_v}}$) and a submerged exit ($K_x = {{K_x}}$).
figure:
  kind: fitted-pipe
  head: H
  length: L
  bore: D
  friction: f
  flow: Q
  entry: K_e
  bends: n
  bend: K_b
  valve: K_v
  valveName: "{{valve.name}}"
  exit: K_x
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene] }
  wall: { table: pipes, pick: [commercial-steel, galvanised-iron] }
  entry:
    rows:
      - { name: re-entrant entry, K: 0.8 }
      - { name: sharp entry, K: 0.5 }
      - { name: slightly rounded entry, K: 0.12 }
  bend:
    units: { least: mm, most: mm }
    rows:
      - { name: threaded bends, K: 0.9, least: 25, most: 80 }
      - { name: flanged bends, K: 0.3, least: 50, most: 150 }
  valve:
    rows:
      - { name: globe valve, phrase: an open globe valve, K: 10 }
      - { name: gate valve, phrase: a half-closed gate valve, K: 2.1 }
      - { name: gate valve, phrase: an open gate valve, K: 0.2 }
  D: { pick: [32, 40, 50, 65, 80, 100, 125, 150], unit: mm }
  speed: { from: 1.2, to: 3.5, step: 0.02, unit: m/s }
  Q: { is: speed * area(D), step: 10, unit: L/min }
  L: { from: 12, to: 60, step: 1, unit: m }
  f: { is: "colebrook(reynolds(Q, D, liquid.nu), wall.epsilon / D)", step: 0.0004, friction: true }
  n: { from: 2, to: 5, step: 1 }
  K_e: { is: entry.K, step: 0.01 }
  K_b: { is: bend.K, step: 0.1 }
  K_v: { is: valve.K, step: 0.1 }
  K_x: { is: 1, figures: 2 }
require:
  - bend.least <= D <= bend.most
  - reynolds(Q, D, liquid.nu) >= 2e4
  - 1 [m] <= H <= 0.5 * L
  - 0.15 <= h_m / H <= 0.85
steps:
  A:
    why: Find the area of the pipe.
    is: pi * D^2 / 4
    unit: m^2
  V:
    why: The bore is the same throughout, so one velocity serves for every loss.
    is: Q / A
    unit: m/s
  K:
    why: Each fitting loses its own multiple of the velocity head. Add the multiples, counting $K_b$ once for each bend.
    is: K_e + n * K_b + K_v + K_x
  h_m:
    why: Multiply the sum by the velocity head.
    is: K * V^2 / (2 * g)
    unit: m
  h_f:
    why: Friction acts along the whole length of the pipe.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
  H:
    why: Both surfaces are at rest and open to the air, so the difference in level has only to make good the losses.
    is: h_m + h_f
    unit: m
models:
  inlet: fitting(K_e, D)
  run: pipe(L, D, f)
  bends: fitting(n * K_b, D)
  tap: fitting(K_v, D)
  outlet: fitting(K_x, D)
ask:
  - for: h_m
    marks: 3
    text: Find the total head lost at the entry, the bends, the valve and the exit.
    reference: headLoss(line(Q, inlet, bends, tap, outlet))
  - for: h_f
    marks: 2
    text: Find the head lost to friction in the pipe.
    reference: headLoss(line(Q, run))
  - for: H
    marks: 1
    text: What difference in level $H$ between the two surfaces is needed, counting every loss?
    reference: find(H, line(Q, surface(H), inlet, run, bends, tap, outlet, surface()))
    losses:
      line: line(Q, inlet, bends, tap, outlet, run)
      names: [Entry, "{{n}} {{bend.name}}", "{{Valve.name}}", Exit, Pipe friction]
mistakes:
  - step: K
    is: K_e + K_b + K_v + K_x
    say: Only one bend has been counted. Every bend loses $K_b$ velocity heads.
  - step: K
    is: K - K_x
    say: The exit has been left out. The velocity head is lost as the stream comes to rest in the lower tank.
  - step: h_m
    is: K * V^2 / g
    say: The velocity head is $V^2/2g$. The 2 is missing.
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
