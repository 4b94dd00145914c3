title: Fluid Mechanics, Test 1

# The edition of the bank. It keeps these papers the same when Flowset is upgraded.
edition: 2

# Every student's numbers follow from the seed and their id. Keep it secret: whoever has it can compute the answers.
seed: replaced by a random one

# These are optional. Remove the # to use one.
# institution: Department of Civil Engineering
# course: CE 201
# date: 12 March
# duration: 60 minutes
# instructions: Answer every question. Calculators are allowed.
# paper: Letter

# darcy if your notes write the friction loss as f (L/D) V²/2g, fanning if they write 4f (L/D) V²/2g.
conventions:
  friction: darcy

# The "list" command shows the problems.
questions:
  - problem: venturi-discharge
  - oneOf: [jack-load, manometer-differential]
  - problem: series-pipes-discharge
    marks: 10
