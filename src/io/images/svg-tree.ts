// Just enough XML to read a drawing. It knows no entity but XML's own, so nothing is fetched and nothing grows.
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
const DEEPEST = 100;

export function refuseSvg(reason: string): InputError {
  return new InputError(reason, 'Save it as a plain SVG, or as a PNG.');
}

export function readSvg(text: string): SvgElement {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const broken = (): never => {
    if (text.startsWith('<!DOCTYPE', at)) throw refuseSvg('It declares entities of its own.');
    throw refuseSvg(`Its XML is broken on line ${text.slice(0, at).split('\n').length}.`);
  };
  const plain = (escaped: string): string =>
    escaped.replace(/&(?:#(\d+|x[\da-fA-F]+);|(\w+);)?/g, (_, code?: string, name = '') =>
      code && Number(`0${code}`) <= 0x10ffff
        ? String.fromCodePoint(Number(`0${code}`))
        : (ENTITIES.get(name) ?? broken()),
    );

  const top: SvgElement = { name: '', attributes: [], children: [] };
  const open = [top];
  for (let elements = 0; at < text.length; ) {
    const parent = open.at(-1) as SvgElement;
    if (take(IGNORED)) continue;
    const words = take(CDATA)?.[1] ?? (text[at] === '<' ? undefined : plain(take(TEXT)?.[0] as string));
    if (words !== undefined) parent.children.push(words);
    else if (text.startsWith('</', at)) {
      if (take(CLOSING)?.[1] !== open.pop()?.name) broken();
    } else {
      const element: SvgElement = { name: take(OPENING)?.[1] ?? broken(), attributes: [], children: [] };
      for (let found = take(ATTRIBUTE); found; found = take(ATTRIBUTE))
        element.attributes.push([found[1] as string, plain(found[2] ?? (found[3] as string))]);
      parent.children.push(element);
      if (!(take(TAG_END) ?? broken())[1]) open.push(element);
      if (++elements > LIMITS.svgElements || open.length > DEEPEST) throw refuseSvg('It has too many parts.');
    }
  }
  const [root, ...more] = top.children.filter((child) => typeof child !== 'string');
  return root && more.length === 0 && open.length === 1 ? root : broken();
}

export function writeSvg({ name, attributes, children }: SvgElement): string {
  const written = attributes.map(([key, value]) => ` ${key}="${escapeMarkup(value)}"`).join('');
  const inside = children.map((child) => (typeof child === 'string' ? escapeMarkup(child) : writeSvg(child))).join('');
  return `<${name}${written}${inside ? `>${inside}</${name}>` : '/>'}`;
}
