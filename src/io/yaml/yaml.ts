// Parses the text of an exam or problem file into a document. Anything that YAML would silently read in a way that its
// author did not mean is corrected or refused here.
import {
  Composer,
  type CST,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  Parser,
  type Scalar,
  visit,
  type YAMLError,
  type YAMLMap,
  type YAMLSeq,
  type Document as Yaml,
} from 'yaml';
import { DECIMAL_POINT_CURE, type Document, type Path, QUOTE_CURE } from '../../core/common/document.js';
import { InputError, type Place } from '../../core/common/errors.js';
import { throwFaults } from '../../core/common/faults.js';
import { LIMITS } from '../../core/common/limits.js';
import { isProblemText, quoteTexts, TEX_IN_DOUBLE_QUOTES } from './quote-texts.js';
import { CURLY_QUOTES, explainSyntaxError, FAULTS, type Fault, showsOwnFault, tidyYaml } from './yaml-slips.js';

const MOST_SYNTAX_ERRORS = 200;

type Refuse = (fault: Fault, offset?: number) => never;

// A %YAML 1.1 line must not turn the symbols y and n into truth values. The library's own search for repeated keys
// takes minutes on a long file.
const OPTIONS = { schema: 'core', resolveKnownTags: false, uniqueKeys: false, logLevel: 'error' } as const;

/**
 * Parses YAML into data, with a function that finds the line of any value in it.
 * @param verbatim Keys whose values, or lists of values, are text even when they look like numbers, so that `007` keeps its zeros.
 */
export function parseYaml(source: string, file: string, verbatim: readonly string[] = []): Document {
  const text = tidyYaml(source);
  if (!isProblemText(text)) return parseTidyYaml(text, file, verbatim).document;
  // A file that YAML reads as its author meant it is never rewritten.
  try {
    const { document, hasLooseWords } = parseTidyYaml(text, file, verbatim);
    if (!hasLooseWords && !TEX_IN_DOUBLE_QUOTES.test(text)) return document;
  } catch (error) {
    if (!(error instanceof InputError) || text.length > LIMITS.allText) throw error;
  }
  return parseTidyYaml(text.length > LIMITS.allText ? text : quoteTexts(text), file, verbatim).document;
}

/** Loose words are those that a comma has cut off from their text inside { }. */
function parseTidyYaml(
  text: string,
  file: string,
  verbatim: readonly string[],
): { document: Document; hasLooseWords: boolean } {
  const lines = new LineCounter();
  const findPlace = (offset: number): Place => ({ file, line: lines.linePos(offset).line });
  const refuse: Refuse = (fault, offset) => {
    throw new InputError(...fault, offset === undefined ? { file } : findPlace(offset));
  };
  const [first, second] = new Composer(OPTIONS).compose(readTokens(text, lines, refuse), true, text.length);
  const yaml = first as Yaml.Parsed;
  const fault = yaml.errors[0] ?? yaml.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (fault) throwSyntaxFaults([fault, ...yaml.errors.slice(1)], text, findPlace);
  if (second) refuse(FAULTS.secondDocument, second.range[0]);
  const hasLooseWords = checkAndCorrectNodes(yaml, text, verbatim, refuse);

  const place = (...path: Path): Place => {
    let node: unknown = yaml.contents;
    let start = findStart(node) ?? 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      start = findStart(pair?.key ?? node) ?? start;
    }
    return findPlace(start);
  };
  try {
    // The library counts the anchor itself as an alias.
    return { document: { data: yaml.toJS({ maxAliasCount: LIMITS.yamlAliases + 1 }), place }, hasLooseWords };
  } catch (error) {
    if (error instanceof ReferenceError) refuse(FAULTS.manyAliases);
    throw error;
  }
}

/** After the first error the parser may be lost, so a later one is believed only if its line shows the cause. */
function throwSyntaxFaults(errors: readonly YAMLError[], text: string, findPlace: (offset: number) => Place): void {
  const lines = text.split('\n');
  const faults = new Map<number, InputError>();
  for (const error of errors.slice(0, MOST_SYNTAX_ERRORS)) {
    const { line = 1, file } = findPlace(error.pos[0]);
    const written = lines[line - 1] ?? '';
    if (faults.size === 0 || (!faults.has(line) && showsOwnFault(written)))
      faults.set(line, new InputError(...explainSyntaxError(error, written), { file, line }));
  }
  throwFaults([...faults.values()]);
}

const findStart = (node: unknown): number | undefined => (node as Node | null | undefined)?.range?.[0];

/** Yields the parser's tokens, and checks size and depth on the way, before anything large is built from them. */
function* readTokens(text: string, lines: LineCounter, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    // Each escape in double quotes may be an error of its own, and errors are slow to make.
    count += lexeme.startsWith('"') ? lexeme.split('\\').length : 1;
    if (count > LIMITS.yamlTokens) refuse(FAULTS.long, parser.offset);
    if (
      parser.stack.length > LIMITS.yamlDepth &&
      parser.stack.filter((open) => 'items' in open).length > LIMITS.yamlDepth
    )
      refuse(FAULTS.deep, parser.offset);
  }
  yield* parser.end();
}

