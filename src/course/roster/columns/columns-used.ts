import { formatList } from '../../../core/common/words.js';
import { quoteCell } from '../../../io/tables/table.js';
import { type Column, ID_KINDS, NAME_KINDS } from './identity-columns.js';
import type { RosterColumns } from './roster-columns.js';

/**
 * Returns one sentence that says where the ids and the names came from, so that a wrong guess is seen before printing.
 */
export function describeColumns({ sources, main, spare }: RosterColumns): string {
  const [idColumn] = sources;
  const columns = [...main, ...spare];
  const names = columns.filter(({ kind }) => NAME_KINDS.includes(kind));
  if (!idColumn) return `The roster's names come from ${listColumns(names)}, and serve as ids.`;
  const otherIds = columns.filter(({ index, kind }) => index !== idColumn.index && ID_KINDS.includes(kind));
  const ofIds = `The roster's ids come from ${listColumns([idColumn])}`;
  const ofNames = names.length > 0 ? ` and its names from ${listColumns(names)}` : ', and no column of names was found';
  const ofOthers = otherIds.length > 0 ? `; answers can also be matched by ${listColumns(otherIds)}` : '';
  return `${ofIds}${ofNames}${ofOthers}.`;
}

function listColumns(columns: readonly Column[]): string {
  return formatList(columns.map(({ heading }) => quoteCell(heading)));
}
