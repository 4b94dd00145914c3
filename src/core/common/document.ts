// Checks the data of an exam or problem file against its schema. Every fault is reported with its line.
import * as z from 'zod';
import { InputError, type Place, suggestName } from './errors.js';
import { MOST_FAULTS, throwFaults } from './faults.js';
import { formatList } from './words.js';

export type Path = readonly PropertyKey[];

export interface Document {
  readonly data: unknown;
  /** Returns the file and line of the entry at `path`, or of its nearest parent if it has none. */
  place(...path: Path): Place;
}

export const QUOTE_CURE = 'Put the whole text in "double quotes", or on its own lines below a | sign.';
export const DECIMAL_POINT_CURE = 'Write a number with a decimal point and no other separator, as in 1250.5.';

/** Returns an object schema that refuses unknown keys and suggests the nearest known one. */
export function strictFields<Shape extends z.ZodRawShape>(shape: Shape) {
  const names = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const otherwise = `The settings here are ${formatList(names)}.`;
      const cures = issue.keys.map((key) => {
        const splitAtComma = (issue.input as Record<string, unknown>)[key] === null;
        return suggestName(key, names, splitAtComma ? `Inside { } a comma ends a text. ${QUOTE_CURE}` : otherwise);
      });
      // One issue holds all the unknown keys of a group, so its message has a line for each.
      return cures.join('\n');
    },
  });
}

/** Is thrown for data that does not fit its schema. */
export class SchemaError extends InputError {
  /** The entries that are at fault, over all of the document's faults. */
  paths: readonly Path[] = [];
}

/** Returns the document's data if it fits the schema, and otherwise throws all its faults. */
export function validateDocument<Schema extends z.ZodType>(schema: Schema, document: Document): z.output<Schema> {
  const result = schema.safeParse(document.data, { reportInput: true });
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap(unwrapUnionIssue).flatMap(splitUnknownKeys);
  const strays = issues.filter(({ code }) => code === 'unrecognized_keys');
  const paths = issues.map(({ path }) => path);
  const causes = new Map<string, z.core.$ZodIssue>();
  for (const issue of issues) {
    const entry = JSON.stringify(issue.path);
    if (!causes.has(entry) && !strays.some((stray) => explainsAbsence(stray, issue))) causes.set(entry, issue);
  }
  const explain = (issue: z.core.$ZodIssue): InputError =>
    Object.assign(new SchemaError(...explainIssue(issue, issue.path), document.place(...issue.path)), { paths });
  // Finding an entry's line takes a search, so no more faults are explained than can be reported.
  return throwFaults([...causes.values()].slice(0, MOST_FAULTS).map(explain)) as never;
}

function splitUnknownKeys(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== 'unrecognized_keys') return [issue];
  const cures = issue.message.split('\n');
  return issue.keys
    .slice(0, MOST_FAULTS)
    .map((key, index) => ({ ...issue, path: [...issue.path, key], message: cures[index] ?? '' }));
}

/** A misspelt key also makes the right one missing, and the misspelling is the cause. */
function explainsAbsence(stray: z.core.$ZodIssue, { code, input, path }: z.core.$ZodIssue): boolean {
  if (code === 'unrecognized_keys' || input !== undefined) return false;
  if (stray.path.slice(0, -1).join() !== path.slice(0, -1).join()) return false;
  return path.length > 1 || suggestName(String(stray.path.at(-1)), [String(path.at(-1))], '') !== '';
}

/**
 * Replaces a union's issue with the issues of the branch that the author meant: the one whose type the value has, and
 * of those the one that knows most of its keys.
 */
function unwrapUnionIssue(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const countStrayKeys = (branch: readonly z.core.$ZodIssue[]): number =>
    branch.flatMap((inner) => (inner.code === 'unrecognized_keys' && inner.path.length === 0 ? inner.keys : [])).length;
  const [meant] = issue.errors
    .filter((branch) => branch.some(({ code, path }) => code !== 'invalid_type' || path.length))
    .sort((a, b) => countStrayKeys(a) - countStrayKeys(b));
  return (meant ?? issue.errors[0] ?? []).flatMap((inner) =>
    unwrapUnionIssue({ ...inner, path: [...issue.path, ...inner.path] }),
  );
}

const TYPE_DESCRIPTIONS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list, each item on its own line after a dash',
  object: 'a group of "name: value" lines',
  record: 'a group of "name: value" lines',
};

function suggestCure(input: unknown): string {
  if (typeof input !== 'string') return 'Correct it.';
  if (/^(-?\d+(\.\d+)?|true|false)$/.test(input)) return 'Remove the quotes round it.';
  return /\d[,\s'’]\d/.test(input) ? DECIMAL_POINT_CURE : 'Correct it.';
}

/** Returns the words by which a message refers to the entry at `path`. */
function describeEntry(path: Path): string {
  const key = path.findLast((step) => typeof step === 'string');
  if (key === undefined) return 'The file';
  return typeof path.at(-1) === 'number' ? `This item of "${key}"` : `"${key}"`;
}

function explainIssue(issue: z.core.$ZodIssue, path: Path): [reason: string, cure: string] {
  const name = describeEntry(path);
  const { input } = issue;
  switch (issue.code) {
    case 'unrecognized_keys':
      return [`${name} is not a setting that belongs here.`, issue.message];
    case 'invalid_type': {
      const wanted = TYPE_DESCRIPTIONS[issue.expected] ?? issue.expected;
      if (input === undefined) return [`${name} is missing.`, `Add it, as ${wanted}.`];
      if (input === null) return [`${name} is empty.`, `It should be ${wanted}.`];
      const found = typeof input === 'object' ? '' : `, not "${input}"`;
      return [`${name} should be ${wanted}${found}.`, issue.expected === 'string' ? QUOTE_CURE : suggestCure(input)];
    }
    case 'invalid_value': {
      const values = issue.values.map(String);
      return [`${name} cannot be "${input}".`, suggestName(String(input), values, `Use ${formatList(values, 'or')}.`)];
    }
    case 'too_small':
      return issue.origin === 'number'
        ? [`${name} is too small.`, `Make it ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}.`]
        : [
            `${name} has too little in it.`,
            `Give it at least ${issue.minimum} ${issue.origin === 'string' ? 'character' : 'item(s)'}.`,
          ];
    case 'too_big':
      return [`${name} is too large.`, `The limit is ${issue.maximum}.`];
    case 'invalid_key':
      return [`${name} cannot be used as a name.`, issue.issues[0]?.message ?? ''];
    default:
      return [`${name} is not as expected.`, issue.message];
  }
}
