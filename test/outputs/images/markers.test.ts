import { expect, test } from 'vitest';
import { renderPng } from '../../../src/outputs/images/png.js';
import { svgOf } from '../../support/pictures.js';

const draw = async (inside) => Buffer.from(await renderPng(Buffer.from(svgOf(inside, ' width="60" height="20"'))));
const line = (more = '') => `<path d="M20 10H40" style="stroke:red;${more}"/>`;

test("Inkscape's arrowheads take their line's colour, and point outwards at both ends", async () => {
  const marker = `<marker id="m" style="overflow:visible" orient="auto-start-reverse"><path d="M0 -4L8 0L0 4Z" style="fill:context-stroke"/></marker>`;
  const heads = '<path fill="red" d="M20 14L12 10L20 6Z"/><path fill="red" d="M40 6L48 10L40 14Z"/>';
  const marked = await draw(marker + line('marker-start:url(#m);marker-end:url(#m);'));
  expect(marked.equals(await draw(line() + heads))).toBe(true);
});
