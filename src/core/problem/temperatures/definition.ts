// Finds the units and the formulas in a problem's data, before it is compiled. Whatever cannot be read is passed over,
// since the compiler will report it.
import { unlessFaulty } from '../../common/errors.js';
import { parseUnit, type Unit } from '../../quantities/units.js';
import { parseFormula } from '../formulas/parse.js';
import { respellFormula } from '../formulas/respell.js';
import type { Expression } from '../formulas/syntax.js';
import { matchName } from '../names.js';
import type { NumericDefinition } from '../schema.js';

/** A given, a column of readings, a step, or a quantity of a step's trials. */
export interface Declared {
  readonly symbol: string;
  readonly path: readonly string[];
  readonly fields: { unit?: string; tex?: string; is?: string | number; solve?: string; numbersIn?: string[] };
}

/** Matches a number with a unit in a formula, and captures the two. */
export const LITERAL = /(?<![\w.])(\d+\.?\d*(?:e[-+]?\d+)?) ?\[([^\]]*)\]/gi;

const PROSE = new Set('title statement why note principle text say written answer means because alt tex'.split(' '));

/** Lists what the problem declares, in the order in which it is worked out. */
export function listDeclared({ given, steps }: NumericDefinition): Declared[] {
  return [
    ...Object.entries(given).flatMap(([symbol, fields]) => [
      { symbol, path: ['given', symbol], fields },
      ...Object.entries(fields?.columns ?? {}).map(([name, column]) => ({
        symbol: name,
        path: ['given', symbol, 'columns', name],
        fields: column,
      })),
    ]),
    ...Object.entries(steps).flatMap(([symbol, step]) => [
      { symbol, path: ['steps', symbol], fields: step },
      ...Object.entries(step?.repeat ?? {}).map(([name, fields]) => ({
        symbol: name,
        path: ['steps', symbol, 'repeat', name],
        fields,
      })),
    ]),
  ].filter(({ fields }) => fields);
}

export function tryUnit(written: unknown): Unit | undefined {
  return typeof written === 'string' ? unlessFaulty(() => parseUnit(written)) : undefined;
}

export function tryFormula(source: unknown): Expression | undefined {
  return typeof source === 'string' ? unlessFaulty(() => parseFormula(source)) : undefined;
}

const BARE_TEMPERATURE = /\d\s*(?:K|(?:°|deg)[CFR])\b/;

/** Writes `5 °C` in a formula as `5 [°C]`, which is the one form that the rules for temperatures look for. */
export function bracketTemperatures(definition: NumericDefinition): void {
  const declared = listDeclared(definition);
  const symbols = ['g', 'pi', 'rho_w', ...declared.map(({ symbol }) => symbol)];
  const bracket = (text: string): string =>
    (BARE_TEMPERATURE.test(text) && unlessFaulty(() => respellFormula(text, (typed) => matchName(typed, symbols)))) ||
    text;
  const { mistakes = [], alternatives = [] } = definition;
  for (const fields of [...declared.map((each) => each.fields), ...mistakes, ...alternatives] as Declared['fields'][])
    for (const name of ['is', 'solve'] as const) {
      const formula = fields?.[name];
      if (typeof formula === 'string') fields[name] = bracket(formula);
    }
  rewriteTexts({ require: definition.require }, bracket);
}

/** Formulas may write T1 for T_1, so names are compared without their underscores. */
export function foldName(symbol: string): string {
  return symbol.replaceAll('_', '');
}

/** Replaces each text of the data that is not prose. `isUnit` says whether it is a unit, and not a formula. */
export function rewriteTexts(data: object, rewrite: (text: string, isUnit: boolean) => string, inUnits = false): void {
  const fields = data as Record<string, unknown>;
  for (const [name, value] of Object.entries(fields)) {
    if (PROSE.has(name) || name === 'edits') continue;
    if (typeof value === 'string') fields[name] = rewrite(value, inUnits || name === 'unit');
    else if (value && typeof value === 'object') rewriteTexts(value, rewrite, name === 'units');
  }
}
