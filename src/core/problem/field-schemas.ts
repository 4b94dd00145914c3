// The schemas of the fields that several parts of a problem file share.
import * as z from 'zod';
import { LIMITS } from '../common/limits.js';
import { symbolSchema } from '../quantities/symbol-schema.js';

export const text = z.string().trim().min(1);
export const formula = z.union([text, z.number()]);
export const unit = z.string().max(LIMITS.labelLength);
export const label = text.max(LIMITS.labelLength);
export const bySymbol = <Value extends z.ZodType>(value: Value) => z.record(symbolSchema, value);
// The order of cases matters, because the first that holds is the answer. JavaScript moves an object key that is a
// whole number to the front, so such names are refused.
const word = z.string().max(LIMITS.labelLength).regex(/\D/, 'Name a case in words, as in "2 pumps".');
export const cases = z.record(word, text);
export const figures = z.int().min(1).max(10);

export const appearance = {
  unit: unit.optional(),
  tex: label.optional(),
  means: text.max(200).optional(),
  friction: z.boolean().optional(),
};
