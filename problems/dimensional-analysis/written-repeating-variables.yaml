title: Choosing the repeating variables
kind: written
difficulty: 1
ask:
  - written: >
      State two rules that the repeating variables must obey when Buckingham's method is used to form dimensionless
      groups.
    marks: 2
    answer: |
      Between them, they must contain every fundamental dimension that appears in the problem.

      They must be dimensionally independent, so that they cannot form a dimensionless group among themselves.

      It is also usual to leave out the dependent variable, so that it appears in just one group.
    scheme:
      - marks: 1
        for: >
          One of these rules: they contain all the dimensions; they form no group by themselves; their number equals
          that of the independent dimensions; they exclude the dependent variable.
      - marks: 1
        for: A second of those rules.
