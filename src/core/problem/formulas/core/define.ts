// What a topic of the reference core is made of: kinds of thing, functions, and forms.
import type { Compiled } from '../compiled.js';
import type { Expression } from '../syntax.js';
import type { Compile, Vocabulary } from '../vocabulary.js';

/** The name of a kind of value that is not a quantity, such as `line`. It must not be the name of a unit. */
export type Thing = string;

/** The name of a kind of thing, which also tells the compiler the type of its values. */
export type ThingKind<Value> = Thing & { readonly holds: Value };

export function defineKind<Value>(name: string): ThingKind<Value> {
  return name as ThingKind<Value>;
}

export interface Call<Item = unknown> {
  readonly things: readonly Item[];
  readonly g: number;
  readonly waterDensity: number;
}

interface Signature<Takes, Of, Gives> {
  /** Each input's name, and its unit or kind of thing, in order. A name ending in ? may be left out. */
  readonly takes: Takes;
  /** Exactly one of these optional inputs must be given. */
  readonly oneOf?: readonly string[];
  readonly atMostOneOf?: readonly string[];
  /** The kind of its other arguments, of which it needs one or more. */
  readonly of?: Of;
  /** The unit of its result, or its kind of thing. */
  readonly gives: Gives;
  /** About how many times it goes over its inputs, for the limits on effort. The default is 1. */
  readonly passes?: number;
}

export interface CoreFunction extends Signature<Readonly<Record<string, string>>, Thing, string> {
  /** One sentence for the manual. */
  readonly summary: string;
  /** Takes the inputs in SI units, and returns NaN or undefined where there is no result. */
  readonly run: (given: Readonly<Record<string, unknown>>, call: Call) => unknown;
}

type Taken<Kind> = Kind extends { readonly holds: infer Value } ? Value : number;
export type Named<Takes> = { [Name in keyof Takes as Name extends `${string}?` ? never : Name]: Taken<Takes[Name]> } & {
  [Name in keyof Takes as Name extends `${infer Bare}?` ? Bare : never]?: Taken<Takes[Name]>;
};

export function defineFunction<const Takes extends Record<string, string>, Of extends Thing, Gives extends string>(
  summary: string,
  signature: Signature<Takes, Of, Gives>,
  run: (given: Named<Takes>, call: Call<Taken<Of>>) => Taken<Gives> | undefined,
): CoreFunction {
  return { ...signature, summary, run: run as CoreFunction['run'] };
}

export interface FormContext {
  readonly vocabulary: Vocabulary;
  readonly compile: Compile;
  /** Compiles a formula that the form will run many times, so that each run counts against the limits on effort. */
  readonly compileTrial: Compile;
}

/** A form compiles its own arguments, because it binds a variable or takes quantities of any dimension. */
export interface CoreForm {
  readonly usage: string;
  readonly summary: string;
  readonly compile: (call: Expression & { type: 'call' }, context: FormContext) => Compiled<unknown>;
}

export interface Topic {
  readonly title: string;
  /** The kinds of thing that the topic brings in. Each has the words that follow "A line is" in the manual. */
  readonly kinds?: Readonly<Record<Thing, string>>;
  readonly functions?: Readonly<Record<string, CoreFunction>>;
  readonly forms?: Readonly<Record<string, CoreForm>>;
}
