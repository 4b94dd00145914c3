// From the text of an exam or problem file to a document. What YAML would silently take otherwise than its author
// meant is mended or refused here.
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
  type YAMLMap,
  type YAMLSeq,
  type Document as Yaml,
} from 'yaml';
import { DECIMAL_POINT, type Document, type Path, QUOTE } from '../../core/common/document.js';
import { InputError, type Place } from '../../core/common/errors.js';
import { LIMITS } from '../../core/common/limits.js';
import { CURLY_QUOTES, explainSyntaxError, FAULTS, type Fault, tidyYaml } from './yaml-slips.js';

type Refuse = (fault: Fault, offset?: number) => never;

// A %YAML 1.1 line must not turn the symbols y and n into truth values. The library's own search for repeated keys
// takes minutes on a long file.
const OPTIONS = { schema: 'core', resolveKnownTags: false, uniqueKeys: false, logLevel: 'error' } as const;

/** @param verbatim Keys whose values are text even when they look like numbers, so that `007` keeps its zeros. */
export function parseYaml(written: string, file: string, verbatim: readonly string[] = []): Document {
  const text = tidyYaml(written);
  const lines = new LineCounter();
  const placeOf = (offset: number): Place => ({ file, line: lines.linePos(offset).line });
  const refuse: Refuse = (fault, offset) => {
    throw new InputError(...fault, offset === undefined ? { file } : placeOf(offset));
  };
  const [first, second] = new Composer(OPTIONS).compose(tokensOf(text, lines, refuse), true, text.length);
  const yaml = first as Yaml.Parsed;
  const fault = yaml.errors[0] ?? yaml.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (fault)
    refuse(explainSyntaxError(fault, text.split('\n')[lines.linePos(fault.pos[0]).line - 1] ?? ''), fault.pos[0]);
  if (second) refuse(FAULTS.secondDocument, second.range[0]);
  review(yaml, text, verbatim, refuse);

  const place = (...path: Path): Place => {
    let node: unknown = yaml.contents;
    let start = startOf(node) ?? 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      start = startOf(pair?.key ?? node) ?? start;
    }
    return placeOf(start);
  };
  try {
    // The library counts the anchor as one.
    return { data: yaml.toJS({ maxAliasCount: LIMITS.yamlAliases + 1 }), place };
  } catch (error) {
    if (error instanceof ReferenceError) refuse(FAULTS.manyAliases);
    throw error;
  }
}

const startOf = (node: unknown): number | undefined => (node as Node | null | undefined)?.range?.[0];

/** Size and depth are watched as the text is read, before anything large is built from it. */
function* tokensOf(text: string, lines: LineCounter, refuse: Refuse): Generator<CST.Token> {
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

function review(yaml: Yaml.Parsed, text: string, verbatim: readonly string[], refuse: Refuse): void {
  let aliases = 0;
  visit(yaml, {
    Alias(_, alias, parents) {
      if (++aliases > LIMITS.yamlAliases) refuse(FAULTS.manyAliases, startOf(alias));
      const original = alias.resolve(yaml);
      if (!original) refuse(['A text that starts with * is read as an alias.', QUOTE], startOf(alias));
      if (parents.includes(original)) refuse(FAULTS.endlessAlias, startOf(alias));
    },
    Collection(_, collection) {
      if (collection.flow) refuseDecimalCommas(collection, text, refuse);
      if (!isMap(collection)) return;
      const names = new Set<string>();
      for (const { key, value } of collection.items) {
        if (!isScalar(key)) refuse(FAULTS.groupAsName, startOf(key));
        const name = unquoted(String(key.value));
        if (names.has(name)) refuse(FAULTS.repeatedName, startOf(key));
        names.add(name);
        if (!verbatim.includes(name) || !isScalar(value) || value.value === null) continue;
        if (name === 'seed' && value.type === 'PLAIN' && text.slice(...spanOf(value)).includes('\n'))
          refuse(FAULTS.runOnSeed, startOf(value));
        // The tag keeps it from being mended into a number.
        Object.assign(value, { value: value.source, tag: 'text' });
      }
    },
    Scalar(_, scalar) {
      if (scalar.type === 'PLAIN' && typeof scalar.value === 'string') scalar.value = meant(scalar, text, refuse);
    },
  });
}

const spanOf = (node: unknown): [start: number, end: number] => {
  const [start = 0, end = 0] = (node as Node | null)?.range ?? [];
  return [start, end];
};

const IN_CURLY_QUOTES = /^[“”„]([^“”„]*)[“”]$|^[‘’‚]((?:[^‘’]|\b’\b)*)[‘’]$/;
const unquoted = (value: string): string => value.replace(IN_CURLY_QUOTES, '$1$2');

/** An unquoted text as it was before a word processor curled its quotes or lengthened its minus sign. */
function meant(scalar: Scalar, text: string, refuse: Refuse): string | number {
  const value = scalar.value as string;
  const [start, end] = spanOf(scalar);
  if (/^ +#\d/.test(text.slice(end, end + 3))) refuse(FAULTS.numberSign, end);
  if (/^[“„][^“”]*$/.test(value)) refuse(CURLY_QUOTES, start);
  if (/^[–—•·]\s/.test(value) && !text.slice(text.lastIndexOf('\n', start) + 1, start).trim())
    refuse(FAULTS.bullet, start);
  if (!scalar.tag && /^[−–]\d+(\.\d+)?(e[-+]?\d+)?$/i.test(value)) return -Number(value.slice(1));
  return unquoted(value);
}

/** `[0,5, 1,5]` would be four numbers. `[150,200,250]`, in which no comma differs from another, is three. */
function refuseDecimalCommas(collection: YAMLMap | YAMLSeq, text: string, refuse: Refuse): void {
  const nodes: unknown[] = isMap(collection)
    ? collection.items.flatMap(({ key, value }) => [key, value ?? []].flat())
    : collection.items;
  const written = (node: unknown): string => (isScalar(node) ? text.slice(...spanOf(node)) : '');
  const gaps = nodes.slice(1).map((node, at) => text.slice(spanOf(nodes[at])[1], spanOf(node)[0]));
  const mixed = gaps.some((gap) => gap !== ',') || nodes.some((node) => written(node).includes(';'));
  for (const [at, gap] of gaps.entries()) {
    const [whole, rest] = [written(nodes[at]), written(nodes[at + 1])];
    const tight = gap === ',' && /^[-−–]?\d+$/.test(whole) && /^\d+(e[-+]?\d+)?($|;| ?%)/i.test(rest);
    if (tight && (mixed || /^0\d/.test(rest)))
      refuse(
        [
          `"${whole},${rest.split(';')[0]}" would be read as two items.`,
          `${DECIMAL_POINT} Between two numbers, put a space after the comma.`,
        ],
        startOf(nodes[at]),
      );
  }
}
