title: Compressibility and bulk modulus
kind: concept
difficulty: 2
statement: |
  Liquid X has twice the bulk modulus $K$ of liquid Y. A sample of each is squeezed under a piston in a rigid cylinder,
  at constant temperature. The changes in volume are small, and each bulk modulus stays constant.
figure: { kind: compression, liquid: liquid X or Y }
choose: one
ask: Which one of these statements is true?
true:
  - text: For the same rise in pressure, X loses half the fraction of its volume that Y loses.
    why: The fractional fall in volume is the rise in pressure divided by $K$, so doubling $K$ halves it.
    point: compare
  - text: Y is twice as compressible as X.
    why: Compressibility is the reciprocal of bulk modulus.
    point: compare
  - text: To lose 0.1% of its volume, X needs twice the rise in pressure that Y needs.
    why: The rise needed is $K$ times the fractional fall in volume.
    point: compare
  - text: The density of each sample rises as it is squeezed.
    why: The same mass takes up a smaller volume.
    point: density
  - text: A sample of Y with twice the volume has the same bulk modulus.
    why: Bulk modulus belongs to the liquid. A sample twice as large loses twice the volume, but the same fraction.
    point: size
  - text: Doubling the rise in pressure on Y doubles the volume it loses.
    why: With $K$ constant, a small change in volume is proportional to the change in pressure.
    point: linear
false:
  - text: For the same rise in pressure, X loses twice the fraction of its volume that Y loses.
    why: A high bulk modulus means a stiff liquid. X loses half the fraction that Y does.
    point: compare
  - text: The compressibility of X is twice that of Y.
    why: Compressibility is $1/K$, so that of X is half that of Y.
    point: compare
  - text: The density of each sample is unchanged by squeezing.
    why: The mass is fixed and the volume falls, so the density rises a little. No liquid is perfectly incompressible.
    point: density
  - text: To lose 0.1% of its volume, X needs half the rise in pressure that Y needs.
    why: The rise needed is $K$ times the fractional fall in volume, so the stiffer liquid, X, needs twice as much.
    point: compare
  - text: A sample of Y with twice the volume has twice the bulk modulus.
    why: Bulk modulus is defined by the fractional change in volume, so it does not depend on the size of the sample.
    point: size
  - text: Doubling the absolute pressure on Y halves the volume that it takes up.
    why: That is Boyle's law, which is for gases. The volume of a liquid hardly changes.
    point: linear
  - text: It follows that X is twice as dense as Y.
    why: Bulk modulus tells how the density changes with pressure, not how large it is.
  - text: Each bulk modulus is negative, because each sample loses some volume.
    why: Bulk modulus is the rise in pressure divided by the fractional fall in volume, so it is positive.
