import * as z from 'zod';
import { strictFields } from '../common/document.js';
import { LIMITS } from '../common/limits.js';
import { symbolSchema } from '../quantities/symbol-schema.js';
import { listAskedDefinitions } from './edits/edits.js';

const text = z.string().trim().min(1);
const formula = z.union([text, z.number()]);
const unit = z.string().max(LIMITS.labelLength);
const label = text.max(LIMITS.labelLength);
const bySymbol = <Value extends z.ZodType>(value: Value) => z.record(symbolSchema, value);
// The order of cases matters, because the first that holds is the answer. JavaScript moves an object key that is a
// whole number to the front, so such names are refused.
const word = z.string().max(LIMITS.labelLength).regex(/\D/, 'Name a case in words, as in "2 pumps".');
const cases = z.record(word, text);
const figures = z.int().min(1).max(10);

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

const appearance = {
  unit: unit.optional(),
  tex: label.optional(),
  means: text.max(200).optional(),
  friction: z.boolean().optional(),
};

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
});

const point = z.union([z.int().min(0), z.string().regex(/^[A-Za-z\d]{1,8}$/, 'Name a point by a letter or a number.')]);
const energy = strictFields({
  energy: z.array(point).length(2),
  strike: z.array(label).optional(),
  left: label.optional(),
  right: label.optional(),
});

const step = strictFields({
  ...appearance,
  principle: z.array(z.union([text, energy])).optional(),
  why: text.optional(),
  is: formula.optional(),
  note: text.optional(),
  hidden: z.boolean().optional(),
  reported: z.boolean().optional(),
  cases: cases.optional(),
  guess: formula.optional(),
  repeat: bySymbol(strictFields({ is: formula, unit: unit.optional(), tex: label.optional() })).optional(),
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

const replacement = { step: text, is: formula, iterate: z.boolean().optional() };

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
export type GivenDefinition = z.output<typeof given>;
export type EnergyDefinition = z.output<typeof energy>;
export type StepDefinition = z.output<typeof step>;

/** Returns the asked parts of a definition that have a key, in the order of `problem.parts`. */
export function listKeyedParts(definition: NumericDefinition): PartDefinition[] {
  return listAskedDefinitions(definition).filter((each) => 'for' in each);
}
