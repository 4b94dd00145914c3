// Estimates the width of text in an author's picture, whose font is whichever the reader's computer finds for its name.
import type { TextStyle } from './style.js';

/** The advance widths of Helvetica and Arial, in hundredths of an em. */
const SANS_SERIF = {
  22: "'ijl|",
  28: ' \u00a0!,./:;I[\\]ft·',
  33: '"()-`r{}¹²³',
  40: '*°',
  50: 'Jcksvxyz',
  58: '+<=>−×~µ',
  61: 'FTZ',
  67: '&ABEKPSVXYΔ',
  72: 'CDHNRUw',
  78: 'GOQ',
  83: 'Mm',
  94: '%W@',
};

/** The advance widths of Times. */
const SERIF = {
  25: " \u00a0',.|·",
  28: '/:;\\ijlt¹²³',
  33: '!()-I[]`fr',
  39: '"Js°',
  44: '?acez',
  56: '+<=>−×~FPSµ',
  61: 'ELTZΔ',
  67: 'BCR',
  72: 'ADGHKNOQUVXYw',
  78: '&m',
  89: '%MW@',
};

function makeMeasurer(glyphsByWidth: Record<number, string>, usual: number): (glyph: string) => number {
  const widths = new Map<string, number>();
  for (const [width, glyphs] of Object.entries(glyphsByWidth))
    for (const glyph of glyphs) widths.set(glyph, Number(width) / 100);
  // From U+2E80 on, scripts such as Chinese take a whole em.
  return (glyph) => widths.get(glyph) ?? (glyph >= '\u2e80' ? 1 : usual);
}

const measureSansSerif = makeMeasurer(SANS_SERIF, 0.556);
const measureSerif = makeMeasurer(SERIF, 0.5);

function chooseMeasurer(family = 'serif'): (glyph: string) => number {
  if (/mono|courier|consolas/i.test(family)) return () => 0.6;
  if (/verdana|dejavu.?sans/i.test(family)) return (glyph) => 1.14 * measureSansSerif(glyph);
  if (/calibri|myriad/i.test(family)) return (glyph) => 0.91 * measureSansSerif(glyph);
  return /(?<!sans.?)serif|times|stix|cambria|garamond|roman/i.test(family) ? measureSerif : measureSansSerif;
}

export function estimateWidth(text: string, { size, properties }: TextStyle): number {
  const measure = chooseMeasurer(properties.get('font-family'));
  const weight = /bold|[6-9]00/.test(properties.get('font-weight') ?? '') ? 1.06 : 1;
  const glyphs = [...text.normalize('NFD').replace(/[\p{Mn}\p{Cf}]/gu, '')];
  return weight * size * glyphs.reduce((sum, glyph) => sum + measure(glyph), 0);
}
