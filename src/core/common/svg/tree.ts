// Parses just enough XML to read a drawing. An entity may stand only for plain text, so nothing is fetched.
import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { escapeMarkup } from '../words.js';

export interface SvgElement {
  readonly name: string;
  attributes: [name: string, value: string][];
  children: (SvgElement | string)[];
}

const OPENING = /<([A-Za-z_][\w.:-]*)/y;
const ATTRIBUTE = /\s+([A-Za-z_][\w.:-]*)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*(\/?)>/y;
const CLOSING = /<\/([\w.:-]+)\s*>/y;
const TEXT = /[^<]+/y;
const CDATA = /<!\[CDATA\[(.*?)\]\]>/sy;
/** Comments, instructions such as a link to a stylesheet, and a document type that declares nothing of its own. */
const IGNORED = /<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^[>]*>/sy;
/** Illustrator declares its namespaces and styles as entities, in a document type. */
const DOCTYPE_OPENING = /<!DOCTYPE[^[>]*\[/y;
const PLAIN_ENTITY = /\s*<!ENTITY\s+([\w.-]+)\s+(?:"([^"&<]*)"|'([^'&<]*)')\s*>/y;
const DOCTYPE_END = /\s*\]\s*>/y;
const BUILT_IN_ENTITIES = Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" });
const DEEPEST_NESTING = 100;

export function refuseSvg(reason: string, cure = 'Save it as a plain SVG, or as a PNG.'): InputError {
  return new InputError(reason, cure);
}

export const removePrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

export function getAttribute({ attributes }: SvgElement, name: string): string | undefined {
  return attributes.find(([key]) => key === name)?.[1];
}

export function removeAttributes(element: SvgElement, ...names: string[]): void {
  element.attributes = element.attributes.filter(([key]) => !names.includes(key));
}

/** Makes an element with those of the attributes that have a value. */
export function makeElement(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>>,
  children: SvgElement['children'] = [],
): SvgElement {
  const present = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const format = (value: unknown): string => String(typeof value === 'number' ? Number(value.toFixed(3)) : value);
  return { name, attributes: present.map(([key, value]) => [key, format(value)]), children };
}

export function listChildElements({ children }: SvgElement): SvgElement[] {
  return children.filter((child) => typeof child !== 'string');
}

export function listAllElements(element: SvgElement): SvgElement[] {
  return [element, ...listChildElements(element).flatMap(listAllElements)];
}

export function readSvg(text: string): SvgElement {
  let offset = 0;
  const entities = new Map(BUILT_IN_ENTITIES);
  let expanded = 0;
  const consume = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const found = pattern.exec(text);
    if (found) offset = pattern.lastIndex;
    return found;
  };
  const throwSyntaxError = (): never => {
    throw refuseSvg(`Its XML is broken on line ${text.slice(0, offset).split('\n').length}.`);
  };
  const decodeEntities = (escaped: string): string =>
    escaped.replace(/&(?:#(\d+|x[\da-fA-F]+);|([\w.-]+);)?/g, (_, code?: string, name = '') => {
      if (code && Number(`0${code}`) <= 0x10ffff) return String.fromCodePoint(Number(`0${code}`));
      const value = entities.get(name) ?? throwSyntaxError();
      expanded += value.length;
      if (expanded > LIMITS.imageBytes) throw refuseSvg('It is too large, once its entities are written out.');
      return value;
    });
  const readEntities = (): void => {
    for (let found = consume(PLAIN_ENTITY); found; found = consume(PLAIN_ENTITY))
      entities.set(found[1] as string, found[2] ?? (found[3] as string));
    if (!consume(DOCTYPE_END)) throw refuseSvg('It declares entities that are more than plain text.');
  };

  const top: SvgElement = { name: '', attributes: [], children: [] };
  const open = [top];
  for (let elements = 0; offset < text.length; ) {
    const parent = open.at(-1) as SvgElement;
    if (consume(DOCTYPE_OPENING)) readEntities();
    if (consume(IGNORED)) continue;
    const words = consume(CDATA)?.[1] ?? (text[offset] === '<' ? undefined : decodeEntities(consume(TEXT)?.[0] ?? ''));
    if (words !== undefined) parent.children.push(words);
    else if (text.startsWith('</', offset)) {
      if (consume(CLOSING)?.[1] !== open.pop()?.name) throwSyntaxError();
    } else {
      const element: SvgElement = { name: consume(OPENING)?.[1] ?? throwSyntaxError(), attributes: [], children: [] };
      for (let found = consume(ATTRIBUTE); found; found = consume(ATTRIBUTE))
        element.attributes.push([found[1] as string, decodeEntities(found[2] ?? (found[3] as string))]);
      parent.children.push(element);
      const [, selfClosingSlash] = consume(TAG_END) ?? throwSyntaxError();
      if (!selfClosingSlash) open.push(element);
      if (++elements > LIMITS.svgElements || open.length > DEEPEST_NESTING) throw refuseSvg('It has too many parts.');
    }
  }
  const [root, ...more] = top.children.filter((child) => typeof child !== 'string');
  return root && more.length === 0 && open.length === 1 ? root : throwSyntaxError();
}

export function writeSvg({ name, attributes, children }: SvgElement): string {
  const attributeText = attributes.map(([key, value]) => ` ${key}="${escapeMarkup(value)}"`).join('');
  const inside = children.map((child) => (typeof child === 'string' ? escapeMarkup(child) : writeSvg(child))).join('');
  return `<${name}${attributeText}${inside ? `>${inside}</${name}>` : '/>'}`;
}
