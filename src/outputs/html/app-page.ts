// The shell of a page that runs in a browser: the practice page or the studio, as `tools/bundle.mjs` built it.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { escapeMarkup } from '../../core/common/words.js';
import { locatePackagedFile } from '../../io/system/package.js';
import { formatFontFaces, readMathStyles } from './fonts.js';
import { formatNoticesComment } from './notices.js';

export interface App {
  readonly name: 'practice' | 'studio';
  readonly title: string;
  /** The data for the script, which finds it as JSON in the element `#contents`. */
  readonly contents: unknown;
  /** More directives for the page's security policy. */
  readonly allowed?: string;
  /** All the text that the page may show. Without it, the fonts for every alphabet go in. */
  readonly text?: string;
}

export function readAppFile(name: string): string {
  return readFileSync(locatePackagedFile('dist', 'web', name), 'utf8');
}

/** Returns an app's script, ready to stand in a script element, and the source by which a security policy allows it. */
export function readAppScript(name: string): { script: string; policySource: string } {
  // Inside a script element, the opening of a comment changes how its end is found.
  const script = readAppFile(`${name}.js`).replaceAll('<!--', '\\x3C!--');
  return { script, policySource: `'sha256-${createHash('sha256').update(script).digest('base64')}'` };
}

/** Returns one file with everything in it. Its security policy lets it run its own script and no other. */
export function renderAppPage({ name, title, contents, allowed = '', text }: App): string {
  const { script, policySource } = readAppScript(name);
  const policy = `default-src 'none'; script-src ${policySource}; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; ${allowed}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.trim()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<link rel="icon" href="data:,">
<style>${formatFontFaces(text)}${readMathStyles()}${readAppFile(`${name}.css`)}</style>
<body>
<noscript>This page needs JavaScript.</noscript>
<div id="app"></div>
<div id="announcer" class="unseen" role="status"></div>
<script id="contents" type="application/json">${JSON.stringify(contents).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
${formatNoticesComment(name)}`;
}
