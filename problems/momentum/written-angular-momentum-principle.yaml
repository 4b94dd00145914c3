title: The moment of momentum equation
kind: written
difficulty: 1
ask:
  - written: >
      State in words the moment of momentum (angular momentum) principle for steady flow through a control volume. Name
      one device to which it is applied.
    marks: 2
    answer: |
      The net torque on the fluid about an axis equals the rate at which angular momentum about that axis flows out,
      less the rate at which it flows in. With one inlet, 1, and one outlet, 2,

      $$T = \dot{m}\,(r_2 V_{t2} - r_1 V_{t1})$$

      Here $r$ is the radius and $V_t$ is the tangential component of the absolute velocity. It gives the torque on a
      lawn sprinkler, on the impeller of a pump, or on the runner of a turbine.
    scheme:
      - marks: 1.5
        for: In words, the torque on the fluid equals the rate of outflow less the rate of inflow of angular momentum.
      - marks: 0.5
        for: A suitable device, such as a sprinkler, a pump or a turbine.
