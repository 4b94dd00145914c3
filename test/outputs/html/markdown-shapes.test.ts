import fc from 'fast-check';
import markdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { parseByShape } from '../../../src/outputs/html/markdown-shapes.js';

it('reads a text by its shape exactly as Markdown reads the text itself', () => {
  const markdown = markdownIt({ html: false, typographer: true });
  markdown.disable(['link', 'image', 'autolink', 'reference', 'replacements', 'heading', 'lheading', 'code']);
  const parse = parseByShape((source) => markdown.parse(source, {}));
  const piece = fc.constantFrom(...'017.) a*_`"\'\\|>\n', '2.5', '. ', '- ', '\n\n', '&frac12;', '&#65;', '\n-|-\n');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 14, size: 'max' }), (source) => {
      expect(markdown.renderer.render(parse(source), markdown.options, {})).toBe(markdown.render(source));
    }),
    { numRuns: 5000 },
  );
});
