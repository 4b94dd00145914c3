title: Liquids
kind: concept
choose: several
options: 4
ask: Which of these are true?
true:
  - { text: A liquid has a free surface., why: It does not fill its vessel., point: surface }
  - { text: A liquid is hard to compress., why: Its molecules are close together. }
  - { text: "In laminar pipe flow, $f = {{darcy: 64 | fanning: 16}}/\\mathrm{Re}$.", why: This is Poiseuille's law. }
false:
  - { text: A liquid fills any vessel., why: Only a gas does., point: surface }
  - { text: A liquid at rest bears shear., why: It flows under any shear. }
  - { text: Oil thickens as it warms., why: Its viscosity falls. }
  - { text: Water has no viscosity., why: It is small but not zero. }
