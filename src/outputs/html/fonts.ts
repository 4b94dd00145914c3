import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The HTML files in a folder share this stylesheet, because the fonts would make each a megabyte larger. */
export const FONTS_FILE = 'fonts.css';

// Of two faces that cover a character the later wins, so plain Latin comes last.
const SUBSETS = ['cyrillic-ext', 'cyrillic', 'greek', 'vietnamese', 'latin-ext', 'latin'];

const FONT_NOTICE =
  '/* STIX Two is copyright The STIX Fonts Project Authors, and is used under the SIL Open Font License 1.1 (https://openfontlicense.org). */';

// The font leaves a root's bar almost on a tall letter. And Chromium makes room for the widest root sign whichever it
// draws, which leaves a hole after a low root.
const ROOT_SPACING = `
msqrt > * { padding-top: 0.08em }
msqrt:not(:has(mfrac, mtable, msqrt)) { margin-right: -0.14em }`;

// Chromium hangs a subscript from the foot of its letter, so that of p or ρ would sit lower than that of h.
const SUBSCRIPT_HEIGHT = `
:is(msub, msubsup) > mi:first-child { margin-bottom: -0.17em }`;

// Temml's stroke through a term is as thick as a letter's stem, and hides the subscripts under it.
const THIN_STRIKE = `
.tml-cancel.upstrike { clip-path: polygon(0.035em 100%, 0 100%, calc(100% - 0.035em) 0, 100% 0) }`;

// Temml lets a line break between any two children of a formula, which could part the Δ of Δp from its p.
const WHOLE_SYMBOLS = `
math { flex-wrap: nowrap }`;

/**
 * Returns `@font-face` rules for "STIX Two Text" and "STIX Two Math", with the fonts inside them (about 1 MB).
 * @param shown Leaves out the scripts that this text does not use, Latin and Greek apart.
 */
export function formatFontFaces(shown?: string): string {
  const ranges: Record<string, string> = JSON.parse(
    readPackageFile('@fontsource/stix-two-text/unicode.json').toString(),
  );
  const matchRange = (range = ''): RegExp =>
    new RegExp(`[${range.replaceAll(',', '').replace(/(?:U\+)?([\dA-F]+)/g, '\\u{$1}')}]`, 'u');
  const isWanted = (subset: string): boolean =>
    shown === undefined || ['latin', 'greek'].includes(subset) || matchRange(ranges[subset]).test(shown);
  const text = SUBSETS.filter(isWanted).flatMap((subset) =>
    [400, 700].flatMap((weight) =>
      ['normal', 'italic'].map((style) =>
        formatFontFace(
          'STIX Two Text',
          `@fontsource/stix-two-text/files/stix-two-text-${subset}-${weight}-${style}.woff2`,
          `font-weight: ${weight}; font-style: ${style}; unicode-range: ${ranges[subset]};`,
        ),
      ),
    ),
  );
  // Despite its name this file is the whole font, so it gets no unicode-range.
  const math = formatFontFace('STIX Two Math', '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2');
  return [FONT_NOTICE, ...text, math].join('\n');
}

/** Reads the files of the faces that figures are lettered in. */
export function readFigureFonts(): Buffer[] {
  return ['latin', 'greek', 'latin-ext', 'cyrillic'].flatMap((subset) =>
    ['normal', 'italic'].map((style) =>
      readPackageFile(`@fontsource/stix-two-text/files/stix-two-text-${subset}-400-${style}.woff2`),
    ),
  );
}

/** Reads the stylesheet that Temml's MathML needs, set in the "STIX Two Math" of `formatFontFaces`. */
export function readMathStyles(): string {
  const temml = readPackageFile('temml/dist/Temml-STIX2.css')
    .toString()
    .replace(/\/\*.*?\*\/|@font-face\s*{[^}]*}/gs, '')
    .replaceAll('STIX2', '"STIX Two Math", "Cambria Math"');
  return temml + ROOT_SPACING + SUBSCRIPT_HEIGHT + THIN_STRIKE + WHOLE_SYMBOLS;
}

function formatFontFace(family: string, file: string, descriptors = ''): string {
  const source = `url(data:font/woff2;base64,${readPackageFile(file).toString('base64')}) format("woff2")`;
  return `@font-face { font-family: "${family}"; ${descriptors} src: ${source}; }`;
}

function readPackageFile(packageFile: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(packageFile));
}
