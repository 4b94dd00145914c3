// Each file here has the shape that its program saves.
import { expect, test } from 'vitest';
import { keepLightColours } from '../../../src/core/common/svg/colours.js';
import { makeSvgInert } from '../../../src/io/images/svg.js';
import { fromUri, readLabels, svgOf, toUri } from '../../support/pictures.js';

const FEATURE = 'requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"';
const drawio = (html, fallback = '<text x="60" y="44">Cut sho...</text>') =>
  `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">${svgOf(
    `<switch><foreignObject width="100%" height="100%" ${FEATURE}>
      <div xmlns="http://www.w3.org/1999/xhtml" style="display: flex; align-items: unsafe center; justify-content: unsafe center; width: 100px; height: 1px; padding-top: 40px; margin-left: 10px;">
        <div style="font-size: 0; text-align: center;">
          <div style="display: inline-block; font-size: 10px; font-family: Helvetica; line-height: 1.2; white-space: normal;">${html}</div>
        </div>
      </div></foreignObject>${fallback}</switch>
    <switch><g ${FEATURE}/><a xlink:href="https://example.org/faq"><text>Text is not SVG - cannot display</text></a></switch>`,
    ' xmlns:xlink="http://www.w3.org/1999/xlink" content="&lt;mxfile&gt;" viewBox="0 0 120 80"',
  )}`;
const listLines = (svg) =>
  [...svg.matchAll(/<tspan x="([\d.]+)" y="([\d.]+)"/g)].map(([, x, y]) => [+x, Math.round(y)]);

test.each([undefined, '<image xlink:href="data:image/png;base64,iVBORw0KGgo="/>'])(
  'a label from draw.io comes from its HTML, and not from the copy beside it (%#)',
  (fallback) => {
    const svg = makeSvgInert(drawio('<i>h</i><sub>1</sub> &lt; 2 m<br/><b>deep</b>', fallback));
    expect(readLabels(svg)).toEqual(['h1 < 2 mdeep']);
    // Two lines of 12 px are centred on x = 60 and y = 40.
    expect(listLines(svg)).toEqual([
      [60, 38],
      [60, 50],
    ]);
    expect(svg).toMatch(/font-style="italic">h<.*dy="2.5">1<.*dy="-2.5">.*font-weight="bold">deep/);
    expect(svg).not.toMatch(/foreignObject|xhtml|href|mxfile|<image/);
    expect(makeSvgInert(svg)).toBe(svg);
  },
);

test('a long label is wrapped to its box', () => {
  expect(listLines(makeSvgInert(drawio('The gate is hinged along its upper edge')))).toHaveLength(2);
});

test.each([
  ['<table><tr><td>1</td></tr></table>', /<table> element/],
  ['<img src="a.png"/>', /<img> element/],
  ['<script>run()</script>', /<script> element/],
  ['<mjx-container/>', /typeset mathematics/],
  ['<font color="url(a.svg#b)">p</font>', /outside itself/],
])('a label that holds more than text is refused, and not dropped: %s', (html, message) => {
  expect(() => makeSvgInert(drawio(html))).toThrow(message);
});

test('a link is removed, and what it held is kept', () => {
  const svg = makeSvgInert(svgOf('<a href="https://example.org"><rect/></a><text><a href="b.html">p</a></text>', ''));
  expect(svg).toBe(svgOf('<g><rect/></g><text><tspan>p</tspan></text>', ''));
});

test('clip art is cleaned as the picture round it is', () => {
  const embed = (inside) => svgOf(`<image href="${toUri(svgOf(inside))}"/>`);
  expect(fromUri(/href="([^"]*)/.exec(makeSvgInert(embed('<metadata/><rect/>')))[1])).toBe(svgOf('<rect/>'));
  expect(() => makeSvgInert(embed('<script/>'))).toThrow('<script> element');
  expect(() => makeSvgInert(svgOf('<image href="photo.png"/>'))).toThrow(/"photo.png". Embed it/);
});

test('of two colours, the one for a light page is kept', () => {
  const css = 'fill: light-dark(rgb(1, 2, 3), var(--ge-dark-color, #121212)); stroke: var(--ge-adaptive-bg, #fff)';
  expect(keepLightColours(css)).toBe('fill: rgb(1, 2, 3); stroke: #fff');
});

test("Illustrator's entities are written out, and its own data and fonts are dropped", () => {
  const svg = makeSvgInert(`<?xml version="1.0"?><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
    <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
    <!ENTITY st0 "fill:red;"> ]>
    <svg xmlns="&ns_svg;" xmlns:i="&ns_ai;"><style><![CDATA[@font-face{src:url("data:;base64,\\
    AAAA")}.a>b{fill:blue}]]></style><font><glyph/></font><switch><foreignObject requiredExtensions="&ns_ai;"><i:pgfRef/></foreignObject><g i:extraneous="self"><rect style="&st0;"/></g></switch><i:pgf><![CDATA[eJzs]]></i:pgf></svg>`);
  expect(svg.replace(/^<svg[^>]*>/, '')).toBe(
    '<style>.a&#62;b{fill:blue}</style><g><g><rect style="fill:red;"/></g></g></svg>',
  );
});

test('entities cannot multiply', () => {
  const declare = (entities, inside) => () => makeSvgInert(`<!DOCTYPE svg [${entities}]>${svgOf(inside)}`);
  expect(declare('<!ENTITY a "x"><!ENTITY b "&a;&a;">', '&b;')).toThrow('more than plain text');
  expect(declare(`<!ENTITY a "${'x'.repeat(10_000)}">`, '&a;'.repeat(600))).toThrow('too large');
});

test("Inkscape's flowed text becomes lines, and an empty box of it is dropped", () => {
  const flow = (words, shape = '<rect x="5" y="20" width="60" height="40"/>') =>
    `<flowRoot style="font-size:10px;line-height:125%"><flowRegion>${shape}</flowRegion><flowPara>${words}</flowPara></flowRoot>`;
  const svg = makeSvgInert(svgOf(flow('Oil lies over the water') + flow('')));
  expect(readLabels(svg)).toEqual(['Oil lies overthe water']);
  expect(listLines(svg)).toEqual([
    [5, 30],
    [5, 42],
  ]);
  expect(() => makeSvgInert(svgOf(flow('Oil', '<circle/>')))).toThrow('Convert to Text');
});

test('a drawing that needs no conversion keeps its bytes, from which paper codes are made', () => {
  const svg = svgOf('<title>A</title><switch><rect fill="light-dark(red, blue)"/></switch>', ' content="a"');
  expect(makeSvgInert(svg)).toBe(svg);
});
