import { elementHeadLoss } from '../../../src/core/physics/line.js';
import { circle } from '../../../src/core/physics/sections.js';
import { si as inSI, textbookCase } from '../../support/textbook.js';

const bore = (area) => `${Math.sqrt((4 * area) / Math.PI)} m`;

for (const [id, sign] of [
  ['jack-same-level', 0],
  ['jack-ram-below-plunger', -1],
  ['jack-ram-above-plunger', 1],
]) {
  textbookCase(id, ({ given, si, steps }) => ({
    W: steps('jack-load', { F: given.F, d: bore(si.a_small), D: bore(si.A_large), S: 1, y: `${sign * (si.h ?? 0)} m` })
      .W,
  }));
}

textbookCase('differential-oil-mercury-water', ({ given, steps }) => ({
  pB_minus_pA: steps('manometer-differential', {
    S_A: given.sg_A,
    S_B: given.sg_B,
    S_m: 13.6,
    h_1: given.h1,
    h_2: given.h2,
    h_3: given.h3,
  }).dp,
}));

textbookCase('venturi-water-mercury-gauge', ({ given, steps }) => {
  const { H, Q } = steps('venturi-discharge', {
    D: given.D,
    d: given.d,
    x: given.reading,
    S: 1,
    S_m: 13.6,
    C_d: given.Cd,
  });
  return { H, Q };
});

/** The problem gives the flow; the core gives the velocities and losses at that flow. */
function threePipes({ given, si, steps }, asked) {
  const each = (n) => [
    [`L_${n}`, given[`L${n}`]],
    [`D_${n}`, given[`D${n}`]],
    [`f_${n}`, given[`f${n}`]],
  ];
  const Q = inSI(
    steps('series-pipes-discharge', { H: given.H, K_c: 0.5, ...Object.fromEntries([1, 2, 3].flatMap(each)) })[asked],
  );
  const pipe = (n) => ({
    kind: 'pipe',
    length: si[`L${n}`],
    section: circle(si[`D${n}`]),
    wall: { f: 4 * si[`f${n}`] },
  });
  const elements = [
    { kind: 'fitting', K: 0.5 },
    pipe(1),
    { kind: 'contraction', K: 0.5 },
    pipe(2),
    { kind: 'enlargement' },
    pipe(3),
    { kind: 'fitting', K: 1 },
  ];
  const [h_entry, h_friction_1, h_contraction, h_friction_2, h_enlargement, h_friction_3, h_exit] = elements.map(
    (_, at) => elementHeadLoss({ Q, g: 9.81, rho: 1000, elements }, at),
  );
  const [V1, V2, V3] = [1, 2, 3].map((n) => Q / pipe(n).section.area);
  return [
    { Q, V1, V2, V3, h_friction_1, h_friction_2, h_friction_3 },
    { h_entry, h_contraction, h_enlargement, h_exit },
  ];
}

textbookCase('three-pipes-with-minor-losses', (found) => Object.assign(...threePipes(found, 'Q')));
textbookCase('three-pipes-friction-only', (found) => threePipes(found, 'Q_f')[0]);
