// Reads as much of a drawing's CSS as decides where its text stands and how large it is.
import { getAttribute, listAllElements, removePrefix, type SvgElement } from './tree.js';

export type Declarations = ReadonlyMap<string, string>;

export interface TextStyle {
  /** The size of the font, in the drawing's own units. */
  readonly size: number;
  readonly properties: Declarations;
}

export const DEFAULT_STYLE: TextStyle = { size: 16, properties: new Map() };

const INHERITED = `font-family font-weight font-style text-anchor text-align text-decoration dominant-baseline
  letter-spacing line-height white-space xml:space visibility color background-color`.split(/\s+/);
const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, pt: 96 / 72, pc: 16, in: 96, mm: 96 / 25.4, cm: 96 / 2.54 }),
);
const NAMED_SIZES = new Map(
  Object.entries({
    'xx-small': '9px',
    'x-small': '10px',
    small: '13px',
    medium: '16px',
    large: '18px',
    'x-large': '24px',
    'xx-large': '32px',
    smaller: '83%',
    larger: '120%',
  }),
);

/**
 * Reads a length, or the first of a list of them.
 * @param whole What a percentage is a share of.
 */
export function readLength(text: string | undefined, em = DEFAULT_STYLE.size, whole = em): number | undefined {
  const [, number, unit = ''] = /^\s*([+-]?[\d.]+(?:e[+-]?\d+)?)([a-z%]*)/i.exec(text ?? '') ?? [];
  const relative = new Map(Object.entries({ em, ex: em / 2, '%': whole / 100 }));
  const length = Number(number) * (PIXELS_PER_UNIT.get(unit) ?? relative.get(unit) ?? Number.NaN);
  return Number.isFinite(length) ? length : undefined;
}

export function readDeclarations(css = ''): Map<string, string> {
  const declarations = new Map<string, string>();
  for (const declaration of css.split(';')) {
    const colon = declaration.indexOf(':');
    const name = declaration.slice(0, colon).trim();
    const value = declaration.slice(colon + 1).replace('!important', '');
    if (colon < 0) continue;
    if (name === 'font') for (const [part, setting] of expandFont(value)) declarations.set(part, setting);
    else declarations.set(name, value.trim());
  }
  return declarations;
}

function expandFont(font: string): [string, string][] {
  const [, before = '', size, family = ''] = /^(.*?)([\d.]+(?:px|pt|em|mm|%))\S*(.*)$/s.exec(font.slice(0, 200)) ?? [];
  if (!size) return [];
  return [
    ['font-weight', /bold|[6-9]00/.test(before) ? 'bold' : 'normal'],
    ['font-size', size],
    ['font-family', family.trim()],
  ];
}

export function inheritStyle(parent: TextStyle, declared: Declarations): TextStyle {
  const properties = new Map(parent.properties);
  for (const name of INHERITED) {
    const value = declared.get(name);
    if (value && value !== 'inherit') properties.set(name, value);
  }
  const size = declared.get('font-size') ?? '';
  return { size: readLength(NAMED_SIZES.get(size) ?? size, parent.size) ?? parent.size, properties };
}

interface Rule {
  /** For each element that the selector names, from the outermost, the marks that it must have. */
  readonly compounds: readonly (readonly string[])[];
  readonly specificity: number;
  readonly order: number;
  readonly declarations: Declarations;
}

/** Lists what a selector can know an element by, as in `text`, `.label` and `#depth`. */
function listMarks(element: SvgElement): string[] {
  const classes = getAttribute(element, 'class')?.split(/\s+/) ?? [];
  return ['*', removePrefix(element.name), `#${getAttribute(element, 'id')}`, ...classes.map((name) => `.${name}`)];
}

/** Returns the rules of the drawing's style sheets, by a mark of the elements to which each may apply. */
function indexRules(root: SvgElement): Map<string, Rule[]> {
  const sheets = listAllElements(root).filter(({ name }) => removePrefix(name) === 'style');
  const css = sheets.map(({ children }) => children.join('')).join('');
  const index = new Map<string, Rule[]>();
  const blocks = css.replace(/\/\*.*?(?:\*\/|$)/gs, '').split('}');
  for (const [order, block] of blocks.entries()) {
    const [selectors = '', body] = block.split('{');
    const declarations = readDeclarations(body);
    for (const selector of selectors.split(',').filter((each) => /^[\s\w.#*>-]+$/.test(each))) {
      const compounds = (selector.match(/[^\s>]+/g) ?? []).map((compound) => compound.split(/(?=[.#])/));
      const weights = compounds.flat().map((mark) => ({ '#': 1e4, '.': 100, '*': 0 })[mark.charAt(0)] ?? 1);
      const mark = compounds.at(-1)?.at(-1) ?? '';
      const rules = index.get(mark) ?? [];
      rules.push({ compounds, specificity: weights.reduce((sum, each) => sum + each, 0), order, declarations });
      index.set(mark, rules);
    }
  }
  return index;
}

function matchesRule({ compounds }: Rule, path: readonly SvgElement[]): boolean {
  let left = compounds.length;
  for (const element of path.toReversed()) {
    const marks = listMarks(element);
    if (compounds[left - 1]?.every((mark) => marks.includes(mark))) left--;
    if (left === 0 || left === compounds.length) break;
  }
  return left === 0;
}

/** Returns a function that gives what is declared for the last element of a path from the root. */
export function makeStyleReader(root: SvgElement): (path: readonly SvgElement[]) => Declarations {
  const index = indexRules(root);
  return (path) => {
    const element = path.at(-1) as SvgElement;
    const rules = listMarks(element)
      .flatMap((mark) => index.get(mark) ?? [])
      .filter((rule) => matchesRule(rule, path))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order);
    return new Map([
      ...element.attributes,
      ...rules.flatMap(({ declarations }) => [...declarations]),
      ...readDeclarations(getAttribute(element, 'style')),
    ]);
  };
}
