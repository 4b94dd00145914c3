title: What a fluid is
kind: concept
difficulty: 1
choose: one
ask: >
  Which one of these statements about fluids is true? Consider only ordinary (Newtonian) fluids, such as water, oil and
  air.
true:
  - text: A fluid keeps deforming under any shear stress, however small.
    why: This is what defines a fluid. A smaller stress makes it deform more slowly, but does not let it stop.
    point: small-shear
  - text: A fluid at rest carries only normal stress, and no shear stress.
    why: Any shear stress would set the fluid moving, so at rest only pressure remains.
    point: at-rest
  - text: Gases and liquids both count as fluids.
    why: Both go on deforming for as long as a shear stress acts, which is the test of a fluid.
    point: gases
  - text: The shear stress in a fluid depends on how fast it is being deformed.
    why: A fluid resists the rate of shear strain. An elastic solid resists the strain itself.
    point: rate
  - text: A fluid stays deformed after a shear stress is taken away.
    why: A fluid has no preferred shape to return to, unlike an elastic solid.
    point: recovery
  - text: A fluid touching a fixed wall is at rest there, even if the wall is polished.
    why: This is the no-slip condition. It holds on smooth and rough walls alike.
    point: wall
false:
  - text: A fluid starts to flow only when the shear stress passes a certain value.
    why: An ordinary fluid has no such threshold. The smallest shear stress makes it flow.
    point: small-shear
  - text: A thick oil at rest carries more shear stress than water at rest.
    why: Neither carries any. Viscosity produces shear stress only while layers slide over each other.
    point: at-rest
  - text: A substance must have a fixed volume to count as a fluid.
    why: A gas has no fixed volume and is a fluid. The test is how the substance responds to shear.
    point: gases
  - text: The shear stress in a fluid depends on how far it has been deformed.
    why: That describes an elastic solid. In a fluid the stress depends on the rate of deformation.
    point: rate
  - text: A fluid springs back to its first shape when a shear stress is taken away.
    why: Springing back is elastic behaviour. A fluid stops deforming and stays as it is.
    point: recovery
  - text: A fluid offers no resistance to being sheared.
    why: A real fluid resists through its viscosity. It cannot stop the shearing, but it limits the rate.
    point: rate
  - text: A fluid at rest cannot carry stress of any kind.
    why: Pressure is a compressive stress, and a fluid at rest carries it. It is shear that it cannot carry.
    point: at-rest
  - text: A fluid slides freely along a fixed wall if the wall is polished.
    why: The fluid touching a wall moves with the wall, however smooth it is. This is the no-slip condition.
    point: wall
  - text: A very thick oil stays at rest under a small, steady shear stress.
    why: A Newtonian oil flows under any shear stress. Its viscosity only sets how fast.
    point: small-shear
