// The first release took °C and °F as plain numbers. Its keys are marked with the arithmetic that made them, so that no
// mark changes until the lecturer runs `rekey`. A key does not say which arithmetic that was, so its answers decide.
import { unlessFaulty } from '../../core/common/errors.js';
import { hasFirstEditionRules } from '../../core/problem/editions.js';
import type { Problem } from '../../core/problem/problem.js';
import type { NumericDefinition } from '../../core/problem/schema.js';
import { settleDefinition } from '../../core/problem/settle.js';
import { takeScalesAsNumbers } from '../../core/problem/temperatures/by-hand.js';
import { respellTemperatures } from '../../core/quantities/named-units.js';
import type { KeyQuestion } from './key.js';

const SCALE = /(?:deg|[°º]) ?[CF]|celsius|fahrenheit|[℃℉]/;

/** Compiles a stored problem as it is read today, and then as the first release read it, if that could differ. */
export function compileReadings(stored: unknown, edition: number, compile: (data: unknown) => Problem): Problem[] {
  const definition = stored as NumericDefinition | null;
  const isNumeric = definition?.given && definition.steps && Array.isArray(definition.ask);
  if (!isNumeric || !SCALE.test(JSON.stringify(stored))) return [compile(stored)];
  // Marking compiles a problem without its ways of drawing, so its temperatures are settled while it is still whole.
  const compileToday = (): Problem => ({ ...compile(settleDefinition(definition, edition)), definition });
  if (!hasFirstEditionRules({ edition })) return [compileToday()];
  const plain = structuredClone(definition);
  takeScalesAsNumbers(plain);
  const asReleased = unlessFaulty(() => ({ ...compile(plain), definition }));
  if (!asReleased) return [compileToday()];
  const today = unlessFaulty(compileToday);
  return today ? [today, asReleased] : [asReleased];
}

/** The first release is known by its way of printing a temperature, as `20 degC`. */
export function wasPrintedByFirstRelease({ parts }: KeyQuestion): boolean {
  return parts.some(({ answer }) => respellTemperatures(answer.text) !== answer.text);
}
