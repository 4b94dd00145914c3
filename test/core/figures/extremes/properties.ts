import { compression } from '../../../../src/core/figures/kinds/properties/compression.js';
import { hydrometer } from '../../../../src/core/figures/kinds/properties/hydrometer.js';
import { shearedFilm } from '../../../../src/core/figures/kinds/properties/sheared-film.js';
import { springBalance } from '../../../../src/core/figures/kinds/properties/spring-balance.js';
import { viscometer } from '../../../../src/core/figures/kinds/properties/viscometer.js';
import { weighing } from '../../../../src/core/figures/kinds/properties/weighing.js';
import { combinations, given, LONG_NAME, unknown } from '../measures.js';

const NAMES = [undefined, 'oil', LONG_NAME];

const weighings = combinations({ vessel: ['cylinder', 'bulb'], fluid: NAMES }).map(({ vessel, fluid }, index) =>
  weighing.draw({
    vessel,
    fluid,
    volume: given('V', 2500, 'cm³'),
    empty: index % 2 ? undefined : given('m_0', 340, 'g'),
    full: index % 3 ? given('m_1', 1180.25, 'g') : unknown(given('m', 2, 'g')),
  }),
);

const springBalances = combinations({ V: [0.1, 200], liquid: NAMES }).map(({ V, liquid }) =>
  springBalance.draw({ volume: given('V', V, 'L'), weight: given('W', 9 * V, 'N'), liquid }),
);

const hydrometers = combinations({ liquid: NAMES, V: [0, 5000] }).map(({ liquid, V }, index) =>
  hydrometer.draw({
    sg: given('S', index % 3 ? 0.615 : 13.6),
    volume: V ? given('V', V, 'L') : undefined,
    liquid,
  }),
);

const compressions = combinations({ isLoaded: [false, true], isGauged: [false, true], liquid: ['', LONG_NAME] }).map(
  ({ isLoaded, isGauged, liquid }) =>
    compression.draw({
      bore: isLoaded ? given('D', 200, 'mm') : undefined,
      length: isLoaded ? given('L', 1800, 'mm') : undefined,
      load: isLoaded ? given('F', 400, 'kN') : undefined,
      travel: isLoaded ? unknown(given('x', 12, 'mm')) : undefined,
      modulus: isLoaded ? given('K', 1.85, 'GPa') : undefined,
      volume: isGauged ? given('V', 4.95, 'L') : undefined,
      initialPressure: isGauged ? given('p_1', 5.5, 'MPa') : undefined,
      finalPressure: isGauged ? given('p_2', 21.5, 'MPa') : undefined,
      volumeLost: isGauged ? given('dV', 45.5, 'cm³') : undefined,
      liquid,
    }),
);

const films = combinations({ profile: [undefined, 'linear'], liquid: NAMES }).map(({ profile, liquid }) =>
  shearedFilm.draw({
    profile,
    liquid,
    speed: liquid ? given('U', 1.15, 'm/s') : undefined,
    thickness: liquid ? given('y', 0.05, 'mm') : undefined,
    plate: liquid === LONG_NAME ? 'table of a large grinding machine' : undefined,
    bed: liquid === LONG_NAME ? 'bed of a large grinding machine' : undefined,
    viscosity: liquid === LONG_NAME ? given('mu', 0.405, 'Pa·s') : undefined,
    kinematicViscosity: liquid ? given('nu', 4.45, 'stokes') : undefined,
    sg: liquid ? given('S', 0.915) : undefined,
  }),
);

const viscometers = NAMES.map((liquid) =>
  viscometer.draw({
    viscosity: liquid ? given('mu', 12.25, 'poise') : unknown(given('mu', 1, 'poise')),
    sg: liquid ? given('S', 1.235) : undefined,
    liquid,
  }),
);

export default {
  weighing: weighings,
  'spring-balance': springBalances,
  hydrometer: hydrometers,
  compression: compressions,
  'sheared-film': films,
  viscometer: viscometers,
};
