import type { Friction } from './problem.js';

/** The friction laws in TeX, as each convention writes them. A text prints one with `{{law colebrook}}`. */
export const LAWS = {
  headLoss: {
    darcy: String.raw`h_f = f\,\dfrac{L}{D}\,\dfrac{V^2}{2g}`,
    fanning: String.raw`h_f = 4f\,\dfrac{L}{D}\,\dfrac{V^2}{2g}`,
  },
  laminar: {
    darcy: String.raw`f = 64/\mathrm{Re}`,
    fanning: String.raw`f = 16/\mathrm{Re}`,
  },
  blasius: {
    darcy: String.raw`f = 0.316/\mathrm{Re}^{0.25}`,
    fanning: String.raw`f = 0.079/\mathrm{Re}^{0.25}`,
  },
  colebrook: {
    darcy: String.raw`\dfrac{1}{\sqrt{f}} = -2\log_{10}\left(\dfrac{\varepsilon/D}{3.7} + \dfrac{2.51}{\mathrm{Re}\sqrt{f}}\right)`,
    fanning: String.raw`\dfrac{1}{\sqrt{f}} = -4\log_{10}\left(\dfrac{\varepsilon/D}{3.7} + \dfrac{1.255}{\mathrm{Re}\sqrt{f}}\right)`,
  },
  haaland: {
    darcy: String.raw`\dfrac{1}{\sqrt{f}} = -1.8\log_{10}\left[\left(\dfrac{\varepsilon/D}{3.7}\right)^{1.11} + \dfrac{6.9}{\mathrm{Re}}\right]`,
    fanning: String.raw`\dfrac{1}{\sqrt{f}} = -3.6\log_{10}\left[\left(\dfrac{\varepsilon/D}{3.7}\right)^{1.11} + \dfrac{6.9}{\mathrm{Re}}\right]`,
  },
} as const satisfies Record<string, Record<Friction, string>>;
