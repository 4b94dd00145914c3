import type { Line } from '../physics/line.js';

/** A quantity handed to a figure. Its size shapes the drawing; its symbol and text, where it has them, label it. */
export interface Measure {
  /** The size in SI units. An angle is in radians. */
  readonly si: number;
  /**
   * The name in the problem, such as `D_1`. It is absent when the figure was given a formula, and the measure then has
   * no label.
   */
  readonly symbol?: string;
  /**
   * The value as printed, such as `300 mm` or `−1.20 × 10⁻³ m`. It is absent when the student has to find the value,
   * and the label is then the symbol alone.
   */
  readonly text?: string;
}

/** One input that a figure asks the problem file for. */
export type Input =
  | { readonly type: 'measure'; readonly unit: string; readonly optional?: true }
  | { readonly type: 'words'; readonly optional?: true }
  | { readonly type: 'line'; readonly optional?: true }
  | { readonly type: 'choice'; readonly of: readonly string[]; readonly optional?: true }
  | { readonly type: 'list'; readonly of: Inputs; readonly optional?: true };
export type Inputs = Readonly<Record<string, Input>>;

type ValueOf<I extends Input> = I extends { type: 'measure' }
  ? Measure
  : I extends { type: 'choice'; of: readonly (infer Choice)[] }
    ? Choice
    : I extends { type: 'list'; of: infer Item extends Inputs }
      ? Values<Item>[]
      : I extends { type: 'line' }
        ? Line
        : string;
export type Values<I extends Inputs> = {
  readonly [Name in keyof I]: ValueOf<I[Name]> | (I[Name] extends { optional: true } ? undefined : never);
};

/** Declares an input that takes a given, a step or a formula with the dimension of `unit` (empty for a pure number). */
export const measure = (unit: string) => ({ type: 'measure', unit }) as const;
/** Declares an input that takes a short caption in plain text. The problem file may put placeholders in it. */
export const words = () => ({ type: 'words' }) as const;
/**
 * Declares an input that takes a solved `line(...)` of the reference core. A solved line gives the answers away, so
 * only a solution's sketch may take one.
 */
export const line = () => ({ type: 'line' }) as const;
export const choice = <const Of extends readonly string[]>(...of: Of) => ({ type: 'choice', of }) as const;
/** Declares an input that takes one or more items, each with inputs of its own. */
export const list = <const Of extends Inputs>(of: Of) => ({ type: 'list', of }) as const;
export const optional = <const I extends Input>(input: I) => ({ ...input, optional: true }) as const;

export interface Picture {
  /** One self-contained `<svg>` element, with its width and height in CSS pixels. */
  readonly svg: string;
  /** The figure in words, with every value that it labels: enough to solve the problem without seeing it. */
  readonly description: string;
}

/** The conventions that the course has chosen. Only a few figures depend on them. */
export interface Conventions {
  readonly friction: 'darcy' | 'fanning';
}

export interface FigureKind<I extends Inputs = Inputs> {
  /** The name that problem files use. */
  readonly kind: string;
  /** One sentence for the authoring guide. */
  readonly summary: string;
  readonly inputs: I;
  draw(values: Values<I>, conventions?: Conventions): Picture;
}

export function defineFigure<const I extends Inputs>(figure: FigureKind<I>): FigureKind<I> {
  return figure;
}
