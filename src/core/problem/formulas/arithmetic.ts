import { dropBinaryNoise } from '../../quantities/numbers.js';

/** One function of a pocket calculator. These are the only functions that a printed step may use. */
export interface Arithmetic {
  /** `same` takes any dimension and gives it back; `root` halves it. */
  readonly takes: 'pure' | 'angle' | 'same' | 'root';
  readonly gives?: 'angle';
  readonly arity?: 2;
  readonly run: (...values: number[]) => number;
  /** Its TeX name, where it is written as a name followed by its argument. */
  readonly tex?: string;
}

export const ARITHMETIC: ReadonlyMap<string, Arithmetic> = new Map<string, Arithmetic>([
  ['sqrt', { takes: 'root', run: Math.sqrt }],
  ['abs', { takes: 'same', run: Math.abs }],
  ['min', { takes: 'same', arity: 2, run: Math.min, tex: '\\min' }],
  ['max', { takes: 'same', arity: 2, run: Math.max, tex: '\\max' }],
  ['roundup', { takes: 'pure', run: (x) => Math.ceil(dropBinaryNoise(x)), tex: '\\operatorname{roundup}' }],
  ['rounddown', { takes: 'pure', run: (x) => Math.floor(dropBinaryNoise(x)), tex: '\\operatorname{rounddown}' }],
  ['log10', { takes: 'pure', run: Math.log10, tex: '\\log_{10}' }],
  ['ln', { takes: 'pure', run: Math.log, tex: '\\ln' }],
  ['exp', { takes: 'pure', run: Math.exp, tex: '\\exp' }],
  ['sin', { takes: 'angle', run: Math.sin, tex: '\\sin' }],
  ['cos', { takes: 'angle', run: Math.cos, tex: '\\cos' }],
  ['tan', { takes: 'angle', run: Math.tan, tex: '\\tan' }],
  ['asin', { takes: 'pure', gives: 'angle', run: Math.asin, tex: '\\sin^{-1}' }],
  ['acos', { takes: 'pure', gives: 'angle', run: Math.acos, tex: '\\cos^{-1}' }],
  ['atan', { takes: 'pure', gives: 'angle', run: Math.atan, tex: '\\tan^{-1}' }],
]);
