title: Units of fluid properties
kind: concept
difficulty: 1
choose: several
ask: Which of these statements about units are true?
true:
  - text: Specific weight can be given in N/m³.
    why: It is weight per unit volume, and weight is a force.
    point: weight
  - text: Specific volume can be given in m³/kg.
    why: It is volume per unit mass, the reciprocal of density.
    point: volume
  - text: Dynamic viscosity can be given in N s/m².
    why: It is a shear stress (N/m²) divided by a velocity gradient (1/s). This unit is the pascal second.
    point: dynamic
  - text: Kinematic viscosity can be given in m²/s.
    why: Dividing $\mu$, in kg/(m s), by $\rho$, in kg/m³, leaves m²/s.
    point: kinematic
  - text: Surface tension can be given in N/m or J/m².
    why: It is the force on each unit length of a line in the surface, and also the energy of each unit of area.
    point: tension
  - text: A viscosity of 1 poise is equal to 0.1 Pa s.
    why: The poise is 1 g/(cm s), which is 0.1 kg/(m s).
    point: dynamic
  - text: Bulk modulus has the same units as pressure.
    why: It is a rise in pressure divided by a fractional fall in volume, which is a pure number.
    point: modulus
  - text: A viscosity of 1 stokes equals 100 mm²/s.
    why: The stokes is 1 cm²/s, and a square centimetre is 100 mm².
    point: kinematic
  - text: Specific gravity is a pure number, with no units.
    why: It is the density of the substance divided by that of a reference, which for liquids is water.
    point: gravity
false:
  - text: Specific weight can be given in kg/m³.
    why: That is the unit of density. Specific weight is $\rho g$, a force per unit volume, in N/m³.
    point: weight
  - text: Specific volume can be given in kg/m³.
    why: That is the unit of density. Specific volume is its reciprocal, in m³/kg.
    point: volume
  - text: Dynamic viscosity can be given in Pa/s.
    why: >
      Stress is divided by a gradient in 1/s, so the second multiplies: Pa s.
    point: dynamic
  - text: Kinematic viscosity can be given in poise.
    why: The poise measures dynamic viscosity. Kinematic viscosity is given in stokes or m²/s.
    point: dynamic
  - text: Surface tension can be given in N/m² or Pa.
    why: Surface tension is a force per unit length, in N/m. It is not a stress.
    point: tension
  - text: A viscosity of 1 poise equals 10 Pa s.
    why: >
      The factor goes the other way: 10 poise make 1 Pa s.
    point: dynamic
  - text: Compressibility has the same units as pressure.
    why: Compressibility is a fractional change in volume per unit of pressure, in 1/Pa. Its reciprocal is in Pa.
    point: modulus
  - text: Specific gravity has the same units as density.
    why: It is a ratio of two densities, so it has no units.
    point: gravity
  - text: A viscosity of 1 stokes equals 0.01 m²/s.
    why: The stokes is 1 cm²/s, and a square centimetre is $10^{-4}$ m².
    point: kinematic
