title: Where a pipeline loses head
kind: concept
difficulty: 2
statement: |
  Water flows from one large reservoir to another through a level pipeline. It passes a sharp entry, a sudden
  contraction, a sudden enlargement to twice the bore and a submerged exit, with straight pipe between them. The flow
  is turbulent.
figure:
  kind: joined-reservoirs
  joined: series
  pipes:
    - { bore: "250 [mm]", name: first pipe }
    - { bore: "150 [mm]", name: second pipe }
    - { bore: "300 [mm]", name: last pipe }
choose: several
ask: Which of these statements are true?
true:
  - text: At the exit, all the velocity head that the last pipe carries is lost.
    why: The jet mixes with the still water of the reservoir, and its kinetic energy ends as heat.
    point: exit
  - text: Rounding the edge of the entry would remove most of the loss there.
    why: The flow would follow the wall instead of separating. The coefficient falls from about 0.5 to under 0.1.
    point: entry
  - text: Across the enlargement, the pressure rises although head is lost.
    why: The velocity head falls by more than the loss, and the rest becomes pressure head.
    point: enlargement-pressure
  - text: The loss at the enlargement is $(V_1 - V_2)^2/(2g)$, with $V_1$ upstream and $V_2$ downstream.
    why: This follows from the momentum and energy equations taken together.
    point: enlargement-loss
  - text: The loss at the contraction arises mainly as the jet widens after the vena contracta.
    why: Speeding a flow up costs little. The eddies form where it slows down again.
    point: contraction
  - text: The friction and the four local losses add up to the difference in reservoir levels.
    why: Both surfaces are at rest and at atmospheric pressure, so the losses use up the whole fall.
    point: sum
  - text: A gently tapered cone in place of the enlargement would lose less head.
    why: The flow would slow down without leaving the wall, so fewer eddies would form.
    point: cone
false:
  - text: At the exit, the velocity head is largely recovered as pressure.
    why: It is lost in eddies in the reservoir. That is why the exit coefficient is 1.
    point: exit
  - text: Letting the pipe project into the first reservoir would reduce the loss at the entry.
    why: A projecting (re-entrant) pipe makes the flow contract more, and loses more than a flush one.
    point: entry
  - text: Across the enlargement, the pressure must fall because head is lost.
    why: The total head falls, but the water slows so much that its pressure rises.
    point: enlargement-pressure
  - text: The loss at the enlargement is $(V_1^2 - V_2^2)/(2g)$, with $V_1$ upstream and $V_2$ downstream.
    why: That is the whole fall in velocity head, part of which becomes pressure. The loss is $(V_1 - V_2)^2/(2g)$.
    point: enlargement-loss
  - text: Across the contraction, the fall in pressure head is equal to the head lost.
    why: The pressure head also pays for the gain in velocity head, so it falls by more than the loss.
    point: contraction
  - text: The discharge would be greater if the level pipeline lay deeper in both reservoirs.
    why: The added depth raises the pressure at both ends alike. The difference in reservoir levels drives the flow.
    point: sum
  - text: Slightly rounding the edge of the exit would remove most of the loss there.
    why: The jet still carries its kinetic energy into the reservoir. Rounding helps at an entry, but not at an exit.
    point: exit
  - text: A gently tapered cone in place of the enlargement would lose more head.
    why: The cone adds a little wall friction, but it avoids the eddies, which cost far more.
    point: cone
