title: Chézy's formula
kind: written
difficulty: 2
statement: |
  Chézy's formula for the mean velocity in a pipe is $V = C\sqrt{m\,i}$. The Darcy–Weisbach equation, with the
  {{darcy: Darcy | fanning: Fanning}} friction factor $f$, is ${{law headLoss}}$.
ask:
  - written: Say what $m$ and $i$ stand for, and find $m$ for a round pipe of diameter $D$ that runs full.
    marks: 2
    answer: |
      The hydraulic gradient $i = h_f/L$ is the head lost to friction in each unit of length. The hydraulic mean depth
      $m$ is the area of the flow divided by the wetted perimeter. For a full, round pipe,

      $$m = \frac{\pi D^2/4}{\pi D} = \frac{D}{4}$$
    scheme:
      - marks: 0.5
        for: $i$ is the head lost per unit length, or the slope of the energy line.
      - marks: 0.5
        for: $m$ is the area divided by the wetted perimeter. Accept the name hydraulic radius.
      - marks: 1
        for: $m = D/4$, with its working.
  - written: >
      Obtain Chézy's formula from the Darcy–Weisbach equation, and so express $C$ in terms of $f$. Give the SI unit of
      $C$, and explain whether it is constant for a given pipe.
    marks: 4
    answer: |
      Divide the Darcy–Weisbach equation by $L$, and put $D = 4m$.

      $$i = \frac{f V^2}{ {{darcy: 8 | fanning: 2}} g m}$$

      Solve for the velocity.

      $$V = \sqrt{ {{darcy: 8 | fanning: 2}} g/f}\;\sqrt{m\,i}$$

      This is Chézy's formula, with

      $$C = \sqrt{ {{darcy: 8 | fanning: 2}} g/f}$$

      Since $f$ is a pure number, $C$ has the unit of $\sqrt{g}$, which is $\text{m}^{1/2}/\text{s}$.

      In general $f$ changes with the Reynolds number, so $C$ changes with the velocity. It is constant for a given pipe
      only in fully rough flow.
    scheme:
      - marks: 1
        for: $h_f/L$ is replaced by $i$ and $D$ by $4m$, or the two formulas for the loss are equated.
      - marks: 1
        for: >
          $C = \sqrt{ {{darcy: 8 | fanning: 2}} g/f}$.
      - marks: 1
        for: The unit is $\text{m}^{1/2}/\text{s}$.
      - marks: 1
        for: It varies with the Reynolds number as $f$ does, or is constant only in fully rough flow.
