// An LMS serves a problem's SVG as a file, and a file that is opened by itself may run scripts and fetch things. So the
// SVG is rewritten, with only the elements and attributes that are known to do nothing but draw.
import { InputError } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import {
  listAllElements,
  listChildElements,
  readSvg,
  refuseSvg,
  removePrefix,
  type SvgElement,
  writeSvg,
} from '../../core/common/svg/tree.js';
import { convertEditorParts, NAMESPACE } from './editors.js';
import { countPixels, detectRasterType } from './raster.js';

const DRAWING = new Set(
  `svg g defs symbol use switch title desc style path rect circle ellipse line polyline polygon text tspan textPath
  image marker pattern clipPath mask linearGradient radialGradient stop filter feBlend feColorMatrix feComponentTransfer
  feComposite feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feMerge feMergeNode feOffset
  feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feMorphology fePointLight feSpecularLighting
  feSpotLight feTile feTurbulence`.split(/\s+/),
);
const DEEPEST_EMBEDDING = 2;
/** CSS that may fetch something. A backslash counts too, because an escape could spell any of the other patterns. */
const FETCHES =
  /\\|@import|\b(?:image|image-set|src)\(|url\((?!\s*["']?(?:#|data:(?:font\/|application\/(?:x-)?font)))/i;

const EMBEDDED_SVG = /^data:image\/svg\+xml;base64,([\w+/=\s]+)$/;

/** What it costs to draw a picture. */
interface Cost {
  readonly elements: number;
  readonly pixels: number;
}

/** The cost of each SVG that is embedded in an `<image>`, as draw.io's clip art is. */
const embeddedCosts = new WeakMap<SvgElement, Cost>();

export function makeSvgInert(text: string): string {
  return cleanSvg(text, 0).svg;
}

/** @param depth The number of pictures that this one is embedded in. */
function cleanSvg(text: string, depth: number): { svg: string; cost: Cost } {
  let root = readSvg(text);
  if (removePrefix(root.name) !== 'svg' || !root.attributes.some(([, value]) => value === NAMESPACE))
    throw refuseSvg(`It does not begin with <svg xmlns="${NAMESPACE}">.`);
  try {
    // A plain drawing is not converted, because the codes of its papers are made from its bytes.
    sanitiseElement(root, depth);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    root = readSvg(text);
    convertEditorParts(root, (css) => FETCHES.test(css));
    sanitiseElement(root, depth);
  }
  return { cost: measureCost(root), svg: writeSvg(root) };
}

/**
 * Drops a drawing program's metadata from an element and its children. Anything else that is not plain drawing is
 * refused and not dropped, because it may be a visible part of the picture.
 */
function sanitiseElement(element: SvgElement, depth: number): void {
  const name = removePrefix(element.name);
  if (!DRAWING.has(name)) throw refuseSvg(`It has a <${name}> element, and a problem's picture may only draw.`);
  element.attributes = element.attributes.filter(
    ([key]) => /^xmlns:|:href$|^xml:(space|lang)$/.test(key) || !/:|^(data|aria)-/.test(key),
  );
  for (const attribute of element.attributes) {
    const [key, value] = attribute;
    if (/^on/i.test(key)) throw refuseSvg(`It has a script, in "${key}".`);
    if (key === 'xmlns' && value !== NAMESPACE) throw refuseSvg(`Its <${name}> element is not SVG.`);
    if (removePrefix(key) !== 'href') assertNoFetching(value);
    else if (name === 'image' && !value.startsWith('#')) attribute[1] = cleanEmbedded(element, value, depth);
    else if (!value.startsWith('#')) throw refuseOutsideReference(value);
  }
  element.children = element.children.filter((child) => {
    if (typeof child === 'string') return true;
    if (name === 'style' || child.name === 'metadata') return false;
    return !child.name.includes(':') || DRAWING.has(removePrefix(child.name));
  });
  if (name === 'style') assertNoFetching(element.children.join(''));
  for (const child of listChildElements(element)) sanitiseElement(child, depth);
}

/** Returns the address of an `<image>`, which must hold its picture. */
function cleanEmbedded(image: SvgElement, address: string, depth: number): string {
  if (readEmbeddedRaster(address)) return address;
  const data = depth < DEEPEST_EMBEDDING && EMBEDDED_SVG.exec(address)?.[1];
  // An element has one cost, so it may not hold an SVG in both `href` and `xlink:href`.
  if (!data || embeddedCosts.has(image))
    throw refuseOutsideReference(address, 'Embed it as a PNG, JPEG or SVG when you save, or save the whole as a PNG.');
  const { svg, cost } = cleanSvg(Buffer.from(data, 'base64').toString(), depth + 1);
  embeddedCosts.set(image, cost);
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}

const refuseOutsideReference = (what: string, cure?: string) =>
  refuseSvg(`It refers to something outside itself: "${what.slice(0, 60)}".`, cure);

function assertNoFetching(css: string): void {
  const found = FETCHES.exec(css);
  if (found) throw refuseOutsideReference(css.slice(found.index));
}

/** Returns the PNG or JPEG in a data URI, or undefined if the address holds neither. */
function readEmbeddedRaster(address: string): Buffer | undefined {
  const [, data = ''] = /^data:image\/(?:png|jpe?g);base64,([\w+/=\s]+)$/.exec(address) ?? [];
  const bytes = Buffer.from(data, 'base64');
  return detectRasterType(bytes) && bytes;
}

/**
 * Throws if the drawing is too large once its references are followed. Ten elements that each use the one before ten
 * times would draw ten thousand million.
 */
function measureCost(root: SvgElement): Cost {
  const byId = new Map<string, SvgElement[]>();
  const referencedIds = new Map<SvgElement, string[]>();
  let pixels = 0;
  for (const element of listAllElements(root)) {
    const ids: string[] = [];
    for (const [key, value] of element.attributes) {
      if (key === 'id') {
        const sameId = byId.get(value) ?? [];
        sameId.push(element);
        byId.set(value, sameId);
      } else if (removePrefix(key) !== 'href') {
        for (const [, id] of value.matchAll(/url\(\s*["']?#([^\s"')]+)/gi)) ids.push(id as string);
      } else if (value.startsWith('#')) {
        ids.push(value.slice(1).trim());
      } else {
        const raster = readEmbeddedRaster(value);
        pixels += raster ? countPixels(raster) : (embeddedCosts.get(element)?.pixels ?? 0);
      }
    }
    referencedIds.set(element, ids);
  }
  if (pixels > LIMITS.imagePixels) throw refuseSvg('The pictures inside it have too many pixels.');
  let drawn = 0;
  function countDrawn(element: SvgElement, depth: number): void {
    drawn += 1 + (embeddedCosts.get(element)?.elements ?? 0);
    if (drawn > LIMITS.svgElements || depth > 500)
      throw refuseSvg('It has too many parts, once its copies are counted.');
    for (const child of listChildElements(element)) countDrawn(child, depth + 1);
    for (const id of referencedIds.get(element) ?? []) {
      for (const original of byId.get(id) ?? []) countDrawn(original, depth + 1);
    }
  }
  countDrawn(root, 0);
  return { elements: drawn, pixels };
}
