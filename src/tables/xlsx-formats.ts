const PERCENT_BUILT_INS = { 9: '0%', 10: '0.00%' };
const NUMBER_CELL =
  /(<(?:\w+:)?c\s[^>]*(?<!\/)>)(\s*(?:<(?:\w+:)?f\b[^>]*(?:\/>|>[^<]*<\/[^>]*>))?\s*<(?:\w+:)?v>)([^<]+)/g;

/**
 * Two number formats change what a cell means: 00000 shows 123 as the id 00123, and 0% shows 0.85 as the 85% that
 * was typed. The workbook library hides formats but passes a number's text through, so they are applied to the XML.
 */
export function withFormatsApplied(parts: Record<string, string>): Record<string, string> {
  const formats = formatsByStyle(parts['xl/styles.xml'] ?? '');
  const applied = (sheet: string): string =>
    sheet.replace(NUMBER_CELL, (whole, tag: string, between: string, stored: string) => {
      if ((attribute(tag, 't') ?? 'n') !== 'n') return whole;
      return tag + between + shown(stored, formats[Number(attribute(tag, 's') ?? 0)] ?? '');
    });
  return Object.fromEntries(
    Object.entries(parts).map(([name, xml]) => [name, name.startsWith('xl/worksheets/') ? applied(xml) : xml]),
  );
}

function shown(stored: string, format: string): string {
  const value = Number(stored);
  const [positive = ''] = format.split(';');
  if (/^0{2,}$/.test(positive) && Number.isSafeInteger(value) && value >= 0) {
    return String(value).padStart(positive.length, '0');
  }
  if (/^[#0.,]+(\\? )?%$/.test(positive)) return `${Number((value * 100).toPrecision(15))}%`;
  return stored;
}

function formatsByStyle(styles: string): (string | undefined)[] {
  const codes = new Map<string | undefined, string | undefined>(Object.entries(PERCENT_BUILT_INS));
  for (const tag of tags(styles, 'numFmt')) codes.set(attribute(tag, 'numFmtId'), attribute(tag, 'formatCode'));
  const [, cellStyles = ''] = styles.split(/<\/?(?:\w+:)?cellXfs\b/);
  return tags(cellStyles, 'xf').map((tag) => codes.get(attribute(tag, 'numFmtId')));
}

function tags(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(\\w+:)?${name}\\b[^>]*>`, 'g')) ?? [];
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(tag)?.[2];
}
