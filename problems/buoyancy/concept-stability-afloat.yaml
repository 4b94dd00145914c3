title: The stability of a floating body
kind: concept
difficulty: 2
statement: |
  A rectangular pontoon floats upright in still water. Its centre of gravity is G, its centre of buoyancy is B, and its
  metacentre is M. Its load is fixed in place unless a statement says otherwise, and angles of heel are small.
choose: several
ask: Which of these statements are true?
true:
  - text: It is stable if M is above G, even when G is above B.
    why: When it heels, B moves towards the lower side. If M is above G, the upthrust and the weight turn it back.
    point: condition
  - text: When it heels, B moves towards the side that goes down.
    why: The displaced volume gains a wedge on that side, and loses one on the other.
    point: heel
  - text: Moving cargo from the hold up to the deck reduces the metacentric height.
    why: G rises. The draught is the same, so B and M stay where they were.
    point: cargo
  - text: The distance BM is fixed by the waterplane area's shape and the displaced volume.
    why: It is $I/V$, where $I$ is the second moment of the waterplane area and $V$ is the displaced volume.
    point: radius
  - text: A larger metacentric height gives a quicker roll, for the same radius of gyration.
    why: The righting moment is larger at each angle. The period varies as $1/\sqrt{\mathrm{GM}}$.
    point: roll
  - text: If it is longer than it is wide, it is less stable in rolling than in pitching.
    why: The waterplane area has its smaller second moment about the lengthwise axis.
    point: axis
  - text: Liquid that is free to flow across a partly filled tank on board makes it less stable.
    why: The liquid runs to the lower side, and so reduces the righting moment.
    point: liquid
false:
  - text: It is unstable if G is above B, wherever the metacentre M lies.
    why: That is the rule for a wholly submerged body. A floating body is stable if G is below M.
    point: condition
  - text: It is stable if M is above B, wherever the centre of gravity G lies.
    why: M is above B for stable and unstable pontoons alike. What decides is whether M is above G.
    point: condition
  - text: When it heels, B stays at the same point of the hull.
    why: The displaced volume changes its shape, so its centroid moves towards the lower side.
    point: heel
  - text: When it heels, its centre of gravity moves across the hull towards the side that goes down.
    why: With the load fixed, G is a fixed point of the pontoon. It is B that moves across.
    point: heel
  - text: Moving cargo from the hold up to the deck reduces the distance BM.
    why: BM depends on the waterplane area and the displaced volume, which do not change. G rises, and GM is reduced.
    point: cargo
  - text: The metacentric height is the distance from B up to M.
    why: That is the metacentric radius, BM. The metacentric height is measured from G.
    point: radius
  - text: A larger metacentric height gives a slower roll, for the same radius of gyration.
    why: A larger righting moment acts like a stiffer spring, so the roll is quicker.
    point: roll
  - text: If it is longer than it is wide, it is less stable in pitching than in rolling.
    why: The waterplane area has the larger second moment about the crosswise axis, so pitching is resisted more.
    point: axis
  - text: Liquid that is free to flow across a partly filled tank on board makes it more stable.
    why: The liquid runs to the lower side, where its weight adds to the heel.
    point: liquid
