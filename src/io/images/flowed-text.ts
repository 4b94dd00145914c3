// Rewrites the text that Inkscape before 1.0 saves when a box is dragged out for it. No browser shows that form.
import {
  DEFAULT_STYLE,
  inheritStyle,
  readDeclarations,
  readLength,
  type TextStyle,
} from '../../core/common/svg/style.js';
import {
  getAttribute,
  listChildElements,
  makeElement,
  refuseSvg,
  removePrefix,
  type SvgElement,
} from '../../core/common/svg/tree.js';
import { breakLines, type Piece, writeLines } from './paragraphs.js';

function readStyle(outer: TextStyle, element: SvgElement): TextStyle {
  return inheritStyle(outer, new Map([...element.attributes, ...readDeclarations(getAttribute(element, 'style'))]));
}

/** @param css The styles of the paragraph and the spans round the element. */
function listPieces(element: SvgElement, outer: TextStyle, css: string, outerDrop: number): Piece[] {
  const style = readStyle(outer, element);
  const own = readDeclarations(getAttribute(element, 'style'));
  const drop = outerDrop + outer.size * ({ sub: 0.2, super: -0.4 }[own.get('baseline-shift') as 'sub'] ?? 0);
  for (const name of ['baseline-shift', 'text-anchor', 'font-size']) own.delete(name);
  const joined = css + [...own].map(([name, value]) => `${name}:${value};`).join('');
  const attributes = { style: `${joined}font-size:${style.size}px` };
  return element.children.flatMap((child) =>
    typeof child === 'string' ? { text: child, style, drop, attributes } : listPieces(child, style, joined, drop),
  );
}

/** Returns a `<text>` that looks as a `<flowRoot>` does in Inkscape. */
export function convertFlowedText(flow: SvgElement): SvgElement {
  const findChildren = (name: string) => listChildElements(flow).filter((child) => removePrefix(child.name) === name);
  const style = readStyle(DEFAULT_STYLE, flow);
  const paragraphs = [...findChildren('flowPara'), ...findChildren('flowDiv')].map((paragraph) => ({
    style: readStyle(style, paragraph),
    pieces: listPieces(paragraph, style, '', 0),
    margin: 0,
  }));
  // A stray click with the text tool leaves an empty box, which most old drawings have somewhere.
  if (!paragraphs.some(({ pieces }) => pieces.some(({ text }) => text.trim()))) return makeElement('g', {});
  const [box] = findChildren('flowRegion').flatMap(listChildElements);
  if (!box || removePrefix(box.name) !== 'rect')
    throw refuseSvg(
      'It has text that flows into a shape.',
      'In Inkscape, select it and choose Text > Convert to Text.',
    );
  const read = (name: string): number => readLength(getAttribute(box, name)) ?? 0;
  const lines = writeLines(breakLines(paragraphs, read('width')), read('x'), read('y'), read('width'));
  return { name: 'text', attributes: flow.attributes, children: lines };
}