/** Returns whether a group in { } has a name with no value. */
function checkAndCorrectNodes(yaml: Yaml.Parsed, text: string, verbatim: readonly string[], refuse: Refuse): boolean {
  let aliases = 0;
  let hasLooseWords = false;
  visit(yaml, {
    Alias(_, alias, parents) {
      if (++aliases > LIMITS.yamlAliases) refuse(FAULTS.manyAliases, findStart(alias));
      const original = alias.resolve(yaml);
      if (!original) refuse(['A text that starts with * is read as an alias.', QUOTE_CURE], findStart(alias));
      if (parents.includes(original)) refuse(FAULTS.endlessAlias, findStart(alias));
    },
    Collection(_, collection) {
      if (collection.flow) assertNoDecimalCommas(collection, text, refuse);
      if (!isMap(collection)) return;
      const names = new Set<string>();
      for (const { key, value } of collection.items) {
        if (!isScalar(key)) refuse(FAULTS.groupAsName, findStart(key));
        const name = removeCurlyQuotes(String(key.value));
        if (names.has(name)) refuse(FAULTS.repeatedName, findStart(key));
        names.add(name);
        hasLooseWords ||= Boolean(collection.flow) && value === null;
        if (!verbatim.includes(name)) continue;
        if (
          name === 'seed' &&
          isScalar(value) &&
          value.type === 'PLAIN' &&
          text.slice(...findSpan(value)).includes('\n')
        )
          refuse(FAULTS.runOnSeed, findStart(value));
        // The tag stops restoreScalar from turning the text into a number.
        for (const item of isSeq(value) ? value.items : [value])
          if (isScalar(item) && item.value !== null) Object.assign(item, { value: item.source, tag: 'text' });
      }
    },
    Scalar(_, scalar) {
      if (scalar.type === 'PLAIN' && typeof scalar.value === 'string')
        scalar.value = restoreScalar(scalar, text, refuse);
    },
  });
  return hasLooseWords;
}

const findSpan = (node: unknown): [start: number, end: number] => {
  const [start = 0, end = 0] = (node as Node | null)?.range ?? [];
  return [start, end];
};

const IN_CURLY_QUOTES = /^[“”„]([^“”„]*)[“”]$|^[‘’‚]((?:[^‘’]|\b’\b)*)[‘’]$/;
const removeCurlyQuotes = (value: string): string => value.replace(IN_CURLY_QUOTES, '$1$2');

/** Returns an unquoted value as it was before a word processor curled its quotes or lengthened its minus sign. */
function restoreScalar(scalar: Scalar, text: string, refuse: Refuse): string | number {
  const value = scalar.value as string;
  const [start, end] = findSpan(scalar);
  if (/^ +#\d/.test(text.slice(end, end + 3))) refuse(FAULTS.numberSign, end);
  if (/^[“„][^“”]*$/.test(value)) refuse(CURLY_QUOTES, start);
  if (/^[–—•·]\s/.test(value) && !text.slice(text.lastIndexOf('\n', start) + 1, start).trim())
    refuse(FAULTS.bullet, start);
  if (!scalar.tag && /^[−–]\d+(\.\d+)?(e[-+]?\d+)?$/i.test(value)) return -Number(value.slice(1));
  return removeCurlyQuotes(value);
}

/** Refuses `[0,5, 1,5]`, which YAML reads as four numbers. It allows `[150,200,250]`, whose commas are all alike. */
function assertNoDecimalCommas(collection: YAMLMap | YAMLSeq, text: string, refuse: Refuse): void {
  const nodes: unknown[] = isMap(collection)
    ? collection.items.flatMap(({ key, value }) => [key, value ?? []].flat())
    : collection.items;
  const sliceSource = (node: unknown): string => (isScalar(node) ? text.slice(...findSpan(node)) : '');
  const gaps = nodes.slice(1).map((node, index) => text.slice(findSpan(nodes[index])[1], findSpan(node)[0]));
  const mixed = gaps.some((gap) => gap !== ',') || nodes.some((node) => sliceSource(node).includes(';'));
  for (const [index, gap] of gaps.entries()) {
    const whole = sliceSource(nodes[index]);
    const rest = sliceSource(nodes[index + 1]);
    const looksLikeDecimal = gap === ',' && /^[-−–]?\d+$/.test(whole) && /^\d+(e[-+]?\d+)?($|;| ?%| \S)/i.test(rest);
    if (looksLikeDecimal && (mixed || /^0\d/.test(rest))) {
      const reason = `"${whole},${rest.split(';')[0]}" would be read as two items.`;
      const cure = `${DECIMAL_POINT_CURE} Between two numbers, put a space after the comma.`;
      refuse([reason, cure], findStart(nodes[index]));
    }
  }
}
