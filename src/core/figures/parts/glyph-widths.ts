import { memoize } from '../../common/memoize.js';

/** Advance widths of STIX Two Text in hundredths of an em, each the wider of upright and italic, rounded up. */
const GLYPHS_BY_WIDTH = {
  26: " \u00a0\u2009\u202f'`,.:;",
  30: '!ijl|·',
  36: '-ft{}"()I[]',
  42: 'rs/J\\*?°εζτ',
  48: 'cexz^γδν',
  50: '0123456789$gvy–κ',
  54: 'Sabopq_βηθλρ',
  58: '#Pdhknu~µμσα',
  62: 'BFLTZπφ',
  68: 'CERVXY×ωψΔ',
  72: '%+<=>AGK−',
  78: '&DHNOQUw',
  90: 'mM',
};

const WIDTHS = new Map(
  Object.entries(GLYPHS_BY_WIDTH).flatMap(([width, glyphs]) =>
    [...glyphs].map((glyph) => [glyph, Number(width) / 100]),
  ),
);

/**
 * Returns the width of a text in ems. An accent adds nothing, and a glyph that is not listed gets a whole em, which is
 * enough for Chinese.
 */
export const measureText = memoize((text): number => {
  const glyphs = [...text.normalize('NFD').replace(/[\u0300-\u036f]/g, '')];
  return glyphs.reduce((sum, glyph) => sum + (WIDTHS.get(glyph) ?? (/[α-ωа-я]/.test(glyph) ? 0.68 : 1)), 0);
});
