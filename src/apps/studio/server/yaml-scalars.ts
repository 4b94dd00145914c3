// Makes YAML nodes of what was typed into a field. The server and the page both use this file.
import { parse, Scalar } from 'yaml';
import { tidyYaml } from '../../../io/yaml/yaml-slips.js';

/** A comma that may separate thousands, as in 1,250, is left for the exam's reader to refuse. */
const DECIMAL_COMMA = /^(?![-−]?[1-9]\d{0,2},\d{3}$)([-−]?\d*),(\d+)$/;

/** Makes a node for typed text, with quotes if it would otherwise be read as a number, a truth value or null. */
export function makeTextNode(typed: string): Scalar {
  const node = new Scalar(tidyYaml(typed).trim());
  if (/^[\w.+~-]+$/.test(node.value) && /^[^-]|^-[\d.]/.test(node.value) && typeof parse(node.value) !== 'string')
    node.type = 'QUOTE_DOUBLE';
  // Without quotes, parseYaml would take these characters for a word processor's changes and undo them.
  if (/^[“”„‘’‚−–]/.test(node.value)) node.type = 'QUOTE_DOUBLE';
  return node;
}

/** Makes a node for a typed number, true or false. */
export function makePlainNode(typed: string): Scalar {
  return new Scalar(typed.trim().replace(DECIMAL_COMMA, '$1.$2'));
}
