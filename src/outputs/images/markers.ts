// Inkscape 1 paints an arrowhead in `context-stroke`, which is the colour of its line. The renderer in resvg-wasm 2.6
// does not know that word, and would leave the arrowhead out or paint it black.
import { makeStyleReader } from '../../core/common/svg/style.js';
import {
  getAttribute,
  listAllElements,
  listChildElements,
  makeElement,
  readSvg,
  type SvgElement,
  writeSvg,
} from '../../core/common/svg/tree.js';

const CONTEXT = /context-(stroke|fill)/g;
const ENDS = ['marker', 'marker-start', 'marker-mid', 'marker-end'];
/** Beyond this many copies, a line keeps the marker that it has. */
const MOST_COPIES = 200;

type Paints = Readonly<Record<string, string>>;

function paintElement({ name, attributes, children }: SvgElement, paints: Paints): SvgElement {
  return {
    name,
    attributes: attributes.map(([key, value]) => [key, value.replace(CONTEXT, (_, paint) => paints[paint] as string)]),
    children: children.map((child) => (typeof child === 'string' ? child : paintElement(child, paints))),
  };
}

/** Gives each line a copy of its markers in its own colours. */
export function colourMarkers(svg: string): string {
  if (svg.search(CONTEXT) < 0) return svg;
  const root = readSvg(svg);
  const readStyle = makeStyleReader(root);
  const byId = new Map(listAllElements(root).map((element) => [getAttribute(element, 'id'), element]));
  const copies = new Map<string, SvgElement>();

  function copyMarker(marker: SvgElement, paints: Paints): string | undefined {
    const key = JSON.stringify([getAttribute(marker, 'id'), paints]);
    if (!copies.has(key) && copies.size < MOST_COPIES) {
      const copy = paintElement(marker, paints);
      copy.attributes = [
        ['id', `coloured-marker-${copies.size}`],
        ...copy.attributes.filter(([name]) => name !== 'id'),
      ];
      copies.set(key, copy);
    }
    return copies.get(key)?.attributes[0]?.[1];
  }

  function visit(path: readonly SvgElement[], outer: Paints): void {
    const element = path.at(-1) as SvgElement;
    const declared = readStyle(path);
    const paints = Object.fromEntries(
      Object.entries(outer).map(([name, paint]) => [name, declared.get(name) ?? paint]),
    );
    for (const end of ENDS) {
      const marker = byId.get(/#([^"')]+)/.exec(declared.get(end) ?? '')?.[1] ?? '');
      const id = marker && copyMarker(marker, paints);
      if (!id) continue;
      const style = `${getAttribute(element, 'style') ?? ''};${end}:url(#${id})`.replace(/^;|(?<=;);/g, '');
      element.attributes = [...element.attributes.filter(([name]) => name !== 'style'), ['style', style]];
    }
    for (const child of listChildElements(element)) visit([...path, child], paints);
  }
  visit([root], { stroke: 'none', fill: '#000' });
  root.children.push(makeElement(root.name.replace(/svg$/, 'defs'), {}, [...copies.values()]));
  return writeSvg(root);
}
