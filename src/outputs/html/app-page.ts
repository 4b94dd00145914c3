// The shell of a page that runs in a browser: the practice page or the studio, as `tools/bundle.mjs` built it.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { escapeMarkup } from '../../core/common/words.js';
import { locatePackagedFile } from '../../io/system/package.js';
import { formatFontFaces, readMathStyles } from './fonts.js';

export interface App {
  readonly name: 'practice' | 'studio';
  readonly title: string;
  /** For the script, which finds it as JSON in the element `#contents`. */
  readonly contents: unknown;
  /** What the page may do, beyond showing itself. */
  readonly allowed?: string;
  /** All that it may show. Without it, every bundled script's font goes in. */
  readonly text?: string;
}

/** One file with everything in it. Its security policy lets it run its own script and no other. */
export function renderAppPage({ name, title, contents, allowed = '', text }: App): string {
  const built = (extension: string): string =>
    readFileSync(locatePackagedFile('dist', 'web', `${name}.${extension}`), 'utf8');
  // Inside a script element, the opening of a comment changes how its end is found.
  const script = built('js').replaceAll('<!--', '\\x3C!--');
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; ${allowed}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.trim()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<link rel="icon" href="data:,">
<style>${formatFontFaces(text)}${readMathStyles()}${built('css')}</style>
<body>
<noscript>This page needs JavaScript.</noscript>
<div id="app"></div>
<div id="announcer" class="unseen" role="status"></div>
<script id="contents" type="application/json">${JSON.stringify(contents).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
