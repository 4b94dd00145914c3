title: A choked converging nozzle
kind: concept
difficulty: 2
statement: |
  Air flows isentropically from a large tank through a converging nozzle. The back pressure is well below the critical
  pressure, and stays below it after each change that is described. All pressures are absolute.
choose: several
ask: Which of these statements are true?
true:
  - text: Lowering the back pressure leaves the mass flow rate unchanged.
    why: The exit is sonic, so the change cannot travel upstream into the nozzle.
    point: back
  - text: The Mach number at the exit is 1.
    why: A converging nozzle can take the air up to the speed of sound, and no further.
    point: Ma
  - text: The pressure in the exit plane is above the back pressure.
    why: It is the critical pressure. The rest of the expansion takes place outside.
    point: p
  - text: Doubling the tank's pressure, at the same temperature, doubles the mass flow rate.
    why: The density at the exit doubles, and the speed stays the same.
    point: tank
  - text: Warming the air in the tank, at the same pressure, lowers the mass flow rate.
    why: The density falls as $1/T_0$, and the speed rises only as $\sqrt{T_0}$.
    point: warm
  - text: The air at the exit is colder than that in the tank.
    why: Some of its enthalpy has become kinetic energy, so $T_e = T_0/1.2$.
    point: T
  - text: Raising the tank's pressure, at the same temperature, leaves the exit speed unchanged.
    why: The exit speed is the speed of sound there, which depends on the temperature and not on the pressure.
    point: speed
false:
  - text: Lowering the back pressure raises the mass flow rate.
    why: That holds until the nozzle chokes. After that, the back pressure has no effect on the flow inside.
    point: back
  - text: The flow in the exit plane is supersonic.
    why: A supersonic exit needs a diverging part after the throat.
    point: Ma
  - text: The pressure in the exit plane equals the back pressure.
    why: That holds for a subsonic jet. A choked jet leaves at the critical pressure.
    point: p
  - text: Doubling the tank's pressure, at the same temperature, leaves the mass flow rate unchanged.
    why: Choking fixes the Mach number at the exit. The density there doubles, and so does the mass flow rate.
    point: tank
  - text: Warming the air in the tank, at the same pressure, raises the mass flow rate.
    why: The jet is faster, but its density falls by more. The mass flow rate varies as $1/\sqrt{T_0}$.
    point: warm
  - text: The air at the exit is as warm as that in the tank, because no heat is lost.
    why: It is the stagnation temperature that is constant. The static temperature falls as the speed rises.
    point: T
  - text: Raising the tank's pressure, at the same temperature, raises the exit speed.
    why: The exit stays sonic at the same temperature, so its speed does not change.
    point: speed
  - text: The exit speed equals the speed of sound in the tank.
    why: It equals the speed of sound at the exit, where the air is colder.
    point: sound
