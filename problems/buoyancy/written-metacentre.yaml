title: Centre of buoyancy and metacentre
kind: written
difficulty: 1
ask:
  - written: Define the centre of buoyancy and the metacentre of a floating body.
    marks: 2
    answer: |
      The **centre of buoyancy**, B, is the centroid of the displaced volume of liquid. The upthrust acts through it.

      When the body heels through a small angle, the centre of buoyancy moves to one side. The **metacentre**, M, is the
      point where the new line of action of the upthrust crosses the line that was vertical through B when the body was
      upright.
    scheme:
      - marks: 1
        for: The centroid of the displaced volume. Accept the point through which the upthrust acts.
      - marks: 1
        for: >
          The point where the upthrust's line of action, after a small heel, meets the body's original vertical axis.
