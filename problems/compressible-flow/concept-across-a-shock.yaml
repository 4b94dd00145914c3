title: What a normal shock changes
kind: concept
difficulty: 2
statement: |
  Air flows steadily through a normal shock that stands still in an insulated duct. Treat air as an ideal gas with
  constant specific heats.
choose: several
ask: Which of these statements about the air that crosses the shock are true?
true:
  - text: It leaves the shock at a subsonic speed.
    why: A normal shock takes a supersonic stream to a subsonic one.
    point: Ma
  - text: Its stagnation temperature stays the same.
    why: No heat or work is exchanged, so $c_p T + V^2/2$ is constant.
    point: T0
  - text: Its stagnation pressure falls.
    why: The entropy rises at a constant stagnation temperature, so the stagnation pressure falls.
    point: p0
  - text: Its static pressure rises.
    why: The stream loses momentum, which needs a higher pressure behind the shock.
    point: p
  - text: Its entropy rises, although no heat is added.
    why: Friction and conduction within the shock make it irreversible.
    point: s
  - text: Its static temperature rises.
    why: Some of its kinetic energy becomes enthalpy.
    point: T
  - text: Its density rises by the same factor as its speed falls.
    why: The area is the same on both sides, so $\rho V$ is constant.
    point: rho
  - text: The higher its Mach number before the shock, the lower its Mach number afterwards.
    why: From Mach numbers of 2 and 3, it leaves at 0.58 and 0.48.
    point: strong
false:
  - text: It leaves a weak shock at a supersonic speed.
    why: Behind a normal shock the flow is subsonic, however weak the shock is.
    point: Ma
  - text: Its stagnation temperature falls, because energy is lost.
    why: Energy is conserved, so the stagnation temperature is constant. It is the stagnation pressure that falls.
    point: T0
  - text: Its stagnation pressure stays the same.
    why: That would need an isentropic flow. A shock is irreversible.
    point: p0
  - text: Its static pressure falls.
    why: The static pressure rises. It is the stagnation pressure that falls.
    point: p
  - text: Its entropy stays the same, because no heat is added.
    why: An adiabatic flow is isentropic just when it is also reversible, and a shock is not.
    point: s
  - text: Its static temperature stays the same.
    why: The stagnation temperature stays the same. The air slows down, so its static temperature rises.
    point: T
  - text: Its speed stays the same, because the area does.
    why: It is $\rho V$ that stays the same. The density rises, so the speed falls.
    point: rho
  - text: The higher its Mach number before the shock, the higher its Mach number afterwards.
    why: A stronger shock leaves a lower Mach number behind it.
    point: strong
