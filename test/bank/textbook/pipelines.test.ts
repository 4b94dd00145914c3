import { gradeLines } from '../../../src/core/physics/grade-lines.js';
import { elementHeadLoss, surplusHead } from '../../../src/core/physics/line.js';
import { findRoot } from '../../../src/core/physics/roots.js';
import { circle } from '../../../src/core/physics/sections.js';
import { fitting, jet, lineAt, pipe, surface } from '../../support/lines.js';
import { si as inSI, textbookCase } from '../../support/textbook.js';

const ENLARGEMENT = { kind: 'enlargement' };
const contraction = (Cc) => ({ kind: 'contraction', K: (1 / Cc - 1) ** 2 });

const twoPipes = ({ L1, L2, D1, D2, f, f1 = f, f2 = f }) => ({ L_1: L1, L_2: L2, D_1: D1, D_2: D2, f_1: f1, f_2: f2 });
/** These cases state Fanning's factor, and the core takes Darcy's. */
const pipesOf = (si) => [1, 2].map((n) => pipe(si[`L${n}`], si[`D${n}`], 4 * (si[`f${n}`] ?? si.f)));
const speed = (Q, bore) => Q / circle(bore).area;

/** The core's loss in each element at the flow that the problem found, under the case's own names. */
function lossesAt(Q, elements) {
  const line = lineAt(Q, ...Object.values(elements));
  return Object.fromEntries(Object.keys(elements).map((name, at) => [name, elementHeadLoss(line, at)]));
}

function lossesInTwoPipes(Q, si, change) {
  const [h_friction_1, h_friction_2] = pipesOf(si);
  return lossesAt(Q, { h_entry: fitting(0.5), h_friction_1, ...change, h_friction_2, h_exit: fitting(1) });
}

textbookCase('reservoir-single-pipe-to-air', ({ given, si, steps }) => {
  const { Q, V } = steps('pipeline-to-atmosphere', given);
  const elements = { h_entry: fitting(0.5), h_friction_1: pipe(si.L, si.D, 4 * si.f), h_exit: fitting(1) };
  return { Q, V1: V, ...lossesAt(inSI(Q), elements) };
});

textbookCase('series-head-for-flow-to-air', ({ given, si, steps }) => {
  const { H, V_1, V_2, h_i, h_e, h_j } = steps('pipeline-head-required', { Q: `${si.Q} m^3/s`, ...twoPipes(given) });
  const { h_friction_1, h_friction_2 } = lossesInTwoPipes(si.Q, si, {});
  return { H, V1: V_1, V2: V_2, h_entry: h_i, h_enlargement: h_e, h_exit: h_j, h_friction_1, h_friction_2 };
});

textbookCase('two-reservoirs-enlargement', ({ given, si, steps }) => {
  const { Q, V_1, h_e } = steps('two-pipes-enlargement', { H: given.H, ...twoPipes(given) });
  const losses = lossesInTwoPipes(inSI(Q), si, {});
  return {
    ...losses,
    Q,
    V1: V_1,
    V2: speed(inSI(Q), si.D2),
    h_enlargement: h_e,
    K_entry_on_V2: losses.h_entry / losses.h_exit,
    K_friction_1_on_V2: losses.h_friction_1 / losses.h_exit,
    K_enlargement_on_V2: inSI(h_e) / losses.h_exit,
  };
});

textbookCase('tank-enlargement-to-air', ({ given: { H, L1, L2, D1, D2, f }, si, steps }) => {
  const found = steps('grade-lines', { H, L_1: L1, L_2: L2, D_1: D1, D_2: D2, f });
  const Q = inSI(found.V_1) * circle(si.D1).area;
  const [first, second] = pipesOf(si);
  const { reaches } = gradeLines(lineAt(Q, surface(si.H), fitting(0.5), first, ENLARGEMENT, second, jet(si.D2)));
  return {
    ...lossesInTwoPipes(Q, si, { h_enlargement: ENLARGEMENT }),
    Q,
    V1: found.V_1,
    V2: speed(Q, si.D2),
    egl_after_entry: found.EGL_A,
    hgl_after_entry: found.HGL_A,
    egl_before_step: found.EGL_B,
    hgl_before_step: found.HGL_B,
    egl_after_step: found.EGL_C,
    hgl_after_step: found.HGL_C,
    egl_outlet: reaches[1].outlet.energy,
  };
});

textbookCase('two-reservoirs-contraction', ({ given, si, steps }) => {
  const { Q, V_2 } = steps('two-pipes-contraction', { H: given.H, C_c: given.Cc, ...twoPipes(given) });
  const losses = lossesInTwoPipes(inSI(Q), si, { h_contraction: contraction(si.Cc) });
  return { Q, V1: speed(inSI(Q), si.D1), V2: V_2, ...losses };
});

// No problem leaves out both the entry and the exit, so this case goes through the core.
textbookCase('two-tanks-contraction-head', ({ si }) => {
  const [h_friction_1, h_friction_2] = pipesOf(si);
  const elements = { h_friction_1, h_contraction: contraction(si.Cc), h_friction_2 };
  const H = findRoot((z) => surplusHead(lineAt(si.Q, surface(z), ...Object.values(elements), surface(0))));
  return { H, V1: speed(si.Q, si.D1), V2: speed(si.Q, si.D2), ...lossesAt(si.Q, elements) };
});

textbookCase('pressurised-tank-turbine', ({ given, si, steps }) => {
  const { V, Q } = steps('pipeline-with-machine', {
    // The problem's water is 1000 kg/m³, so it is given the pressure that has the same head.
    p_0: `${(si.p_tank * 1000) / si.rho} Pa`,
    z: given.z,
    h_t: given.h_turbine,
    L_1: `${si.L / 2} m`,
    L_2: `${si.L / 2} m`,
    D: given.D,
    f: given.f,
    K_i: 0,
    K_v: given.K_total,
  });
  return { V, Q };
});
