title: Fluid Mechanics, Test 1
seed: an example, so no secret
institution: Department of Mechanical Engineering
course: ME 204
date: 12 March
duration: 90 minutes
questions:
  - problem: venturi-discharge
  - problem: jack-load
  - problem: manometer-differential
  - problem: series-pipes-discharge
