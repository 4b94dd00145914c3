// Compiles the texts of a drawing.
import { InputError } from '../../common/errors.js';
import { setLabelText } from '../../figures/drawing/label-text.js';
import { GREEK_NAMES, symbolToTex } from '../../quantities/symbols.js';
import type { Text } from '../problem.js';
import type { Entry, SymbolTable } from '../symbol-table.js';
import { fillText, renamePlaceholders } from '../text.js';
import type { Label } from './schema.js';

/** The lines of one label. */
export type Caption = readonly Text[];

const looksLikeSymbol = (line: string): boolean =>
  /^[A-Za-z]$|^[A-Za-z]+(_[A-Za-z\d]+)+$/.test(line) || GREEK_NAMES.includes(line);

function canPrint(markdown: string): boolean {
  try {
    return Boolean(setLabelText(markdown));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export class Labeller {
  /**
   * @param aliases The problem's symbol for each name of a shared figure. A name with none has no label.
   * @param inSolution Whether steps are labelled with their values.
   */
  constructor(
    private readonly table: SymbolTable,
    private readonly inSolution: boolean,
    private readonly aliases: ReadonlyMap<string, string | undefined> = new Map(),
  ) {}

  compileCaption(label: Label | undefined): Caption {
    return [label ?? []].flat().flatMap((line) => this.compileLine(String(line)));
  }

  /** A line that is a symbol alone is printed with its value, as in `L = 2.4 m`, if the reader may know that. */
  compileLine(line: string): Text[] {
    const name = this.aliases.has(line) ? this.aliases.get(line) : line;
    if (!name) return [];
    const entry = this.table
      .listEntries()
      .find(({ symbol, role }) => symbol === name && role !== 'cell' && role !== 'constant');
    // The author of "oil" means the word, even if a number that decides the oil has that name.
    const isWord = /^[a-z]{3,}$/.test(line) && !looksLikeSymbol(line) && entry?.role !== 'words';
    if (entry && !isWord) return [this.nameSymbol(entry)];
    return [this.compileText(looksLikeSymbol(name) ? `$${symbolToTex(name)}$` : name)];
  }

  compileText(source: string): Text {
    const text = this.table.compileText(
      renamePlaceholders(source, (name) => this.findAlias(name)),
      this.inSolution,
    );
    setLabelText(fillText(text, () => ({ quantity: '1' })));
    return text;
  }

  private findAlias(name: string): string {
    const alias = this.aliases.has(name) ? this.aliases.get(name) : name;
    if (alias) return alias;
    throw new InputError(
      `{{${name}}} cannot be printed, because "with" gives it a formula.`,
      'Give it a symbol of the problem, or write your own "alt".',
    );
  }

  private nameSymbol({ symbol, tex, role }: Entry): Text {
    if (role === 'words' || role === 'word step') return this.compileText(`{{${symbol}}}`);
    const printed = `$${canPrint(`$${tex}$`) ? tex : symbolToTex(this.table.renaming.renameSymbol(symbol))}$`;
    const hasValue = role === 'given' || (role === 'step' && this.inSolution);
    return hasValue ? { source: `${printed} = {{${symbol}}}`, symbols: [symbol] } : { source: printed, symbols: [] };
  }
}
