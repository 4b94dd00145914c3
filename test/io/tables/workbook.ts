import { strToU8, zipSync } from 'fflate';

/** Text, or a number as the file stores it together with its format. */
type Cell = string | { stored: string; format?: keyof typeof STYLES; formula?: string };

interface Sheet {
  name?: string;
  hidden?: boolean;
  /** The cells, or their XML. */
  rows: Cell[][] | string;
}

const STYLES = { general: 0, '00000': 1, date: 2, percent: 3 };
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A small .xlsx file. Empty rows and cells are left out of it, as Excel leaves them out. */
export function workbook(...sheets: Sheet[]): Uint8Array {
  const each = (write: (sheet: Sheet, n: number) => string): string => sheets.map((s, i) => write(s, i + 1)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${each(
      ({ name = 'Sheet', hidden }, n) =>
        `<sheet name="${name}" sheetId="${n}"${hidden ? ' state="hidden"' : ''} r:id="rId${n}"/>`,
    )}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(
      (_, n) => `<Relationship Id="rId${n}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${n}.xml"/>`,
    )}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>
      <cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="9"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map(({ rows }, i) => [`xl/worksheets/sheet${i + 1}.xml`, sheetXml(rows)])),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

function sheetXml(rows: Sheet['rows']): string {
  const body =
    typeof rows === 'string'
      ? [rows]
      : rows.map((cells, i) => {
          const xml = cells.map((cell, column) => cellXml(cell, `${'ABCDEFGH'[column]}${i + 1}`)).join('');
          return xml && `<row r="${i + 1}">${xml}</row>`;
        });
  return `<worksheet ${MAIN}><sheetData>${body.join('')}</sheetData></worksheet>`;
}

function cellXml(cell: Cell, at: string): string {
  if (typeof cell === 'string') return cell && `<c r="${at}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  const formula = cell.formula ? `<f>${cell.formula}</f>` : '';
  return `<c r="${at}" s="${STYLES[cell.format ?? 'general']}">${formula}<v>${cell.stored}</v></c>`;
}
