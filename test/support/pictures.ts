import { edited } from './problems.js';

export const svgOf = (inside, more = ' viewBox="0 0 300 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg"${more}>${inside}</svg>`;
export const toUri = (svg) => `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
export const fromUri = (uri) => Buffer.from(uri.split(',')[1], 'base64').toString();

/** The words of each `<text>`, with ordinary spaces. */
export const readLabels = (svg) =>
  [...svg.matchAll(/<text[ >].*?<\/text>/gs)].map(([text]) =>
    text
      .replace(/<[^>]*>|\u200b/g, '')
      .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
      .replace(/\s+/g, ' ')
      .trim(),
  );

/** The tank, with a picture of these elements. */
export const picturedTank = (inside, edits = []) =>
  edited([
    ['given:', `figure: { image: '${toUri(svgOf(inside))}', alt: A tank, altSuffices: true }\ngiven:`],
    ...edits,
  ]);

/** This edit leaves the depth to the picture. */
export const DEPTH_UNSTATED = ['{{h}} deep', 'as shown'];
