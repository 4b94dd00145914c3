import * as z from 'zod';
import { strictFields } from '../common/document.js';
import { parsePercentage } from '../problem/schema.js';

/** A policy says how generous the marking is. Shares are fractions of a part's marks. */
export const policySchema = z.object({
  followThrough: z.number(),
  mistakes: z.number(),
  unitRequired: z.boolean(),
  unitDeduction: z.number(),
  figures: z.object({ min: z.int(), max: z.int(), deduction: z.number() }).optional(),
  partialChoices: z.boolean(),
  wrongChoiceDeduction: z.number(),
});
export type Policy = z.output<typeof policySchema>;

const share = z.preprocess(
  (value) => (typeof value === 'number' ? `${value}${value === 0 ? '%' : ''}` : value),
  z.string().regex(/^(100|\d{1,2}(\.\d+)?) ?%$/, 'Write a share from 0% to 100%, with its per cent sign.'),
);
const count = z.int().min(1).max(12);

/** The schema of the exam file's `marking` section. */
export const markingSchema = strictFields({
  followThrough: share.optional(),
  mistakes: share.optional(),
  unitRequired: z.boolean().optional(),
  unitDeduction: share.optional(),
  figures: strictFields({ min: count.optional(), max: count.optional(), deduction: share.optional() })
    .refine(({ min = 1, max = 12 }) => min <= max, 'Its "min" is more than its "max".')
    .optional(),
  partialChoices: z.boolean().optional(),
  wrongChoiceDeduction: share.optional(),
});

export function resolvePolicy(marking: z.output<typeof markingSchema> = {}): Policy {
  const { followThrough = '100%', mistakes = '25%', unitDeduction = '50%', wrongChoiceDeduction = '0%' } = marking;
  const { unitRequired = false, partialChoices = true, figures } = marking;
  return {
    followThrough: parsePercentage(followThrough),
    mistakes: parsePercentage(mistakes),
    unitRequired,
    unitDeduction: parsePercentage(unitDeduction),
    figures: figures && {
      min: figures.min ?? Math.min(3, figures.max ?? 3),
      max: figures.max ?? Math.max(5, figures.min ?? 5),
      deduction: parsePercentage(figures.deduction ?? '10%'),
    },
    partialChoices,
    wrongChoiceDeduction: parsePercentage(wrongChoiceDeduction),
  };
}
