// Finds the schemas that apply at a place in a problem file.
import { getValueAt, toFields } from '../../../server/fields.js';
import type { Fields } from '../../../server/messages.js';
import type { EntryPath, Schema, Vocabulary } from '../../../server/problems/messages.js';
import { MARKER } from './cursor.js';
import { isInFigure } from './prose.js';

export const listKeys = (value: unknown): string[] =>
  Object.keys(toFields(value)).filter((key) => !key.includes(MARKER));

/** Returns every branch of a union, or the schema itself if it is none. */
function listBranches(schema: Schema, root: Schema): Schema[] {
  if (schema.$ref) {
    const target = schema.$ref === '#' ? root : root.$defs?.[schema.$ref.replace(/.*\//, '')];
    return target ? listBranches(target, root) : [];
  }
  const branches = schema.anyOf ?? schema.oneOf ?? schema.allOf;
  return branches ? branches.flatMap((branch) => listBranches(branch, root)) : [schema];
}

/** Of several groups that may stand here, keeps those that know the most of the keys which have been typed. */
function narrowBranches(branches: readonly Schema[], value: unknown): Schema[] {
  const countKnown = ({ properties = {} }: Schema): number => listKeys(value).filter((key) => key in properties).length;
  const most = Math.max(...branches.map(countKnown));
  return branches.filter((branch) => countKnown(branch) === most);
}

function descend(schema: Schema, step: string | number): Schema[] {
  const inner =
    typeof step === 'number'
      ? (schema.prefixItems?.[step] ?? schema.items)
      : (schema.properties?.[step] ?? schema.additionalProperties);
  return typeof inner === 'object' ? [inner] : [];
}

/** A figure's settings depend on its kind, which the problem's own schema does not know. */
function describeFigure(figure: Fields, { figureKinds, picture, drawing }: Vocabulary): Schema[] {
  const kinds = Object.entries(figureKinds).map(([name, { description }]) => ({ const: name, description }));
  const kind: Schema = { anyOf: kinds, description: 'a built-in figure' };
  const builtIn = { properties: { kind, ...figureKinds[String(figure.kind)]?.properties } };
  if ('kind' in figure) return [{ ...builtIn, required: figureKinds[String(figure.kind)]?.required }];
  if ('image' in figure) return [picture];
  const drawings = listBranches(drawing, drawing);
  return 'draw' in figure || 'use' in figure ? drawings : [builtIn, picture, ...drawings];
}

export function findSchemas(data: Fields, path: EntryPath, vocabulary: Vocabulary): Schema[] {
  let root = vocabulary.problems[String(data.kind)] ?? (vocabulary.problems.numeric as Schema);
  let schemas = [root];
  let depth = 0;
  if (isInFigure(path)) {
    root = vocabulary.drawing;
    depth = path[0] === 'figure' ? 1 : 3;
    schemas = describeFigure(toFields(getValueAt(data, path.slice(0, depth))), vocabulary);
  }
  for (const step of path.slice(depth)) {
    const branches = schemas.flatMap((schema) => descend(schema, step)).flatMap((inner) => listBranches(inner, root));
    schemas = narrowBranches(branches, getValueAt(data, path.slice(0, ++depth)));
  }
  return schemas;
}
