// Lines of water for the reference core, in SI units, with Darcy's friction factor.
import { surplusHead } from '../../src/core/physics/line.js';
import { findRoot } from '../../src/core/physics/roots.js';
import { circle } from '../../src/core/physics/sections.js';

export const surface = (z, p = 0) => ({ kind: 'end', z, p, alpha: 1 });
export const section = (bore, z = 0, p = 0) => ({ ...surface(z, p), section: circle(bore) });
export const jet = (bore) => section(bore);
export const pipe = (length, bore, f = 0.02) => ({ kind: 'pipe', length, section: circle(bore), wall: { f } });
export const fitting = (K) => ({ kind: 'fitting', K });
export const machine = (head) => ({ kind: 'machine', head });

export const lineAt = (Q, ...elements) => ({ Q, g: 9.81, rho: 1000, elements });
export const solvedLine = (...elements) =>
  lineAt(
    findRoot((Q) => surplusHead(lineAt(Q, ...elements))),
    ...elements,
  );
