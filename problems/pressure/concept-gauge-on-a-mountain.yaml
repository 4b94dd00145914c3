title: A sealed tank taken up a mountain
kind: concept
difficulty: 2
statement: |
  A rigid, sealed tank of air has a dial that shows gauge pressure. At sea level, where the atmosphere is at 100 kPa,
  this gauge reads 50 kPa. The tank is taken up a mountain, where the atmosphere is at 70 kPa. Its temperature does not
  change.
figure:
  kind: vessel-at-altitudes
  vessel: sealed tank
  sites:
    - { place: sea level, air: atmosphere at 100 kPa, gauge: gauge reads 50 kPa }
    - { place: mountain, air: atmosphere at 70 kPa, gauge: reading not given }
choose: one
ask: Which one of these statements is true?
true:
  - text: On the mountain, the gauge on the sealed tank reads 80 kPa.
    why: The air inside is still at 150 kPa absolute, which is 80 kPa above the local atmosphere.
    point: reading
  - text: On the mountain, the air in the sealed tank is at 150 kPa absolute.
    why: Its mass, volume and temperature are unchanged, so it keeps the absolute pressure that it had at sea level.
    point: absolute
  - text: If the tank is left open on the mountain, the gauge settles at zero.
    why: Inside and outside are then at the same pressure, and a gauge reads the difference.
    point: vented
  - text: The net outward push on each part of the sealed tank grows during the climb.
    why: The pressure inside stays the same while the pressure outside falls.
    point: reading
  - text: If it is vented on the mountain, sealed and brought down, the tank holds a vacuum of 30 kPa.
    why: It holds air at 70 kPa absolute, which is 30 kPa below the atmosphere at sea level.
    point: return
  - text: A barometer standing beside the tank on the mountain reads 70 kPa.
    why: A barometer compares the air with a vacuum, so it shows the absolute pressure of the local atmosphere.
    point: barometer
  - text: The air in the sealed tank keeps its density during the climb.
    why: The tank is rigid and sealed, so the same mass fills the same volume.
    point: density
false:
  - text: A barometer standing beside the tank on the mountain reads zero.
    why: The open air is at zero gauge pressure, but a barometer shows its absolute pressure, which is 70 kPa.
    point: barometer
  - text: On the mountain, the gauge on the sealed tank reads 20 kPa.
    why: The outside pressure has fallen by 30 kPa, so the difference that the gauge reads rises by 30 kPa.
    point: reading
  - text: On the mountain, the gauge on the sealed tank still reads 50 kPa.
    why: A gauge compares the tank with the air around it, and that has changed. It reads 80 kPa.
    point: reading
  - text: On the mountain, the air in the sealed tank is at 120 kPa absolute.
    why: This adds the new atmosphere to the old reading. The trapped air stays at 150 kPa absolute.
    point: absolute
  - text: At sea level, before the climb, the air in the tank is at 50 kPa absolute.
    why: The reading is a gauge pressure. Adding the atmosphere gives 150 kPa absolute.
    point: absolute
  - text: If the tank is left open on the mountain, the gauge settles at 70 kPa.
    why: That is the absolute pressure. The gauge reads the excess over the local atmosphere, and there is none.
    point: vented
  - text: The net outward push on each part of the sealed tank is unchanged by the climb.
    why: The push from inside is unchanged, but the atmosphere pushes inwards less, so the net push grows.
    point: reading
  - text: If it is vented on the mountain, sealed and brought down, the tank holds a vacuum of 70 kPa.
    why: It holds air at 70 kPa absolute. The vacuum is the shortfall from 100 kPa, which is 30 kPa.
    point: return
  - text: The air in the sealed tank becomes less dense during the climb.
    why: The air outside is thinner, but the tank is rigid and sealed, so the same mass fills the same volume.
    point: density
