title: Absolute, gauge and vacuum pressure
kind: written
difficulty: 1
ask:
  - written: >
      Distinguish between absolute pressure, gauge pressure and vacuum pressure, and write the equations that relate
      them.
    marks: 2
    answer: |
      **Absolute** pressure is measured from a perfect vacuum, and **gauge** pressure from the pressure of the local
      atmosphere.

      $$p_\mathrm{abs} = p_\mathrm{atm} + p_g$$

      Below atmospheric pressure the gauge pressure is negative. The amount by which the pressure falls short of
      atmospheric is then called the **vacuum** pressure.

      $$p_\mathrm{vac} = p_\mathrm{atm} - p_\mathrm{abs}$$
    scheme:
      - marks: 1
        for: >
          Absolute pressure is measured from a perfect vacuum, and gauge pressure from the local atmosphere. Give half
          for each.
      - marks: 0.5
        for: Absolute pressure is atmospheric plus gauge pressure, as an equation or on a labelled diagram.
      - marks: 0.5
        for: Vacuum pressure is atmospheric minus absolute pressure, or is the size of a negative gauge pressure.
