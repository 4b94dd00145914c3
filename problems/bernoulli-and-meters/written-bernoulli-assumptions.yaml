title: The assumptions behind Bernoulli's equation
kind: written
difficulty: 1
ask:
  - written: List four conditions that must hold for Bernoulli's equation to apply between two points in a flow.
    marks: 2
    answer: |
      Any four of these make a full answer.

      - The flow is steady.
      - The fluid is incompressible.
      - Friction is negligible, so the fluid may be treated as inviscid.
      - The two points lie on one streamline, or else the flow is irrotational.
      - No pump or turbine adds or removes energy between the points.
    scheme:
      - marks: 1
        for: Any two of the conditions, at half a mark each. "An ideal fluid" counts as inviscid.
      - marks: 1
        for: Two more, at half a mark each. Also accept that gravity is the only body force.
