// Parses just enough XML to read a drawing. It knows only XML's built-in entities, so nothing is fetched or expanded.
import { InputError } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { escapeMarkup } from '../../core/common/words.js';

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
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const DEEPEST_NESTING = 100;

export function refuseSvg(reason: string): InputError {
  return new InputError(reason, 'Save it as a plain SVG, or as a PNG.');
}

export function readSvg(text: string): SvgElement {
  let offset = 0;
  const consume = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const found = pattern.exec(text);
    if (found) offset = pattern.lastIndex;
    return found;
  };
  const throwSyntaxError = (): never => {
    if (text.startsWith('<!DOCTYPE', offset)) throw refuseSvg('It declares entities of its own.');
    throw refuseSvg(`Its XML is broken on line ${text.slice(0, offset).split('\n').length}.`);
  };
  const decodeEntities = (escaped: string): string =>
    escaped.replace(/&(?:#(\d+|x[\da-fA-F]+);|(\w+);)?/g, (_, code?: string, name = '') => {
      if (code && Number(`0${code}`) <= 0x10ffff) return String.fromCodePoint(Number(`0${code}`));
      return ENTITIES.get(name) ?? throwSyntaxError();
    });

  const top: SvgElement = { name: '', attributes: [], children: [] };
  const open = [top];
  for (let elements = 0; offset < text.length; ) {
    const parent = open.at(-1) as SvgElement;
    if (consume(IGNORED)) continue;
    const words =
      consume(CDATA)?.[1] ?? (text[offset] === '<' ? undefined : decodeEntities(consume(TEXT)?.[0] as string));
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
