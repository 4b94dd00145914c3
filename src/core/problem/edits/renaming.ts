// Prints a problem's symbols under other names. Formulas, random streams and derived slips keep the problem's own names,
// so a renaming changes no number and no mark.
import { symbolToTex } from '../../quantities/symbols.js';
import type { Named } from '../problem.js';
import { MATHS } from '../text.js';
import { identifySymbol, replaceTexSymbols } from './tex-symbols.js';

export class Renaming {
  private readonly byName: ReadonlyMap<string, string>;
  /** The new names, by the TeX that they replace. */
  private readonly byTex = new Map<string | undefined, string>();

  /** @param findOwnTex Gives the TeX of a symbol that is not printed as its name is spelt. */
  constructor(symbols: Readonly<Record<string, string>> = {}, findOwnTex?: (symbol: string) => string | undefined) {
    this.byName = new Map(Object.entries(symbols));
    for (const [symbol, name] of this.byName) {
      const ownTex = findOwnTex?.(symbol);
      const printed = identifySymbol(ownTex ?? symbolToTex(symbol));
      if (printed && !(ownTex && this.byTex.has(printed))) this.byTex.set(printed, name);
    }
  }

  /** Returns the name under which a symbol is printed. */
  renameSymbol(symbol: string): string {
    if (this.byName.size === 0) return symbol;
    return this.byName.get(symbol) ?? this.byTex.get(identifySymbol(symbolToTex(symbol))) ?? symbol;
  }

  renameNamed<Item extends Named>(named: Item): Item {
    if (this.byName.size === 0) return named;
    const name = this.byName.get(named.symbol);
    return { ...named, tex: name ? symbolToTex(name) : this.renameInTex(named.tex) };
  }

  renameInText(markdown: string): string {
    if (this.byName.size === 0) return markdown;
    return markdown
      .split(MATHS)
      .map((piece, index) => (index % 2 ? this.renameInTex(piece) : piece))
      .join('');
  }

  private renameInTex(tex: string): string {
    return replaceTexSymbols(tex, (symbol) => {
      const name = this.byTex.get(symbol);
      return name && symbolToTex(name);
    });
  }
}
