title: The Mach number and compressibility
kind: written
difficulty: 1
ask:
  - written: >
      Define the Mach number. State, with a reason, the range of Mach numbers in which a steady flow of air is usually
      treated as incompressible.
    marks: 2
    answer: |
      The Mach number is the speed of the flow divided by the speed of sound at the same place, $\mathrm{Ma} = V/c$.

      Air is usually treated as incompressible below a Mach number of about 0.3. In that range, the changes in pressure
      that the motion causes alter the density by less than about 5%.
    scheme:
      - marks: 1
        for: The speed of the flow divided by the local speed of sound.
      - marks: 0.5
        for: Below about 0.3. Accept a limit from 0.2 to 0.4.
      - marks: 0.5
        for: The density then changes by only a few per cent.
