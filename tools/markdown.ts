// The Markdown that the generated pages of the manual share.

const NOTICE = '<!-- Written by `npm run docs`. Do not edit. -->';
export const code = (text: string): string => `\`${text}\``;
export const table = (headings: string[], rows: string[][]): string =>
  [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
export const page = (...blocks: string[]): string => `${[NOTICE, ...blocks].join('\n\n')}\n`;
