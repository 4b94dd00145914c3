// Chromium lays out, paints and tags each token of MathML as a box of its own, which is most of the cost of printing a
// solution. So a formula that is one line of tokens is printed as ordinary text in the maths font, and in any other
// the tokens that stand side by side are joined. Whatever is not known here is left as it is.
import { memoize } from '../../core/common/memoize.js';

/**
 * The size and shifts of subscripts and superscripts are those that the font itself gives. Chromium leaves a hole after a
 * low root, which shows most before a comma.
 */
export const LEAN_CSS = `
.maths { font-family: "STIX Two Math"; font-style: normal; font-weight: 400; line-height: 1; white-space: nowrap;
  letter-spacing: normal; text-transform: none }
.maths :is(sub, sup) { font-size: 0.7em; line-height: 0; margin-right: 0.057em }
.maths sub { vertical-align: -0.3em }
.maths sup { vertical-align: 0.514em }
:is(math, math > mrow) > msqrt:last-child:not(:has(mfrac, mtable, msqrt, msup, msub)) { margin-right: -0.25em }`;

interface Node {
  readonly name: string;
  readonly attributes: string;
  readonly children: Node[];
  text: string;
}

// These spaces are 3, 4 and about 5 eighteenths of an em wide.
const THIN = '\u2006';
const MEDIUM = '\u205f';
const THICK = '\u2005';
const ALPHABETS = [
  { pattern: /^[A-Z]$/, first: 'A', firstItalic: 0x1d434 },
  { pattern: /^[a-z]$/, first: 'a', firstItalic: 0x1d44e },
  { pattern: /^[α-ω]$/, first: 'α', firstItalic: 0x1d6fc },
];
const ROWS = ['math', 'mrow', 'mstyle', 'msqrt'];
const LARGE_OPERATOR = /^[∏∑∫-∰]$/;
const SPACED_SIGN = /^[,;:±∓÷⋅·←-⇿∼-≫]$/;
const DISPLAY = ' scriptlevel="0" displaystyle="true"';

/** Matches subscript digits in a figure's label, and the plain text after them. */
const LABEL_SUBSCRIPT =
  /<tspan font-size="[\d.]+" dy="3">(\d+)<\/tspan>(?:<tspan dy="-3">([^<]*)<\/tspan>|(?=<\/text>))/g;

const lowerFigures = (figures: string): string => figures.replace(/./g, (figure) => '₀₁₂₃₄₅₆₇₈₉'.charAt(+figure));

export function simplifyMaths(html: string): string {
  return html
    .replace(/<math>.*?<\/math>/g, simplifyFormula)
    .replace(LABEL_SUBSCRIPT, (_, figures, rest = '') => lowerFigures(figures) + rest);
}

const simplifyFormula = memoize((mathml) => {
  const root = parseMathML(mathml);
  if (!root) return mathml;
  const text = formatLine(root, true);
  return text ? `<span class="maths">${text}</span>` : writeMathML(unwrapRow(root));
});

/** Returns nothing unless every tag is closed in order, as Temml's are. */
function parseMathML(mathml: string): Node | undefined {
  const open: Node[] = [{ name: '', attributes: '', children: [], text: '' }];
  for (const [, closing, name = '', attributes = '', text] of mathml.matchAll(/<(\/?)(\w+)([^>]*)>|([^<]+)/g)) {
    const parent = open.at(-1) as Node;
    if (text) parent.text += text;
    else if (!closing) {
      const node = { name, attributes, children: [], text: '' };
      parent.children.push(node);
      open.push(node);
    } else if (open.pop()?.name !== name || (parent.text && parent.children.length)) return undefined;
  }
  return open.length === 1 ? open[0]?.children[0] : undefined;
}

/**
 * Drops a row that is the only child of `math`, which is a row itself. A sum or an integral keeps its row, because
 * Chromium sets it at full size only inside one. So does a sign that stays an operator, which only a row spaces.
 */
function unwrapRow(math: Node): Node {
  const [only, ...others] = math.children;
  const needsRow = (child: Node, index: number, row: readonly Node[]): boolean =>
    LARGE_OPERATOR.test(child.text) ||
    (child.name === 'mo' && SPACED_SIGN.test(child.text) && !formatToken(child, isInside(index, row)));
  if (only?.children.some(needsRow)) return math;
  const plain = only && others.length === 0 && ['mrow', `mstyle${DISPLAY}`].includes(only.name + only.attributes);
  return plain ? { ...only, name: 'math' } : math;
}

