// This file writes the blank table that a class's answers are typed into.
import { applyDecimalSeparator, roundToPower } from '../../core/quantities/numbers.js';
import { writeCsv } from '../../io/tables/write-csv.js';
import { groupPartsById, type Key, type KeyPart, listPartIds } from '../key/key.js';
import { DEALT_CODE } from './sitters/version-cells.js';

export function formatBlankResponses(key: Key): string {
  const groups = groupPartsById(key);
  const headings = listPartIds(key).map((id) => formatPartHeading(id, groups.get(id) ?? [], key));
  const rows = key.papers.map(({ student, code, version }) => [
    student.id,
    student.name,
    code,
    ...(version ? [version] : []),
    ...headings.map(() => ''),
  ]);
  const paperHeadings = key.versionCount ? [DEALT_CODE, 'version'] : ['code'];
  return writeCsv([['id', 'name', ...paperHeadings, ...headings], ...rows], key.conventions);
}

/**
 * A written part's heading gives the marks that the paper shows, since those are what its marker goes by.
 * @param parts Every paper's part that has this id.
 */
function formatPartHeading(id: string, parts: readonly KeyPart[], { conventions }: Key): string {
  if (!parts.some(({ written }) => written)) return id;
  if (!parts.every(({ written }) => written)) return `${id} (answer or marks)`;
  const [most, other] = new Set(parts.map(({ marks, printedMarks = marks }) => roundToPower(printedMarks, -2)));
  if (other !== undefined) return `${id} (marks)`;
  return `${id} (marks out of ${applyDecimalSeparator(String(most), conventions.decimal ?? 'point')})`;
}
