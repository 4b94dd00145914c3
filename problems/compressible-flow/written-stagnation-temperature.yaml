title: Stagnation temperature
kind: written
difficulty: 1
ask:
  - written: >
      Define the stagnation temperature of a stream of gas. Explain why a thermometer that is held still in a fast
      stream reads more than the static temperature.
    marks: 2
    answer: |
      The stagnation temperature is the temperature that the gas would reach if it were brought to rest with no exchange
      of heat or work. It is $T_0 = T + V^2/(2c_p)$.

      The gas next to the thermometer is slowed to rest. Its kinetic energy becomes enthalpy, so it is warmer than the
      moving stream, and the reading is close to $T_0$.
    scheme:
      - marks: 1
        for: The temperature reached when the gas is brought to rest adiabatically. Accept isentropically.
      - marks: 1
        for: The gas stops at the thermometer, and its kinetic energy warms it.
