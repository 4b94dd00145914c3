// Rewrites a label that draw.io has saved as HTML. The plain copy that stands beside it is cut short, or is a bitmap.
import {
  DEFAULT_STYLE,
  type Declarations,
  inheritStyle,
  readDeclarations,
  readLength,
  type TextStyle,
} from '../../core/common/svg/style.js';
import {
  getAttribute,
  listAllElements,
  listChildElements,
  makeElement,
  refuseSvg,
  removePrefix,
  type SvgElement,
} from '../../core/common/svg/tree.js';
import { breakLines, type Line, type Paragraph, readAlignment, writeLines } from './paragraphs.js';

/** The elements that a label may have, each with the style that a browser gives it. */
const TAG_STYLES = new Map(
  Object.entries({
    div: 'display:block',
    p: 'display:block;margin:1em',
    h1: 'display:block;margin:.67em;font-size:2em;font-weight:bold',
    h2: 'display:block;margin:.83em;font-size:1.5em;font-weight:bold',
    h3: 'display:block;margin:1em;font-size:1.17em;font-weight:bold',
    h4: 'display:block;margin:1.33em;font-weight:bold',
    ul: 'display:block;margin:1em',
    ol: 'display:block;margin:1em',
    li: 'display:block',
    br: '',
    a: '',
    span: '',
    font: '',
    code: 'font-family:monospace',
    b: 'font-weight:bold',
    strong: 'font-weight:bold',
    i: 'font-style:italic',
    em: 'font-style:italic',
    u: 'text-decoration:underline',
    strike: 'text-decoration:line-through',
    sub: 'font-size:smaller',
    sup: 'font-size:smaller',
  }),
);
const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', '48px'];
/** How far these stand below the baseline, in ems of the text round them. */
const DROPS = new Map(Object.entries({ sub: 0.25, sup: -0.38 }));
const UNPAINTED = /^(transparent|none|initial|unset|rgba\(.*, 0\))$/;

function readHtmlStyle(element: SvgElement): Declarations {
  const name = removePrefix(element.name);
  const usual = TAG_STYLES.get(name);
  if (usual === undefined) throw refuseTag(name);
  const settings = {
    color: getAttribute(element, 'color'),
    'font-family': getAttribute(element, 'face'),
    'font-size': FONT_SIZES[Number(getAttribute(element, 'size')) - 1],
    'text-align': getAttribute(element, 'align'),
  };
  const present = Object.entries(settings).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return new Map([...readDeclarations(usual), ...present, ...readDeclarations(getAttribute(element, 'style'))]);
}

function refuseTag(name: string): Error {
  if (/^mjx-|^math$/.test(name))
    return refuseSvg(
      'One of its labels is typeset mathematics.',
      'Switch off "Mathematical Typesetting" and use italics and subscripts, or save it as a PNG.',
    );
  return refuseSvg(`One of its labels has a <${name}> element.`, 'Keep only text in that label, or save it as a PNG.');
}

