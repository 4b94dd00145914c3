import * as z from 'zod';
import { LIMITS } from '../common/limits.js';

export const symbolSchema = z
  .string()
  .max(LIMITS.labelLength)
  .regex(/^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*$/, 'Use letters and digits, with _ before a subscript, as in D_1.');
