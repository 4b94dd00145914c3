import * as z from 'zod';
import { strictFields } from '../../common/document.js';
import { PARTS } from '../../figures/drawing/index.js';
import { type PartKind, type Setting, STYLE } from '../../figures/drawing/part.js';
import { SIDES, type Side } from '../../figures/parts/placement.js';
import { label as shortText, text, unit } from '../field-schemas.js';
import type { Source } from './source.js';

const formula = z.union([z.string(), z.number()]);
const formulas = z.union([formula, z.array(z.union([formula, z.array(formula)])).min(1)]);
const name = z.string().regex(/^[A-Za-z]\w{0,40}$/, 'Use letters, digits and _, and start with a letter.');
const line = z.union([shortText, z.literal(''), z.number()]);
const label = z.union([line, z.array(line).max(6)]);

/** A part is drawn at most this many times, and a profile has at most this many arrows. */
const count = z.int().min(1).max(40);

function buildSettingSchema(setting: Setting): z.ZodType {
  if (setting.type === 'choice') return z.enum(setting.of);
  if (setting.type === 'flag') return z.boolean();
  if (setting.type === 'count') return count;
  return setting.type === 'labels' ? z.array(line).max(setting.most) : formulas;
}

const common = {
  label: label.optional(),
  side: z.enum(Object.keys(SIDES) as Side[]).optional(),
  when: formulas.optional(),
  times: count.optional(),
};

export interface PartDefinition {
  readonly [setting: string]: unknown;
  readonly label?: Label;
  readonly side?: Side;
  readonly when?: Source;
  readonly times?: number;
}
export type Label = z.output<typeof label>;

function buildPartSchema({ name: kind, settings }: PartKind): z.ZodType<PartDefinition> {
  const own = Object.entries(settings).map(([key, setting]) => [key, buildSettingSchema(setting).optional()]);
  return strictFields({ [kind]: formulas, ...Object.fromEntries(own), ...common }) as z.ZodType<PartDefinition>;
}

/** A plot is a line whose path is given by a formula for its height. */
const plotSchema = strictFields({
  plot: formulas,
  of: name.optional(),
  from: formulas.optional(),
  to: formulas.optional(),
  style: z.enum(STYLE.of).optional(),
  ...common,
});

/** The schema of each part, by the key that names it. */
export const PART_SCHEMAS: ReadonlyMap<string, z.ZodType<PartDefinition>> = new Map([
  ...[...PARTS].map(([kind, part]) => [kind, buildPartSchema(part)] as const),
  ['plot', plotSchema],
]);

const axis = strictFields({
  label: label.optional(),
  from: formulas.optional(),
  to: formulas,
  unit: unit.optional(),
  step: z.number().positive().optional(),
  log: z.boolean().optional(),
});
export type AxisDefinition = z.output<typeof axis>;

const names = z.record(name, formulas);

const buildShared = <Part extends z.ZodType>(part: Part) => ({
  alt: text.optional(),
  width: z.number().min(10).max(150).optional(),
  height: z.number().min(5).max(120).optional(),
  let: names.optional(),
  axes: strictFields({ x: axis, y: axis, grid: z.boolean().optional() }).optional(),
  draw: z.array(part).optional(),
});

/** The parts are left to `PART_SCHEMAS`, so that a fault is explained in the terms of the part that was meant. */
const anyPart = z.record(z.string(), z.unknown());
export const ownDrawingSchema = strictFields({
  use: z.unknown().optional(),
  with: names.optional(),
  ...buildShared(anyPart),
});
export type DrawingDefinition = z.output<typeof ownDrawingSchema>;

/** A drawing as it is written in a problem file, for editors. */
export const drawingSchema = strictFields({
  use: z.string().optional(),
  with: names.optional(),
  ...buildShared(z.union([...PART_SCHEMAS.values()])),
});
