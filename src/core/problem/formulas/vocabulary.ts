import type { Dimension } from '../../quantities/dimensions.js';
import type { Compiled } from './compiled.js';
import type { Expression } from './syntax.js';

export interface Vocabulary {
  /** Returns the dimension of a symbol that may be used here, and throws for any other. */
  dimensionOf(name: string): Dimension;
  /** Returns the dimension of a symbol that `find` is to solve for. */
  unknown(name: string): Dimension;
  /** Whether the reference core's functions may be used. */
  readonly core: boolean;
  /** The variables of the nearest operator round the formula. No other symbol changes while that operator runs. */
  readonly sought?: string | readonly string[];
}

export type Compile = (expression: Expression, vocabulary: Vocabulary) => Compiled<unknown>;