function readParagraphs(holder: SvgElement): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let open: Paragraph | undefined;
  let margin = 0;
  function openParagraph(style: TextStyle): Paragraph {
    if (open) return open;
    open = { style, pieces: [], margin };
    paragraphs.push(open);
    margin = 0;
    return open;
  }
  function addText(text: string, style: TextStyle, block: TextStyle, drop: number): void {
    const { size, properties } = style;
    const attributes = {
      'font-size': size,
      'font-family': `${properties.get('font-family') ?? 'Helvetica'}, sans-serif`,
      'font-weight': properties.get('font-weight'),
      'font-style': properties.get('font-style'),
      'text-decoration': properties.get('text-decoration'),
      fill: properties.get('color'),
    };
    if (open || /[^ \t\r\n]/.test(text)) openParagraph(block).pieces.push({ text, style, drop, attributes });
  }
  function visit(element: SvgElement, outer: TextStyle, outerBlock: TextStyle, outerDrop: number, bullet = ''): void {
    const name = removePrefix(element.name);
    const declared = readHtmlStyle(element);
    const style = inheritStyle(outer, declared);
    const display = declared.get('display') ?? 'inline';
    if (display === 'none') return;
    const block = display === 'inline' ? outerBlock : style;
    const drop = outerDrop + outer.size * (DROPS.get(name) ?? 0);
    const endBlock = (side: string): void => {
      if (display === 'inline') return;
      open = undefined;
      margin = Math.max(margin, readLength(declared.get(side) ?? declared.get('margin'), style.size) ?? 0);
    };
    endBlock('margin-top');
    if (name === 'br') {
      openParagraph(block);
      open = undefined;
    }
    if (name === 'li') addText(bullet, style, block, drop);
    let items = 0;
    for (const child of element.children) {
      if (typeof child === 'string') addText(child, style, block, drop);
      else visit(child, style, block, drop, name === 'ol' ? `${++items}. ` : '• ');
    }
    endBlock('margin-bottom');
  }
  for (const child of listChildElements(holder)) visit(child, DEFAULT_STYLE, DEFAULT_STYLE, 0);
  // An empty paragraph of no height holds the space below the last.
  return [...paragraphs, { style: { size: 0, properties: new Map() }, pieces: [], margin }];
}

/** Returns the share of the spare room that a flexible box leaves before its content. */
function readShare(setting = ''): number {
  if (setting.includes('center')) return 0.5;
  return setting.includes('end') ? 1 : 0;
}

/** Draws the colour behind each line, with which a label hides the arrow that it stands on. */
function drawBackings(lines: readonly Line[], left: number, top: number, room: number): SvgElement[] {
  return lines.flatMap(({ style, pieces, width, baseline }) => {
    const fill = pieces[0]?.style.properties.get('background-color');
    if (!fill || UNPAINTED.test(fill)) return [];
    const size = pieces[0]?.style.size ?? style.size;
    const x = left + readAlignment(style) * (room - width);
    return makeElement('rect', { x, y: top + baseline - 0.95 * size, width, height: 1.2 * size, fill, stroke: 'none' });
  });
}

/** Returns plain SVG that looks as the HTML in a `<foreignObject>` does. */
export function convertHtmlLabel(foreign: SvgElement): SvgElement {
  const paragraphs = readParagraphs(foreign);
  const frame = readHtmlStyle(listChildElements(foreign)[0] as SvgElement);
  const read = (name: string): number => readLength(frame.get(name)) ?? 0;
  const readOwn = (name: string): number => readLength(getAttribute(foreign, name), undefined, 0) ?? 0;
  const room = read('width') || readOwn('width');
  const wraps = room > 1 && !/nowrap|^pre$/.test(paragraphs[0]?.style.properties.get('white-space') ?? '');
  const lines = breakLines(paragraphs, wraps ? room : Infinity);
  const widest = lines.reduce((most, { width }) => Math.max(most, width), 0);
  let left = readOwn('x') + read('margin-left');
  let top = readOwn('y') + read('padding-top');
  let width = room;
  if (frame.get('display') === 'flex') {
    width = lines.length > paragraphs.length ? Math.max(room, widest) : widest;
    left += readShare(frame.get('justify-content')) * (room - width);
    top += readShare(frame.get('align-items')) * (read('height') - (lines.at(-1)?.bottom ?? 0));
  }
  const shown = lines.filter(({ pieces }) => pieces.length > 0);
  const text = makeElement('text', { stroke: 'none' }, writeLines(shown, left, top, width));
  const kept = { transform: getAttribute(foreign, 'transform'), opacity: getAttribute(foreign, 'opacity') };
  return makeElement('g', kept, [...drawBackings(shown, left, top, width), text]);
}

export function holdsHtml(foreign: SvgElement): boolean {
  return listAllElements(foreign).some(({ name }) => TAG_STYLES.has(removePrefix(name)));
}
