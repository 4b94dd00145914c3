// Compiles the lines with which a step sets out the law that it rests on, before any formula is solved.
import { InputError, suggestName } from '../common/errors.js';
import { formatList } from '../common/words.js';
import type { Text } from './problem.js';
import type { EnergyDefinition, StepDefinition } from './schema.js';
import type { SymbolTable } from './symbol-table.js';

export function compilePrincipleLine(line: NonNullable<StepDefinition['principle']>[number], table: SymbolTable): Text {
  return table.compileText(typeof line === 'string' ? line : `$${writeEnergyEquation(line)}$`, true);
}

/** Writes the energy equation between two points in TeX, as heads, with a stroke through each term that drops out. */
function writeEnergyEquation({ energy: points, strike = [], left, right }: EnergyDefinition): string {
  const sides = points.map(String).map((point) => {
    const subscript = point.length > 1 ? `\\mathrm{${point}}` : point;
    return new Map([
      [`p_${point}`, `\\frac{p_{${subscript}}}{\\rho g}`],
      [`V_${point}`, `\\frac{V_{${subscript}}^2}{2g}`],
      [`z_${point}`, `z_{${subscript}}`],
    ]);
  });
  const names = sides.flatMap((terms) => [...terms.keys()]);
  const stray = strike.find((name) => !names.includes(name));
  if (stray)
    throw new InputError(
      `This energy equation has no term "${stray}".`,
      suggestName(stray, names, `Its terms are ${formatList(names)}.`),
    );
  return sides
    .map((terms, index) => {
      const written = [...terms].map(([name, tex]) => (strike.includes(name) ? `\\cancel{${tex}}` : tex));
      const added = index === 0 ? left : right;
      return [...written, ...(added ? [added] : [])].join(' + ');
    })
    .join(' = ');
}
