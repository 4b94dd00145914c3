import { escapeMarkup } from '../../core/common/words.js';
import { readMathStyles } from './fonts.js';
import type { Printable } from './printable.js';

const ON_SCREEN =
  '@media screen { body { max-width: 170mm; margin: 10mm auto; padding: 0 4mm } body.landscape { max-width: 257mm } .sides { overflow: auto hidden } }';

/** Returns a printed document as a file to open in a browser. */
export function renderWebPage({ title, lang, css, body, classes }: Printable, stylesheet?: string): string {
  return `<!doctype html>
<html lang="${lang}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>${stylesheet ? `\n<link rel="stylesheet" href="${stylesheet}">` : ''}
<style>${[readMathStyles(), ...css, ON_SCREEN].join('\n').replaceAll('</', '<\\/')}</style>
<body${classes ? ` class="${classes}"` : ''}><main>${body}</main></body>
</html>
`;
}
