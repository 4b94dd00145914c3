title: Six questions, each with a figure
seed: bench
questions:
  - venturi-discharge
  - jack-load
  - manometer-differential
  - series-pipes-discharge
  - venturi-discharge
  - jack-load
