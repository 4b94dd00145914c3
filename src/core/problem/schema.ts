import * as z from 'zod';
import { strictFields } from '../common/document.js';
import { listAskedDefinitions } from './edits/edits.js';
import { appearance, bySymbol, cases, figures, formula, label, text, unit } from './field-schemas.js';
import { replacement, step } from './step-schema.js';

/**
 * The schema of a percentage. A bare number is refused with the same advice as any other slip, because 2 could mean 2%
 * or 200%.
 */
export const percentage = z.preprocess(
  (value) => (typeof value === 'number' ? String(value) : value),
  z.string().regex(/^(?=.*[1-9])\d{1,2}(\.\d+)?\s?%$/, 'Write it with a per cent sign and no comma, as in 2% or 2.5%.'),
);

/** Converts `2%` to 0.02. */
export function parsePercentage(percent: string): number {
  return Number.parseFloat(percent) / 100;
}

const scatter = z.union([percentage, z.number().positive()]);

const column = strictFields({
  ...appearance,
  heading: label.optional(),
  values: z.array(formula).min(2).optional(),
  from: z.number().optional(),
  to: z.number().optional(),
  step: z.number().positive().optional(),
  is: formula.optional(),
  scatter: scatter.optional(),
  figures: figures.optional(),
});

const given = strictFields({
  ...appearance,
  pick: z
    .array(z.union([z.number(), label]))
    .min(1)
    .optional(),
  from: z.number().optional(),
  to: z.number().optional(),
  step: z.number().positive().optional(),
  is: formula.optional(),
  figures: figures.optional(),
  table: text.optional(),
  rows: z
    .array(bySymbol(z.union([z.number(), label])))
    .min(1)
    .optional(),
  units: bySymbol(unit).optional(),
  cases: cases.optional(),
  scatter: scatter.optional(),
  columns: bySymbol(column).optional(),
  count: z.int().min(2).optional(),
  numbered: label.optional(),
  across: z.boolean().optional(),
});

const figure = z.record(z.string(), z.unknown());

const part = strictFields({
  for: text,
  marks: z.number().positive().max(1000),
  text,
  reference: text.optional(),
  tolerance: percentage.optional(),
  margin: z.number().positive().optional(),
  figures: figures.min(2).optional(),
  losses: strictFields({ line: text, names: z.array(text).min(1) }).optional(),
  sketch: figure.optional(),
});

/** A marking scheme lists what the marks are given for. */
export const schemeSchema = z.array(strictFields({ marks: z.number().positive(), for: text })).min(1);

export const writtenPartSchema = strictFields({
  written: text,
  marks: z.number().positive().max(1000),
  answer: text,
  scheme: schemeSchema.optional(),
  sketch: figure.optional(),
});

const sortedConditions = strictFields({
  physics: z.array(z.union([text, strictFields({ that: text, because: text })])).optional(),
  tidy: z.array(text).optional(),
});

export const numericSchema = strictFields({
  title: text,
  kind: z.enum(['numeric', 'concept', 'written']).optional(),
  difficulty: z.int().min(1).max(3).optional(),
  system: z.enum(['SI', 'US']).optional(),
  statement: text,
  figure: figure.optional(),
  moodyChart: z.boolean().optional(),
  given: bySymbol(given),
  require: z.union([z.array(text), sortedConditions]).optional(),
  steps: bySymbol(step),
  models: bySymbol(text).optional(),
  ask: z
    .array(z.union([part, writtenPartSchema]))
    .min(1)
    .max(26),
  alternatives: z.array(strictFields({ ...replacement, name: text, figures: figures.optional() })).optional(),
  mistakes: z
    .array(
      strictFields({ ...replacement, say: text, when: text.optional(), only: z.enum(['darcy', 'fanning']).optional() }),
    )
    .optional(),
});

export type NumericDefinition = z.output<typeof numericSchema>;
export type PartDefinition = z.output<typeof part>;
export type WrittenPartDefinition = z.output<typeof writtenPartSchema>;
export type ColumnDefinition = z.output<typeof column>;
export type GivenDefinition = z.output<typeof given>;
export type { EnergyDefinition, StepDefinition } from './step-schema.js';

/** Returns the asked parts of a definition that have a key, in the order of `problem.parts`. */
export function listKeyedParts(definition: NumericDefinition): PartDefinition[] {
  return listAskedDefinitions(definition).filter((each) => 'for' in each);
}
