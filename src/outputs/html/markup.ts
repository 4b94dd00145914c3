// Markdown with TeX, as HTML. Raw HTML, links and images are switched off: a problem's text is only ever text.
import markdownIt, { type StateInline, type Token } from 'markdown-it';
import temml from 'temml';
import { memoize } from '../../core/common/memoize.js';
import { escapeMarkup } from '../../core/common/words.js';
import { MATHS } from '../../core/problem/text.js';
import { applyDecimalSeparator, type DecimalSeparator, replaceSuperscripts } from '../../core/quantities/numbers.js';
import type { Illustration } from '../../core/variant/question.js';
import { parseByShape } from './markdown-shapes.js';

export interface Markup {
  /** Sets paragraphs, lists and tables. */
  block(markdown: string): string;
  /** Sets one run of text. */
  inline(markdown: string): string;
  /** Sets one line of TeX, with fractions at full size. */
  maths(tex: string): string;
  /** Sets a printed quantity or other plain text, with its powers raised. */
  plain(text: string): string;
  /** Puts the numbers of a figure's SVG in the course's style. */
  svg(svg: string): string;
  /** Shows a figure, in a format that cannot hold it inline. */
  figure?(figure: Illustration): string;
}

/** Sets TeX in HTML. `display` is for a formula on a line of its own. */
export type Typesetter = (tex: string, display: boolean) => string;

const ONE_FORMULA = /^\$[^$\0\n]+\$$/;
const AT_START = new RegExp(MATHS.source, 'y');

const THIN_SPACE = '<mspace width="0.1667em"></mspace>';
const FUNCTION_AFTER_FACTOR =
  /((?:<\/(?:msub|msup|msubsup|msqrt|mroot|mfrac|mover|mpadded)>|[)\]]<\/mo>)(?:<\/mrow>|<\/mstyle>)*)<(mrow|msub|msup)>(<mi>(?:(?:sin|cos|tan|cot)h?|sec|ln|log|exp)<\/mi>)/g;

/** Temml puts a thin space before sin after a letter, but not after a subscript, a bracket, a root or a fraction. */
function spaceFunctions(mathml: string): string {
  return mathml.replace(FUNCTION_AFTER_FACTOR, (_, factor, tag, name) =>
    tag === 'mrow' ? `${factor}<mrow>${THIN_SPACE}${name}` : `${factor}<${tag}><mrow>${THIN_SPACE}${name}</mrow>`,
  );
}

function makeTypesetter(displayMode: boolean): (tex: string) => string {
  // A short formula in a sentence, such as D = 300 mm, is kept on one line.
  const wrap = (tex: string) => (tex.startsWith('\\displaystyle') ? 'tex' : 'none');
  return memoize((tex) =>
    spaceFunctions(temml.renderToString(tex, { displayMode, throwOnError: true, wrap: wrap(tex) })),
  );
}
const typesetInText = makeTypesetter(false);
const typesetDisplayed = makeTypesetter(true);

export const texToMathML: Typesetter = (tex, display) => (display ? typesetDisplayed : typesetInText)(tex);

/** Its tokens include those of the type `maths`, whose markup is `$` or `$$`. */
export function makeMarkdownParser() {
  const markdown = markdownIt({ html: false, typographer: true });
  markdown.disable(['link', 'image', 'autolink', 'reference', 'replacements', 'heading', 'lheading', 'code']);
  markdown.inline.ruler.before('escape', 'maths', readMaths);
  return markdown;
}

/** @param styled Whether the HTML may carry styles of its own. */
export function makeMarkup(
  decimal: DecimalSeparator = 'point',
  typesetter: Typesetter = texToMathML,
  styled = true,
): Markup {
  const finish = styled ? keepTogether : String;
  const set = (tex: string, display: boolean): string =>
    typesetter(applyDecimalSeparator(tex, decimal, '{,}'), display);
  const plain = (text: string): string =>
    enclosePowers(escapeMarkup(applyDecimalSeparator(text, decimal)), '<sup>', '</sup>');

  const markdown = makeMarkdownParser();
  markdown.renderer.rules.maths = (tokens, index) => set(tokens[index]?.content ?? '', tokens[index]?.markup === '$$');
  markdown.renderer.rules.text = (tokens, index) => plain(tokens[index]?.content ?? '');
  // These old attributes draw a table's lines where no style sheet of ours applies, as in an LMS. Any style sheet
  // overrides them.
  markdown.renderer.rules.table_open = () => '<table frame="hsides" rules="groups" cellpadding="6">\n';
  const parseBlock = parseByShape((source) => markdown.parse(source, {}));
  const parseInline = parseByShape((source) => markdown.parseInline(source, {}));
  const render = (tokens: Token[]): string => markdown.renderer.render(tokens, markdown.options, {});
  const inline = memoize((source) => finish(render(parseInline(source.trim()))));
  return {
    block: memoize((source) => finish(render(parseBlock(source)).trim())),
    inline: (source) => (ONE_FORMULA.test(source) ? set(source.slice(1, -1), false) : inline(source)),
    maths: (tex) => set(`\\displaystyle ${tex}`, false),
    plain,
    svg: (svg) => (decimal === 'point' ? svg : svg.replace(/>[^<]+</g, (text) => applyDecimalSeparator(text, decimal))),
  };
}

/** Writes each power, such as those of m³ and x^1.5, in ordinary digits between `open` and `close`. */
export function enclosePowers(text: string, open: string, close: string): string {
  if (!/[⁰¹²³⁴⁵⁶⁷⁸⁹^]/.test(text)) return text;
  const enclose = (power: string): string => open + power.replace('-', '−') + close;
  return replaceSuperscripts(text, enclose).replace(/\^(\d+[.,]\d+)/g, (_, power) => enclose(power));
}

function readMaths(state: StateInline, silent: boolean): boolean {
  AT_START.lastIndex = state.pos;
  const found = state.src[state.pos] === '$' && AT_START.exec(state.src)?.[0];
  if (!found) return false;
  if (!silent) {
    const token = state.push('maths', 'math', 0);
    token.markup = found.startsWith('$$') ? '$$' : '$';
    token.content = found.slice(token.markup.length, -token.markup.length);
  }
  state.pos += found.length;
  return true;
}

/** A browser would break a line between a formula and the bracket or stop beside it, and inside "U-tube" or "pipe 2". */
function keepTogether(html: string): string {
  return html.replace(/\(?<math>.*?<\/math>[.,;:?)]*|\bU-tube|\b(?:[Ss]ection|[Pp]ipe|[Pp]oint) [\dA-D]\b/g, (run) =>
    run.endsWith('>') && run.startsWith('<') ? run : `<span style="white-space: nowrap">${run}</span>`,
  );
}