/** Returns the letter from Unicode's mathematical italics, which a browser would choose for a lone `mi`. */
function findItalic(letter: string): string | undefined {
  if (letter === 'h') return 'ℎ';
  const alphabet = ALPHABETS.find(({ pattern }) => pattern.test(letter));
  return alphabet && String.fromCodePoint(alphabet.firstItalic + letter.charCodeAt(0) - alphabet.first.charCodeAt(0));
}

/** @param inside Whether something stands on both sides of it, so that an operator is spaced. */
function formatToken({ name, attributes, text, children }: Node, inside: boolean): string | undefined {
  if (children.length) return undefined;
  if (name === 'mspace') return attributes === ' width="0.1667em"' ? THIN : undefined;
  if (name === 'mi' && attributes === ' mathvariant="normal"') return text;
  if (name === 'mo' && /^( fence="true")? form="(pre|post)fix" stretchy="false"$/.test(attributes))
    return /^[()[\]−]$/.test(text) ? text : undefined;
  if (attributes) return undefined;
  if (name === 'mi') return text.length > 1 || text === '/' ? text : findItalic(text);
  if (name !== 'mo') return name === 'mn' || name === 'mtext' ? text : undefined;
  const space = /^([=≈≤≥∝≠]|&[lg]t;)$/.test(text) ? THICK : /^[+−×]$/.test(text) && MEDIUM;
  return inside && space ? space + text + space : undefined;
}

/** An equals sign is spaced at the end of a row too, as before an answer box. */
const isInside = (index: number, row: readonly Node[]): boolean =>
  index > 0 && (index < row.length - 1 || row[index]?.text === '=');

/** Returns a node as one line of text, if it can be one. With `scripts`, the text is HTML that may have one level of them. */
function formatLine(node: Node, scripts: boolean, inside = false): string | undefined {
  const { name, attributes, children } = node;
  if ((name === 'msub' || name === 'msup') && !attributes) return formatScript(node, scripts);
  const plainRow = (name === 'math' || name === 'mrow') && !attributes;
  if (
    !plainRow &&
    !(name === 'mpadded' && attributes === ' lspace="0"') &&
    !(name === 'mstyle' && attributes === DISPLAY)
  )
    return formatToken(node, inside);
  let line = '';
  for (const [index, child] of children.entries()) {
    const piece = formatLine(child, scripts, isInside(index, children));
    if (piece === undefined) return undefined;
    line += piece;
  }
  return line;
}

/** The font's own subscript figures stay in the run of text. Its superscripts sit so low that 2.4² looks like 2.42. */
function formatScript({ name, children }: Node, asHtml: boolean): string | undefined {
  const [base, script] = children as [Node, Node];
  const padding = /^ class="tml-\w+-pad"$/.test(script.attributes) ? script.attributes : '';
  const big = formatLine(base, false);
  const small = formatLine(padding ? { ...script, attributes: '' } : script, false);
  // A script on a bracket or a row is placed by that base's height.
  if (!big || !small || base.children.length > 1 || base.name === 'mo') return undefined;
  const tag = name === 'msub' ? 'sub' : 'sup';
  if (tag === 'sub' && /^\d+$/.test(small)) return big + lowerFigures(small);
  return asHtml ? `${big}<${tag}${padding}>${small}</${tag}>` : undefined;
}

function writeMathML(node: Node): string {
  const { name, attributes, children } = node;
  const isRow = ROWS.includes(name);
  let content = node.text;
  let run: string | undefined;
  // A run is written as `mn`, since `mtext` counts as a space and would change how the operators beside it are set.
  const flush = (): void => {
    if (run !== undefined) content += `<mn>${run}</mn>`;
    run = undefined;
  };
  for (const [index, child] of children.entries()) {
    const piece =
      isRow || child.children.length ? formatLine(child, false, isRow && isInside(index, children)) : undefined;
    if (piece !== undefined) run = (run ?? '') + piece;
    if (piece === undefined || !isRow) flush();
    if (piece === undefined) content += writeMathML(child);
  }
  flush();
  return `<${name}${attributes}>${content}</${name}>`;
}
