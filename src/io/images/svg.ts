// An LMS serves a problem's SVG as a file, and a file that is opened by itself may run scripts and fetch things. So the
// SVG is rewritten, with only the elements and attributes that are known to do nothing but draw.
import { LIMITS } from '../../core/common/limits.js';
import { countPixels, detectRasterType } from './raster.js';
import { readSvg, refuseSvg, type SvgElement, writeSvg } from './svg-tree.js';

const DRAWING = new Set(
  `svg g defs symbol use switch title desc style path rect circle ellipse line polyline polygon text tspan textPath
  image marker pattern clipPath mask linearGradient radialGradient stop filter feBlend feColorMatrix feComponentTransfer
  feComposite feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feMerge feMergeNode feOffset`.split(
    /\s+/,
  ),
);
const NAMESPACE = 'http://www.w3.org/2000/svg';
/** CSS that may fetch something. A backslash counts too, because an escape could spell any of the other patterns. */
const FETCHES =
  /\\|@import|\b(?:image|image-set|src)\(|url\((?!\s*["']?(?:#|data:(?:font\/|application\/(?:x-)?font)))/i;

const removePrefix = (name: string): string => name.slice(name.indexOf(':') + 1);
const listChildElements = ({ children }: SvgElement): SvgElement[] =>
  children.filter((child) => typeof child !== 'string');

export function makeSvgInert(text: string): string {
  const root = readSvg(text);
  if (removePrefix(root.name) !== 'svg' || !root.attributes.some(([, value]) => value === NAMESPACE))
    throw refuseSvg(`It does not begin with <svg xmlns="${NAMESPACE}">.`);
  sanitiseElement(root);
  assertDrawnSize(root);
  return writeSvg(root);
}

/**
 * Drops a drawing program's metadata from an element and its children. Anything else that is not plain drawing is
 * refused and not dropped, because it may be a visible part of the picture.
 */
function sanitiseElement(element: SvgElement): void {
  const name = removePrefix(element.name);
  if (!DRAWING.has(name)) throw refuseSvg(`It has a <${name}> element, and a problem's picture may only draw.`);
  element.attributes = element.attributes.filter(
    ([key]) => /^xmlns:|:href$|^xml:(space|lang)$/.test(key) || !/:|^(data|aria)-/.test(key),
  );
  for (const [key, value] of element.attributes) {
    if (/^on/i.test(key)) throw refuseSvg(`It has a script, in "${key}".`);
    if (key === 'xmlns' && value !== NAMESPACE) throw refuseSvg(`Its <${name}> element is not SVG.`);
    if (removePrefix(key) !== 'href') assertNoFetching(value);
    else if (!value.startsWith('#') && !(name === 'image' && readEmbeddedRaster(value)))
      throw refuseOutsideReference(value);
  }
  element.children = element.children.filter((child) => {
    if (typeof child === 'string') return true;
    if (name === 'style' || child.name === 'metadata') return false;
    return !child.name.includes(':') || DRAWING.has(removePrefix(child.name));
  });
  if (name === 'style') assertNoFetching(element.children.join(''));
  for (const child of listChildElements(element)) sanitiseElement(child);
}

const refuseOutsideReference = (what: string) =>
  refuseSvg(`It refers to something outside itself: "${what.slice(0, 60)}".`);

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
function assertDrawnSize(root: SvgElement): void {
  const listAllElements = (element: SvgElement): SvgElement[] => [
    element,
    ...listChildElements(element).flatMap(listAllElements),
  ];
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
        pixels += countPixels(readEmbeddedRaster(value) as Buffer);
      }
    }
    referencedIds.set(element, ids);
  }
  if (pixels > LIMITS.imagePixels) throw refuseSvg('The pictures inside it have too many pixels.');
  let drawn = 0;
  function countDrawn(element: SvgElement, depth: number): void {
    if (++drawn > LIMITS.svgElements || depth > 500)
      throw refuseSvg('It has too many parts, once its copies are counted.');
    for (const child of listChildElements(element)) countDrawn(child, depth + 1);
    for (const id of referencedIds.get(element) ?? []) {
      for (const original of byId.get(id) ?? []) countDrawn(original, depth + 1);
    }
  }
  countDrawn(root, 0);
}
