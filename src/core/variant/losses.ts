import { InputError } from '../common/errors.js';
import { formatCount } from '../common/words.js';
import { elementHeadLoss } from '../physics/line.js';
import type { Part } from '../problem/problem.js';
import { fillText } from '../problem/text.js';
import { orderOfMagnitude, roundToPower } from '../quantities/numbers.js';
import { parseUnit } from '../quantities/units.js';
import { makeFillings, type Worked } from './variant.js';

/** A table whose cells are Markdown. */
export interface Table {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Tabulates the head losses along a part's line, as the reference core finds them. The last row is the total. */
export function tabulateLosses({ losses, place }: Part, worked: Worked): Table | undefined {
  if (!losses) return undefined;
  const line = losses.line.run(worked.values);
  const unit = parseUnit(worked.problem.system === 'US' ? 'ft' : 'm');
  const heads = line.elements.flatMap(({ kind }, index) =>
    kind === 'end' || kind === 'machine' ? [] : [elementHeadLoss(line, index) / unit.factor],
  );
  if (heads.length !== losses.names.length) {
    throw new InputError(
      `The line has ${formatCount(heads.length, 'loss', 'losses')}, but "losses" has ${formatCount(losses.names.length, 'name')}.`,
      'Name each pipe, fitting and change of diameter, in order.',
      place,
    );
  }
  const total = heads.reduce((sum, head) => sum + head, 0);
  // The decimals are chosen to show four figures in the total, and two in the smallest loss that is not zero.
  const smallest = Math.min(total, ...heads.filter((head) => head > 0));
  const decimals = Math.min(6, Math.max(0, 3 - orderOfMagnitude(total), 1 - orderOfMagnitude(smallest)));
  const formatRow = (name: string, head: number): string[] => [
    name,
    roundToPower(head, -decimals).toFixed(decimals),
    total === 0 ? '–' : roundToPower((100 * head) / total, -1).toFixed(1),
  ];
  const names = losses.names.map((name) => fillText(name, makeFillings(worked)));
  return {
    headings: ['Loss', `Head (${unit.text})`, 'Share (%)'],
    rows: [...names.map((name, index) => formatRow(name, heads[index] as number)), formatRow('Total', total)],
  };
}
