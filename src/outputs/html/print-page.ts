// Documents as a web page for the user to print by hand, for a computer on which Flowset can drive no browser.
// The page's script, in apps/print/, cuts them into sheets.
import { escapeMarkup } from '../../core/common/words.js';
import { readAppFile, readAppScript } from './app-page.js';
import { formatFontFaces, readMathStyles } from './fonts.js';
import { formatNoticesComment } from './notices.js';
import type { Printable } from './printable.js';

export interface PrintPageOptions {
  readonly title: string;
  /** The name of a stylesheet beside the page that holds the fonts. Without it, the fonts go into the page. */
  readonly fontsFile?: string;
  /** Whether a blank page follows a document with an odd number of pages. */
  readonly startOnNewSheet?: boolean;
}

/** Returns the page in pieces, since that of a large class is too long for one string. */
export function renderPrintPage(documents: readonly Printable[], options: PrintPageOptions): string[] {
  const { title, fontsFile, startOnNewSheet = false } = options;
  const { lang = 'en', css = [] } = documents[0] ?? {};
  const { script, policySource } = readAppScript('print');
  // A page that is opened from the disk has no origin, so only the scheme can name the stylesheet beside it.
  const policy = `default-src 'none'; script-src ${policySource}; style-src 'self' file: 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'`;
  const styles = [fontsFile ? '' : formatFontFaces(), readMathStyles(), ...css].join('\n').replaceAll('</', '<\\/');
  const head = `<!doctype html>
<html lang="${lang}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${escapeMarkup(title)}</title>${fontsFile ? `\n<link rel="stylesheet" href="${fontsFile}">` : ''}
<style id="page-styles">${styles}</style>
<style>${readAppFile('print.css')}</style>
<body${startOnNewSheet ? ' data-new-sheets' : ''}>
`;
  const articles = documents.map(
    ({ footer = '', classes = '', body }) =>
      `<article class="document ${classes}" data-footer="${escapeMarkup(footer)}">${body}</article>\n`,
  );
  return [head, ...articles, `<script>${script}</script>\n</body>\n</html>\n${formatNoticesComment('print')}`];
}
