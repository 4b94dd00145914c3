// When a problem file does not fit its schema, the rest of it is still compiled, so that its author learns of the other
// faults at the same time. This file cuts out what does not fit. Nothing that it returns is ever drawn.
import type { Path } from '../common/document.js';
import type { NumericDefinition } from './schema.js';

export interface Salvage {
  /** Its lists have holes where items were cut out, so that the others keep their lines. */
  readonly definition: NumericDefinition;
  /** The names whose declarations were cut out. */
  readonly lost: readonly string[];
  /** Whether all that the question prints is still there. */
  readonly printsAll: boolean;
}

type Fields = Record<PropertyKey, unknown>;

/** A fault in one of these settings spoils nothing beside it. Each has a stand-in if it is required. */
const LONE_SETTINGS: ReadonlyMap<unknown, unknown> = new Map<unknown, unknown>([
  ...['title', 'statement', 'why', 'text', 'say', 'name'].map((name) => [name, '…'] as const),
  ...['note', 'means', 'tex', 'principle', 'tolerance', 'margin', 'figures', 'reference', 'when', 'only'].map(
    (name) => [name, undefined] as const,
  ),
  ['marks', 1],
]);
const NAMED_GROUPS: readonly unknown[] = ['given', 'steps', 'models'];
const LISTS: readonly unknown[] = ['ask', 'mistakes', 'alternatives'];

const isGroup = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const listNames = (value: unknown): string[] => (isGroup(value) ? Object.keys(value) : []);

/**
 * Returns nothing if too little is left to compile.
 * @param paths Where the faults are.
 */
export function salvageDefinition(data: unknown, paths: readonly Path[]): Salvage | undefined {
  if (!isGroup(data)) return undefined;
  // Going through JSON also parts the entries that a YAML alias has made one object.
  const copy: Fields = JSON.parse(JSON.stringify(data));
  const lost: string[] = [];
  const replaceSetting = (fields: Fields, name: PropertyKey): void => {
    if (LONE_SETTINGS.get(name) === undefined) delete fields[name];
    else fields[name] = LONE_SETTINGS.get(name);
  };
  for (const [top = '', item, setting = ''] of paths) {
    const group = copy[top];
    if (item === undefined || !isGroup(group) || ![...NAMED_GROUPS, ...LISTS].includes(top)) {
      // A stray name may be a step that has lost its indentation, or a misspelt "models".
      if (item === undefined) lost.push(String(top), ...listNames(group));
      replaceSetting(copy, top);
      continue;
    }
    const fields = group[item];
    if (isGroup(fields) && LONE_SETTINGS.has(setting) && !('written' in fields)) replaceSetting(fields, setting);
    else {
      if (NAMED_GROUPS.includes(top)) lost.push(String(item), ...listNames(isGroup(fields) && fields.columns));
      delete group[item];
    }
  }
  if (!copy.given || !copy.steps) return undefined;
  const hidesPrint = ([top, , setting]: Path): boolean =>
    top === 'ask'
      ? setting === 'text' || !LONE_SETTINGS.has(setting)
      : !/^(given|steps|models|mistakes|alternatives|require|title|difficulty)$/.test(String(top));
  const definition = { title: '…', statement: '…', ask: [], ...copy } as unknown as NumericDefinition;
  return { definition, lost, printsAll: !paths.some(hidesPrint) };
}
