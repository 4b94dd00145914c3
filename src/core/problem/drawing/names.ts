// The names that a drawing can use: the problem's symbols, and its own, which hide them.
import { InputError, suggestName } from '../../common/errors.js';
import { KnockOnError } from '../../common/faults.js';
import type { Point } from '../../figures/parts/geometry.js';
import type { SymbolTable } from '../symbol-table.js';
import { findDrawingScale, type Names, type Term } from './formula.js';
import type { Type, Value } from './functions.js';

/** The slot of `em`, the height of the lettering in the drawing's own units. */
export const EM_SLOT = 0;

export class DrawingNames implements Names {
  private readonly own = new Map<string, { readonly slot: number; readonly type?: Type }>([
    ['em', { slot: EM_SLOT, type: 'number' }],
  ]);
  private slots = EM_SLOT + 1;
  /** Whether any formula so far has used `em`. */
  usesEm = false;

  constructor(private readonly table: SymbolTable) {}

  /** Adds a name and returns its slot. A name with no type is one whose own formula has a fault. */
  declare(name: string, type?: Type): number {
    this.own.set(name, { slot: this.slots, type });
    return this.slots++;
  }

  bind<Result>(name: string, compile: () => Result): [Result, number] {
    const hidden = this.own.get(name);
    const slot = this.declare(name, 'number');
    try {
      return [compile(), slot];
    } finally {
      if (hidden) this.own.set(name, hidden);
      else this.own.delete(name);
    }
  }

  find(name: string): Term {
    const [head = '', member] = name.split('.');
    const own = this.own.get(head);
    if (!own) return this.findSymbol(name);
    const { slot, type } = own;
    if (!type) throw new KnockOnError();
    this.usesEm ||= slot === EM_SLOT;
    if (member === undefined) return { type, run: ({ slots }) => slots[slot] as Value };
    const axis = ['x', 'y'].indexOf(member);
    if (type !== 'point' || axis < 0)
      throw new InputError(`"${name}" has no meaning in the figure.`, 'A point has an x and a y, as in A.x.');
    return { type: 'number', run: ({ slots }) => (slots[slot] as Point)[axis] as number };
  }

  private findSymbol(name: string): Term {
    let entry: ReturnType<SymbolTable['get']>;
    try {
      entry = this.table.get(name);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const known = [...this.own.keys(), ...this.table.listEntries().map(({ symbol }) => symbol)];
      const cure = suggestName(name, known, 'Name it under "let", above the place where it is used.');
      throw new InputError(`"${name}" is neither a symbol of the problem nor a name of its figure.`, cure);
    }
    const { symbol, role, unit } = entry;
    if (role === 'words')
      throw new InputError(`"${name}" stands for words, not for a number.`, 'Use it only in a label.');
    const scale = findDrawingScale(unit);
    return { type: 'number', run: ({ values }) => (values.get(symbol) ?? Number.NaN) * scale };
  }
}
