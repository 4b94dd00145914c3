// Gathers what the editor's completion offers. It is read from the engine's own schemas and tables, so a new setting,
// function or figure is offered as soon as it exists.
import * as z from 'zod';
import type { Input, Inputs } from '../../../../core/figures/figure.js';
import { FIGURE_KINDS } from '../../../../core/figures/kinds/index.js';
import { conceptSchema } from '../../../../core/problem/concept.js';
import { listConstants } from '../../../../core/problem/constants.js';
import { DRAWING_FUNCTIONS } from '../../../../core/problem/drawing/functions.js';
import { drawingSchema } from '../../../../core/problem/drawing/schema.js';
import { ARITHMETIC } from '../../../../core/problem/formulas/arithmetic.js';
import { CORE, FORMS } from '../../../../core/problem/formulas/core.js';
import { LAWS } from '../../../../core/problem/laws.js';
import { imageSchema } from '../../../../core/problem/picture.js';
import { numericSchema } from '../../../../core/problem/schema.js';
import { TABLES } from '../../../../core/problem/tables.js';
import { writtenSchema } from '../../../../core/problem/written.js';
import type { FunctionHelp, Schema, Vocabulary } from './messages.js';

/** A problem may use any prefix and any product of units, so these are only the ones that the course mostly needs. */
const UNITS =
  `m, mm, cm, km, m^2, cm^2, mm^2, m^3, L, kg, g, s, min, h, deg, rad, m/s, km/h, m/s^2, rpm, rad/s, m^3/s, L/s,
  L/min, m^3/h, kg/s, N, kN, MN, N m, kN m, N/m, Pa, kPa, MPa, GPa, bar, atm, mmHg, W, kW, MW, J, kJ, kg/m^3, N/m^3,
  kN/m^3, Pa s, mPa s, P, cP, m^2/s, mm^2/s, St, cSt, m^4, K, °C, °F, J/(kg K), %, ft, in, ft^2, ft^3, ft/s, ft^3/s,
  gal/min, slug, slug/ft^3, lbf, lbf/ft^2, lbf/ft^3, psi, hp`.split(/,\s+/);

const toSchema = (schema: z.ZodType): Schema => z.toJSONSchema(schema, { unrepresentable: 'any' }) as Schema;

export function gatherVocabulary(): Vocabulary {
  const figureKinds = FIGURE_KINDS.map(({ kind, summary, inputs }) => [
    kind,
    { ...describeInputs(inputs), description: summary },
  ]);
  const tables = [...TABLES].map(([name, { rows }]) => [
    name,
    { rows: [...rows.keys()], columns: Object.keys([...rows.values()][0] ?? {}) },
  ]);
  return {
    problems: { numeric: toSchema(numericSchema), concept: toSchema(conceptSchema), written: toSchema(writtenSchema) },
    figureKinds: Object.fromEntries(figureKinds),
    picture: toSchema(imageSchema),
    drawing: toSchema(drawingSchema),
    functions: listFunctions(),
    constants: [...listConstants('SI').map(({ symbol }) => symbol), 'pi'],
    units: UNITS,
    laws: Object.keys(LAWS),
    tables: Object.fromEntries(tables),
  };
}

function describeInputs(inputs: Inputs): Schema {
  return {
    type: 'object',
    properties: Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, describeInput(input)])),
    required: Object.keys(inputs).filter((name) => !inputs[name]?.optional),
  };
}

function describeInput(input: Input): Schema {
  if (input.type === 'list') return { type: 'array', items: describeInputs(input.of) };
  if (input.type === 'choice') return { enum: input.of };
  if (input.type === 'words') return { type: 'string', description: 'words' };
  const unit = input.type === 'measure' && input.unit ? `, such as in ${input.unit}` : '';
  return { type: 'string', description: `a symbol or a formula${unit}` };
}

function listFunctions(): FunctionHelp[] {
  const arithmetic = [...ARITHMETIC].map(
    ([name, { arity }]): FunctionHelp => ({ name, usage: `${name}(${arity ? 'a, b' : 'x'})`, scope: 'anywhere' }),
  );
  const core = [...CORE].map(([name, { takes, of, summary }]): FunctionHelp => {
    const inputs = [...Object.keys(takes), ...(of ? [`${of}…`] : [])];
    return { name, usage: `${name}(${inputs.join(', ')})`, summary, scope: 'core' };
  });
  const drawing = [...DRAWING_FUNCTIONS].map(
    ([name, { usage, summary }]): FunctionHelp => ({ name, usage, summary, scope: 'drawing' }),
  );
  const forms = [...FORMS].map(([name, { usage, summary }]): FunctionHelp => ({ name, usage, summary, scope: 'core' }));
  return [...arithmetic, ...forms, ...core, ...drawing];
}
