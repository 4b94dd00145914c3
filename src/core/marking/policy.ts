import * as z from 'zod';
import { strictFields } from '../common/document.js';
import { hasFirstEditionRules } from '../problem/editions.js';
import { parsePercentage } from '../problem/schema.js';

/** A policy says how generous the marking is. Shares are fractions of a part's marks. */
export const policySchema = z.object({
  followThrough: z.number(),
  mistakes: z.number(),
  /** These three are absent from a policy of the first edition, unless its exam sets them. */
  derivedSlips: z.boolean().optional(),
  otherUnit: z.number().optional(),
  rounding: z.number().optional(),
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
  derivedSlips: z.boolean().optional(),
  otherUnit: share.optional(),
  rounding: share.optional(),
  unitRequired: z.boolean().optional(),
  unitDeduction: share.optional(),
  figures: strictFields({ min: count.optional(), max: count.optional(), deduction: share.optional() })
    .refine(({ min = 1, max = 12 }) => min <= max, 'Its "min" is more than its "max".')
    .optional(),
  partialChoices: z.boolean().optional(),
  wrongChoiceDeduction: share.optional(),
});

type Marking = z.output<typeof markingSchema>;

const DEFAULTS_SINCE_SECOND_EDITION: Marking = { derivedSlips: true, otherUnit: '50%', rounding: '50%' };

/** Fills in the defaults of the exam's edition. */
export function resolvePolicy(written: Marking | undefined, exam: { readonly edition: number }): Policy {
  const marking = { ...(hasFirstEditionRules(exam) ? {} : DEFAULTS_SINCE_SECOND_EDITION), ...written };
  const { derivedSlips, otherUnit, rounding } = marking;
  const { followThrough = '100%', mistakes = '25%', unitDeduction = '50%', wrongChoiceDeduction = '0%' } = marking;
  const { unitRequired = false, partialChoices = true, figures } = marking;
  return {
    followThrough: parsePercentage(followThrough),
    mistakes: parsePercentage(mistakes),
    derivedSlips,
    otherUnit: otherUnit === undefined ? undefined : parsePercentage(otherUnit),
    rounding: rounding === undefined ? undefined : parsePercentage(rounding),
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
