title: Density, specific weight and specific gravity
kind: concept
difficulty: 1
statement: |
  A sealed, rigid can is full of an oil of specific gravity 0.8. Its temperature does not change. Take the density of
  water as 1000 kg/m³.
choose: one
ask: Which one of these statements about the oil is true?
true:
  - text: On the Moon, its density would be the same as on Earth.
    why: Density is mass per unit volume, and neither depends on gravity.
    point: moon-density
  - text: On the Moon, its specific weight would be less than on Earth.
    why: Specific weight is $\rho g$, and $g$ is smaller on the Moon.
    point: moon-weight
  - text: One cubic metre of it has a mass of 800 kg.
    why: Its density is 0.8 times that of water, and so is 800 kg/m³.
    point: value
  - text: Its specific volume is greater than that of water.
    why: Specific volume is $1/\rho$, so the less dense liquid has the greater value.
    point: volume
  - text: Its specific gravity is also 0.8 in US customary units.
    why: Specific gravity is a ratio of two densities, so the units cancel.
    point: units
  - text: On Earth, its specific weight is 0.8 times that of water.
    why: Both specific weights are $\rho g$ with the same $g$, so they are in the ratio of the densities.
    point: value
false:
  - text: On the Moon, its density would be less than on Earth.
    why: The oil would weigh less, but its mass and volume would not change.
    point: moon-density
  - text: On the Moon, its specific weight would be the same as on Earth.
    why: Specific weight is weight per unit volume, $\rho g$, so it falls with $g$.
    point: moon-weight
  - text: One cubic metre of it has a mass of 0.8 kg.
    why: Specific gravity is not density. The density is 0.8 times that of water, or 800 kg/m³.
    point: value
  - text: Its specific volume is 0.8 times that of water.
    why: >
      The oil is less dense, so a kilogram takes up more room: 1.25 litres against 1 litre.
    point: volume
  - text: Its specific gravity has another value in US customary units.
    why: A ratio of two densities has no units, so it is 0.8 in every system.
    point: units
  - text: On Earth, its specific weight has a value of 800 N/m³.
    why: The density is 800 kg/m³. Multiply by $g$ to get the specific weight, about 7850 N/m³.
    point: value
  - text: Its density, like its specific gravity, has no units.
    why: Specific gravity is a ratio of two densities. Density itself is a mass per unit volume, here 800 kg/m³.
    point: units
  - text: On the Moon, its specific gravity would be less than 0.8.
    why: Despite its name, specific gravity is a ratio of densities and does not depend on $g$.
    point: moon-density
