// JSON Schemas for editors, made from the validators. `npm run docs` rewrites them; a test keeps them current.
import * as z from 'zod';
import { conceptSchema } from '../src/core/problem/concept.js';
import { numericSchema } from '../src/core/problem/schema.js';
import { writtenSchema } from '../src/core/problem/written.js';
import { examSchema, VERBATIM } from '../src/course/exam/exam-schema.js';
import { keySchema } from '../src/course/key/key.js';

/** @param io `input` admits fields that the validator does not know. */
function jsonSchema(title: string, schema: z.ZodType, io: 'input' | 'output'): string {
  const generated = z.toJSONSchema(schema, {
    io,
    target: 'draft-7',
    // Such settings are read as text, though an editor sees the number in "seed: 2024".
    override: ({ jsonSchema: node, path }) => {
      const isText = node.type === 'string' && !node.enum && path.some((name) => VERBATIM.includes(String(name)));
      if (io === 'output' && isText) Object.assign(node, { type: ['string', 'number'] });
    },
  });
  return `${JSON.stringify({ title, ...generated }, null, 2)}\n`;
}

export const JSON_SCHEMAS: Readonly<Record<string, () => string>> = {
  'exam.json': () => jsonSchema('Flowset exam file', examSchema, 'output'),
  'problem.json': () =>
    jsonSchema('Flowset problem file', z.union([numericSchema, conceptSchema, writtenSchema]), 'output'),
  'key.json': () => jsonSchema('Flowset key', keySchema, 'input'),
};
