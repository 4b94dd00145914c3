import { quoteCell, type Row } from '../../io/tables/table.js';
import { type Column, ID_KINDS, isCanvasExport, NAME_KINDS, readIdentityText } from './columns/identity-columns.js';

const SUMMARY =
  /^((overall|group|class|grand) )?(average|mean|median|totals?|subtotal|sum|count|summe|gesamt|mittelwert|moyenne|promedio|totale|jumlah|итого|合计)( (number of )?students)?[ :=(]*(\d[\d.,]*( \p{L}+)?\)?)?$/iu;

/**
 * Recognises the rows that exports and typists put among the students. The function it returns says what such a
 * row is, and nothing for a row that may be a student: one left out would have no paper.
 */
export function makeNonStudentFinder(header: Row, body: readonly Row[], columns: readonly Column[]) {
  const isUnheaded = header.line === 0;
  const canvas = isCanvasExport(header);
  const names = columns.filter(({ kind }) => NAME_KINDS.includes(kind));
  const ids = columns.filter(({ kind }) => kind === undefined || ID_KINDS.includes(kind));
  const texts = (row: Row, among: readonly Column[]): string[] =>
    among.map((column) => readIdentityText(row, column)).filter(Boolean);
  const filled = (row: Row): string[] => row.cells.filter(Boolean);
  const spaced = (row: Row): boolean => texts(row, ids).some((text) => text.includes(' '));
  const idsHaveSpaces = body.filter(spaced).length * 2 > body.length;
  const idsHaveDigits = body.filter((row) => /[\d@]/.test(texts(row, ids).join(''))).length * 2 > body.length;
  const headings = filled(header).join('\n');

  return (row: Row): string | undefined => {
    const [named, known] = [texts(row, names), texts(row, ids)];
    const [first = '', ...others] = filled(row);
    const anonymous = named.length + known.length === 0;

    if (filled(row).join('\n') === headings) return 'the headings again';
    if ([first, ...named, ...known].some((text) => /^points possible$/i.test(text))) return 'the "Points Possible" row';
    if (canvas && anonymous) return 'the posting row';
    if (canvas && /^(student,? test|test student)$/i.test(named.join(' '))) return "Canvas's test student";
    if (known.some((text) => text.endsWith('_previewuser'))) return "Blackboard's preview user";

    const label = [first, ...named, ...known].find((text) => SUMMARY.test(text));
    const labelOnly = [...named, ...known].every((text) => text === label || !/\p{L}/u.test(text));
    const surname = known.length > 0 && named.some((text) => /^(mean|sum|count)$/i.test(text));
    if (label && labelOnly && !surname) return `the "${label}" row`;

    if (isUnheaded && first.endsWith(':')) return 'a title';
    if (/^(#|\/\/) /.test(first)) return 'a comment';
    if (!/[\p{L}\p{N}]/u.test(row.cells.join(''))) return 'a ruled line';
    if (others.length > 0) return undefined;
    if (anonymous) return `only ${quoteCell(first)}`;
    // With no headings to stand above, a title of one word is known by being unlike the ids.
    if (isUnheaded && idsHaveDigits && named.length === 0 && !/[\d@]/.test(first)) return `only ${quoteCell(first)}`;
    const prose = named.length === 0 && spaced(row) && !idsHaveSpaces && /\p{L}{4}/u.test(first);
    return prose ? `only ${quoteCell(first)}` : undefined;
  };
}
