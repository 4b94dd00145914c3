// Inkscape 1 paints an arrowhead in `context-stroke`, the colour of its line, and turns the one at the line's start with
// `auto-start-reverse`. resvg-wasm 2.6 knows neither word, and would draw that arrowhead pointing the wrong way.
import { makeStyleReader, readLength } from '../../core/common/svg/style.js';
import {
  getAttribute,
  listAllElements,
  listChildElements,
  makeElement,
  readSvg,
  removeAttributes,
  type SvgElement,
  writeSvg,
} from '../../core/common/svg/tree.js';

const CONTEXT = /context-(stroke|fill)/g;
const REVERSING = 'auto-start-reverse';
const ENDS = ['marker-start', 'marker-mid', 'marker-end'];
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

function copyMarker(marker: SvgElement, id: string, paints: Paints, isAtStart: boolean): SvgElement {
  const copy = paintElement(marker, paints);
  removeAttributes(copy, 'id');
  copy.attributes.push(['id', id]);
  if (getAttribute(marker, 'orient') !== REVERSING) return copy;
  removeAttributes(copy, 'orient');
  copy.attributes.push(['orient', 'auto']);
  if (!isAtStart) return copy;
  const pivot = ['refX', 'refY'].map((name) => readLength(getAttribute(marker, name)) ?? 0).join(' ');
  // The turned shape lies outside the marker's own box, which would clip it.
  addDeclaration(copy, 'overflow:visible');
  const turned = makeElement(marker.name.replace(/marker$/, 'g'), { transform: `rotate(180 ${pivot})` }, copy.children);
  return { ...copy, children: [turned] };
}

function addDeclaration(element: SvgElement, declaration: string): void {
  const style = (getAttribute(element, 'style') ?? '').replace(/;\s*$/, '');
  removeAttributes(element, 'style');
  element.attributes.push(['style', style ? `${style};${declaration}` : declaration]);
}

/** Gives each line copies of its markers, in its own colours and turned the right way. */
export function spellOutMarkers(svg: string): string {
  if (svg.search(CONTEXT) < 0 && !svg.includes(REVERSING)) return svg;
  const root = readSvg(svg);
  const readStyle = makeStyleReader(root);
  const byId = new Map(listAllElements(root).map((element) => [getAttribute(element, 'id'), element]));
  const copies = new Map<string, SvgElement>();

  function visit(path: readonly SvgElement[], outer: Paints): void {
    const element = path.at(-1) as SvgElement;
    const declared = readStyle(path);
    const paints = Object.fromEntries(
      Object.entries(outer).map(([name, paint]) => [name, declared.get(name) ?? paint]),
    );
    for (const end of ENDS) {
      const id = /#([^"')]+)/.exec(declared.get(end) ?? declared.get('marker') ?? '')?.[1];
      const marker = id && byId.get(id);
      if (!marker) continue;
      const key = JSON.stringify([id, end, paints]);
      if (!copies.has(key) && copies.size < MOST_COPIES)
        copies.set(key, copyMarker(marker, `marker-copy-${copies.size}`, paints, end === 'marker-start'));
      const copy = copies.get(key);
      if (copy) addDeclaration(element, `${end}:url(#${getAttribute(copy, 'id')})`);
    }
    for (const child of listChildElements(element)) visit([...path, child], paints);
  }
  visit([root], { stroke: 'none', fill: '#000' });
  root.children.push(makeElement(root.name.replace(/svg$/, 'defs'), {}, [...copies.values()]));
  return writeSvg(root);
}
