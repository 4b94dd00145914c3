// An LMS serves a problem's SVG as a file, and a file that is opened by itself may run scripts and fetch things. So it
// is written out afresh from what is known to be only drawing.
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
/** An escape could spell any of the others. */
const FETCHES =
  /\\|@import|\b(?:image|image-set|src)\(|url\((?!\s*["']?(?:#|data:(?:font\/|application\/(?:x-)?font)))/i;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
const elementsIn = ({ children }: SvgElement): SvgElement[] => children.filter((child) => typeof child !== 'string');

export function makeSvgInert(text: string): string {
  const root = readSvg(text);
  if (localName(root.name) !== 'svg' || !root.attributes.some(([, value]) => value === NAMESPACE))
    throw refuseSvg(`It does not begin with <svg xmlns="${NAMESPACE}">.`);
  clean(root);
  checkCopies(root);
  return writeSvg(root);
}

/** A drawing program's notes are dropped. Anything else that is not plain drawing is refused, as it may have been seen. */
function clean(element: SvgElement): void {
  const name = localName(element.name);
  if (!DRAWING.has(name)) throw refuseSvg(`It has a <${name}> element, and a problem's picture may only draw.`);
  element.attributes = element.attributes.filter(
    ([key]) => /^xmlns:|:href$|^xml:(space|lang)$/.test(key) || !/:|^(data|aria)-/.test(key),
  );
  for (const [key, value] of element.attributes) {
    if (/^on/i.test(key)) throw refuseSvg(`It has a script, in "${key}".`);
    if (key === 'xmlns' && value !== NAMESPACE) throw refuseSvg(`Its <${name}> element is not SVG.`);
    if (localName(key) !== 'href') refuseFetching(value);
    else if (!value.startsWith('#') && !(name === 'image' && embedded(value))) throw outside(value);
  }
  element.children = element.children.filter(
    (child) =>
      typeof child === 'string' ||
      (name !== 'style' &&
        child.name !== 'metadata' &&
        (!child.name.includes(':') || DRAWING.has(localName(child.name)))),
  );
  if (name === 'style') refuseFetching(element.children.join(''));
  for (const child of elementsIn(element)) clean(child);
}

const outside = (what: string) => refuseSvg(`It refers to something outside itself: "${what.slice(0, 60)}".`);

function refuseFetching(css: string): void {
  const found = FETCHES.exec(css);
  if (found) throw outside(css.slice(found.index));
}

/** The PNG or JPEG that an address holds, if it holds one. */
function embedded(address: string): Buffer | undefined {
  const [, data = ''] = /^data:image\/(?:png|jpe?g);base64,([\w+/=\s]+)$/.exec(address) ?? [];
  const bytes = Buffer.from(data, 'base64');
  return detectRasterType(bytes) && bytes;
}

/** Ten parts that each use the one before ten times would be ten thousand million. */
function checkCopies(root: SvgElement): void {
  const everyElement = (element: SvgElement): SvgElement[] => [element, ...elementsIn(element).flatMap(everyElement)];
  const byId = new Map<string, SvgElement[]>();
  const used = new Map<SvgElement, string[]>();
  let pixels = 0;
  for (const element of everyElement(root)) {
    const ids: string[] = [];
    for (const [key, value] of element.attributes) {
      if (key === 'id')
        byId
          .set(value, byId.get(value) ?? [])
          .get(value)
          ?.push(element);
      else if (localName(key) !== 'href')
        for (const [, id] of value.matchAll(/url\(\s*["']?#([^\s"')]+)/gi)) ids.push(id as string);
      else if (value.startsWith('#')) ids.push(value.slice(1).trim());
      else pixels += countPixels(embedded(value) as Buffer);
    }
    used.set(element, ids);
  }
  if (pixels > LIMITS.imagePixels) throw refuseSvg('The pictures inside it have too many pixels.');
  let drawn = 0;
  function draw(element: SvgElement, depth: number): void {
    if (++drawn > LIMITS.svgElements || depth > 500)
      throw refuseSvg('It has too many parts, once its copies are counted.');
    for (const child of elementsIn(element)) draw(child, depth + 1);
    for (const id of used.get(element) ?? []) for (const original of byId.get(id) ?? []) draw(original, depth + 1);
  }
  draw(root, 0);
}
