import type { DecimalSeparator } from '../../../core/quantities/numbers.js';
import { readOds } from './read-ods.js';
import { readXlsx } from './read-xlsx.js';
import { unzipXmlParts } from './unzip.js';
import { explainPassword, type Sheet } from './workbook.js';

/** Reads .xlsx or .ods. The parts tell which, since not every program puts the type of an .ods first, as it should. */
export function readZippedWorkbook(bytes: Uint8Array, decimal: DecimalSeparator): Sheet[] {
  const parts = unzipXmlParts(bytes);
  if (parts.get('META-INF/manifest.xml')?.includes('encryption-data')) throw explainPassword();
  const openDocument = parts.get('content.xml');
  return openDocument ? readOds(openDocument.toString(), decimal) : readXlsx(parts, decimal);
}
