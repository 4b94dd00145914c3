import { stringify } from 'csv-stringify/sync';
import { applyDecimalSeparator, type DecimalSeparator } from '../../core/quantities/numbers.js';
import { guardFormula } from './formula-guard.js';

/** Returns CSV that Excel opens as UTF-8, in which no text can run as a formula. Pass numbers as numbers. */
export function writeCsv(
  rows: (string | number)[][],
  { decimal = 'point', quoteAll = false }: { decimal?: DecimalSeparator; quoteAll?: boolean } = {},
): string {
  const cells = rows.map((row) =>
    row.map((cell) =>
      Number.isFinite(cell) ? applyDecimalSeparator(String(cell), decimal) : guardFormula(String(cell)),
    ),
  );
  const body = stringify(cells, {
    // A spreadsheet that writes decimal commas separates its columns with semicolons.
    delimiter: decimal === 'comma' ? ';' : ',',
    record_delimiter: '\r\n',
    // Whoever opens the file has to guess its separator, so every likely one is kept inside quotes.
    quoted_match: /[,;|\t\r\n]/,
    quoted: quoteAll,
    quoted_empty: quoteAll || undefined,
  });
  return `\ufeff${body}`;
}
