import * as z from 'zod';
import { strictFields } from '../common/document.js';
import { appearance, bySymbol, cases, formula, label, text, unit } from './field-schemas.js';

const point = z.union([z.int().min(0), z.string().regex(/^[A-Za-z\d]{1,8}$/, 'Name a point by a letter or a number.')]);
const energy = strictFields({
  energy: z.array(point).length(2),
  strike: z.array(label).optional(),
  left: label.optional(),
  right: label.optional(),
});

const between = z.array(formula).length(2, 'Give the two ends, as in [0, y_c].');

export const step = strictFields({
  ...appearance,
  principle: z.array(z.union([text, energy])).optional(),
  why: text.optional(),
  is: formula.optional(),
  note: text.optional(),
  hidden: z.boolean().optional(),
  reported: z.boolean().optional(),
  cases: cases.optional(),
  numbersIn: z.array(unit).min(1).max(8).optional(),
  solve: text.optional(),
  between: between.optional(),
  guess: formula.optional(),
  repeat: bySymbol(strictFields({ is: formula, unit: unit.optional(), tex: label.optional() })).optional(),
});

/** The fields that a mistake and an alternative method share. */
export const replacement = {
  step: text,
  is: formula.optional(),
  solve: text.optional(),
  between: between.optional(),
  iterate: z.boolean().optional(),
};

export type ReplacementDefinition = z.output<z.ZodObject<typeof replacement>>;
export type EnergyDefinition = z.output<typeof energy>;
export type StepDefinition = z.output<typeof step>;
