import { quoteCell, type Row } from '../../io/tables/table.js';
import { type Column, ID_KINDS, isCanvasExport, NAME_KINDS, readIdentityText } from './columns/identity-columns.js';

const SUMMARY =
  /^((overall|group|class|grand) )?(average|mean|median|totals?|subtotal|sum|count|summe|gesamt|mittelwert|moyenne|promedio|totale|jumlah|итого|合计)( (number of )?students)?[ :=(]*(\d[\d.,]*( \p{L}+)?\)?)?$/iu;

/**
 * Returns a function that recognises the rows which exports and typists put among the students, and says what each is.
 * It gives undefined for any row that may be a student, because a student who is left out would have no paper.
 */
export function makeNonStudentFinder(header: Row, body: readonly Row[], columns: readonly Column[]) {
  const isUnheaded = header.line === 0;
  const isCanvas = isCanvasExport(header);
  const names = columns.filter(({ kind }) => NAME_KINDS.includes(kind));
  const ids = columns.filter(({ kind }) => kind === undefined || ID_KINDS.includes(kind));
  const readTexts = (row: Row, among: readonly Column[]): string[] =>
    among.map((column) => readIdentityText(row, column)).filter(Boolean);
  const listFilledCells = (row: Row): string[] => row.cells.filter(Boolean);
  const hasSpacedId = (row: Row): boolean => readTexts(row, ids).some((text) => text.includes(' '));
  const idsHaveSpaces = body.filter(hasSpacedId).length * 2 > body.length;
  const idsHaveDigits = body.filter((row) => /[\d@]/.test(readTexts(row, ids).join(''))).length * 2 > body.length;
  const headings = listFilledCells(header).join('\n');

  return (row: Row): string | undefined => {
    const nameTexts = readTexts(row, names);
    const idTexts = readTexts(row, ids);
    const [first = '', ...others] = listFilledCells(row);
    const isAnonymous = nameTexts.length + idTexts.length === 0;

    if (listFilledCells(row).join('\n') === headings) return 'the headings again';
    if ([first, ...nameTexts, ...idTexts].some((text) => /^points possible$/i.test(text)))
      return 'the "Points Possible" row';
    if (isCanvas && isAnonymous) return 'the posting row';
    if (isCanvas && /^(student,? test|test student)$/i.test(nameTexts.join(' '))) return "Canvas's test student";
    if (idTexts.some((text) => text.endsWith('_previewuser'))) return "Blackboard's preview user";

    const label = [first, ...nameTexts, ...idTexts].find((text) => SUMMARY.test(text));
    const isLabelOnly = [...nameTexts, ...idTexts].every((text) => text === label || !/\p{L}/u.test(text));
    const mayBeSurname = idTexts.length > 0 && nameTexts.some((text) => /^(mean|sum|count)$/i.test(text));
    if (label && isLabelOnly && !mayBeSurname) return `the "${label}" row`;

    if (isUnheaded && first.endsWith(':')) return 'a title';
    if (/^(#|\/\/) /.test(first)) return 'a comment';
    if (!/[\p{L}\p{N}]/u.test(row.cells.join(''))) return 'a ruled line';
    if (others.length > 0) return undefined;
    if (isAnonymous) return `only ${quoteCell(first)}`;
    // In a list with no headings, a title of one word is recognised by being unlike the ids.
    if (isUnheaded && idsHaveDigits && nameTexts.length === 0 && !/[\d@]/.test(first))
      return `only ${quoteCell(first)}`;
    const isProse = nameTexts.length === 0 && hasSpacedId(row) && !idsHaveSpaces && /\p{L}{4}/u.test(first);
    return isProse ? `only ${quoteCell(first)}` : undefined;
  };
}
