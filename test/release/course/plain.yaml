# Every setting is left to its default.
title: Defaults
seed: plain
questions:
  - venturi-discharge
  - problem: jack-load
  - manometer-differential
  - problem: series-pipes-discharge
  - venturi-discharge
  - concept-comparing-meters
