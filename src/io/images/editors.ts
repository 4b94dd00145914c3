// Rewrites as plain drawing what drawing programs add to an SVG. The result has still to be sanitised.
import {
  getAttribute,
  listAllElements,
  listChildElements,
  removeAttributes,
  removePrefix,
  type SvgElement,
} from '../../core/common/svg/tree.js';
import { convertFlowedText } from './flowed-text.js';
import { convertHtmlLabel, holdsHtml } from './html-label.js';

export const NAMESPACE = 'http://www.w3.org/2000/svg';
/** Browsers draw none of these. The first two are fonts in a form that they have given up. */
const UNSEEN = ['font', 'font-face', 'color-profile', 'view', 'metadata', 'title', 'desc'];
const WEB_FONT_IMPORT = /@import url\(["']?https:\/\/fonts\.googleapis\.com\/[^)]{0,500}\);?/g;
const FONT_FACE = /@font-face\s*\{[^{}]*\}/g;

/** @param fetches Tells whether some CSS may fetch something. */
export function convertEditorParts(root: SvgElement, fetches: (css: string) => boolean): void {
  // draw.io keeps its own copy of the drawing here.
  removeAttributes(root, 'content');
  if (getAttribute(root, 'xmlns') === undefined) root.attributes.push(['xmlns', NAMESPACE]);
  convertChildren(root, false);
  // Text whose font would have to be fetched is set in another, as it is in a browser that is offline.
  for (const sheet of listAllElements(root).filter(({ name }) => removePrefix(name) === 'style')) {
    const css = sheet.children.filter((child) => typeof child === 'string').join('');
    sheet.children = [css.replace(WEB_FONT_IMPORT, '').replace(FONT_FACE, (face) => (fetches(face) ? '' : face))];
  }
}

function convertChildren(parent: SvgElement, isInText: boolean): void {
  parent.children = parent.children.flatMap<SvgElement | string>((child) =>
    typeof child === 'string' ? child : (convertElement(child, isInText) ?? []),
  );
}

function convertElement(element: SvgElement, isInText: boolean): SvgElement | undefined {
  const name = removePrefix(element.name);
  if (UNSEEN.includes(name) || isEditorData(element)) return undefined;
  if (name === 'flowRoot') return convertFlowedText(element);
  if (name === 'foreignObject' && holdsHtml(element)) return convertHtmlLabel(element);
  let converted = element;
  if (name === 'a') {
    const attributes = element.attributes.filter(([key]) => !['href', 'target'].includes(removePrefix(key)));
    converted = { name: isInText ? 'tspan' : 'g', attributes, children: element.children };
  } else if (name === 'switch') {
    // A browser shows the first choice that it can. For draw.io's "Text is not SVG" that is an empty group.
    const chosen = listChildElements(element).find(
      (child) => !isEditorData(child) && !getAttribute(child, 'systemLanguage'),
    );
    if (chosen) removeAttributes(chosen, 'requiredFeatures');
    converted = { name: 'g', attributes: element.attributes, children: chosen ? [chosen] : [] };
  }
  convertChildren(converted, isInText || name === 'text');
  return converted;
}

/** Tells whether an element holds only what Illustrator needs in order to edit the file again. */
function isEditorData(element: SvgElement): boolean {
  return ['xmlns', 'requiredExtensions'].some((name) =>
    getAttribute(element, name)?.startsWith('http://ns.adobe.com/'),
  );
}
