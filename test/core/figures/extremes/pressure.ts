import { gaugedMachine } from '../../../../src/core/figures/kinds/pressure/gauged-machine.js';
import { gaugedVessel } from '../../../../src/core/figures/kinds/pressure/gauged-vessel.js';
import { layeredTank } from '../../../../src/core/figures/kinds/pressure/layered-tank.js';
import { loadedPiston } from '../../../../src/core/figures/kinds/pressure/loaded-piston.js';
import { pressureScale } from '../../../../src/core/figures/kinds/pressure/pressure-scale.js';
import { pushingCylinder } from '../../../../src/core/figures/kinds/pressure/pushing-cylinder.js';
import { shapedVessels } from '../../../../src/core/figures/kinds/pressure/shaped-vessels.js';
import { submergedSensor } from '../../../../src/core/figures/kinds/pressure/submerged-sensor.js';
import { vesselAtAltitudes } from '../../../../src/core/figures/kinds/pressure/vessel-at-altitudes.js';
import { combinations, given, LONG_NAME, unknown } from '../measures.js';

const atmosphere = given('p_atm', '101.3', 'kN/m^2');
const pressure = given('p_abs', 1250, 'kN/m^2');
const sg = given('S', '0.875');

const machines = combinations({ intake: ['pipe', 'air'], name: ['pump', LONG_NAME] }).map(({ intake, name }) =>
  gaugedMachine.draw({
    machine: name,
    intake,
    inlet: name,
    inletPressure: atmosphere,
    outlet: name,
    outletPressure: pressure,
    ratings:
      name === 'pump'
        ? undefined
        : [
            { name, pressure },
            { name: 'test pressure', pressure },
          ],
  }),
);

const bareVessel = {
  vessel: 'tank',
  gauge: undefined,
  pressure: undefined,
  atmosphere: undefined,
  cover: undefined,
  coverName: undefined,
  head: undefined,
  gaugeLiquid: undefined,
  sg: undefined,
  barometer: undefined,
  barometerReading: undefined,
  sgBarometer: undefined,
};
const dial = { gauge: 'absolute', pressure, atmosphere };
const barometer = { barometer: given('h_b', 760, 'mm'), sgBarometer: given('S_m', 13.6) };
const vessels = [
  bareVessel,
  { ...bareVessel, ...dial, vessel: LONG_NAME, cover: given('D', 400, 'mm'), coverName: 'inspection cover' },
  { ...bareVessel, ...dial, barometer: { si: 0.76 }, barometerReading: '760 mmHg' },
  ...[-2500, -20, 20, 2500].map((head) => ({
    ...bareVessel,
    ...barometer,
    ...(head > 0 ? dial : {}),
    head: given('h', head, 'mm'),
    gaugeLiquid: Math.abs(head) > 100 ? LONG_NAME : 'oil',
    sg,
  })),
].map((values) => gaugedVessel.draw(values));

const tanks = combinations({
  depths: [[0.2], [30], [0.1, 8], [8, 0.1], [1, 1, 1]],
  top: ['open', 'closed'],
}).map(({ depths, top }, index) => {
  const hasValve = depths.length === 1;
  return layeredTank.draw({
    top,
    pressure: atmosphere,
    layers: depths.map((depth, layer) => ({
      depth: given(`h_${layer + 1}`, depth, 'm'),
      liquid: index % 3 ? LONG_NAME : 'brine',
      sg,
      point: String(layer + 1),
    })),
    valve: hasValve ? given('z', top === 'open' ? 0.01 : (depths[0] * 0.9).toFixed(2), 'm') : undefined,
    valvePoint: hasValve ? 'A' : undefined,
    standpipe: hasValve ? undefined : unknown(given('H', top === 'open' ? 2 : 20, 'm')),
  });
});

const pistons = combinations({ load: ['weights', 'platform'], isKnown: [true, false] }).map(({ load, isKnown }) => {
  const bore = given('D', 1250, 'mm');
  return loadedPiston.draw({
    load,
    mass: given('m', 12500, 'kg'),
    area: isKnown ? given('A', 1250, 'cm^2') : undefined,
    bore: isKnown ? bore : unknown(bore),
    fluid: isKnown ? LONG_NAME : 'oil',
    pressure: isKnown ? pressure : undefined,
  });
});

const scales = [
  [1.5, 0.4],
  [0, 0.95, 1, 40],
].map((levels) =>
  pressureScale.draw({ points: levels.map((si, index) => ({ name: 'WXYZ'.charAt(index), level: { si } })) }),
);

const cylinders = [true, false].map((isKnown) =>
  pushingCylinder.draw({
    area: given('A', 1250, 'cm^2'),
    mass: given('m', 12500, 'kg'),
    acceleration: isKnown ? given('a', '12.5', 'm/s^2') : undefined,
    pressure: isKnown ? given('p', 1250, 'kPa') : undefined,
  }),
);

const shapes = [
  shapedVessels.draw({ vessels: [{ shape: 'narrowing', name: undefined }], depth: undefined, depthLabel: undefined }),
  shapedVessels.draw({
    vessels: (['widening', 'widening', 'straight'] as const).map((shape) => ({ shape, name: LONG_NAME })),
    depth: given('h', 1250, 'mm'),
    depthLabel: undefined,
  }),
];

const sensors = [true, false].map((isKnown) =>
  submergedSensor.draw({
    depth: isKnown ? given('h', 1250, 'm') : unknown(given('h', 4, 'm')),
    sensor: isKnown ? 'absolute pressure' : undefined,
    pressure,
    atmosphere: isKnown ? atmosphere : undefined,
    liquid: isKnown ? LONG_NAME : 'water',
    density: isKnown ? given('rho', 1025, 'kg/m^3') : undefined,
  }),
);

const altitudes = [1, 2, 3].map((count) =>
  vesselAtAltitudes.draw({
    vessel: count === 2 ? LONG_NAME : 'tank',
    sites: Array.from({ length: count }, () => ({
      place: count === 2 ? LONG_NAME : 'site',
      air: undefined,
      atmosphere: given('p_atm', 90, 'kPa'),
      gauge: 'vacuum',
      pressure,
    })),
  }),
);

export default {
  'gauged-machine': machines,
  'gauged-vessel': vessels,
  'layered-tank': tanks,
  'loaded-piston': pistons,
  'pressure-scale': scales,
  'pushing-cylinder': cylinders,
  'shaped-vessels': shapes,
  'submerged-sensor': sensors,
  'vessel-at-altitudes': altitudes,
};
