// Defines the messages between the server and the editor in which a lecturer writes a problem.
import type { SolutionView } from '../../../../outputs/html/views.js';

/** The names and indices that lead to an entry of a problem file. */
export type EntryPath = readonly (string | number)[];

/** A problem as the editor holds it. */
export interface ProblemText {
  readonly text: string;
  /** Its path from the studio's folder. A problem has none until it is first saved. */
  readonly file?: string;
  /** A digest of the file as it was when it was opened or last saved. */
  readonly revision?: string;
  /** The id of the bank's problem that it was copied from. */
  readonly copyOf?: string;
}

export interface ProblemFault {
  /** The cause and the cure. It names a file only if that is not the problem's own. */
  readonly message: string;
  readonly line?: number;
  readonly path?: EntryPath;
  /** The variant that shows it, where only some do. */
  readonly variant?: number;
}

export interface ProblemPreview {
  /** It is absent if no variant could be drawn. */
  readonly view?: SolutionView;
  readonly faults: readonly ProblemFault[];
  /** Whether another program or tab has saved the file since it was opened. */
  readonly isChangedOutside: boolean;
}

/** What `check` found, in sentences. The problem passes if it has no faults. */
export interface Verdict {
  readonly faults: readonly ProblemFault[];
  readonly advice: readonly ProblemFault[];
  readonly facts: readonly string[];
}

/** The part of a JSON Schema that completion reads. */
export interface Schema {
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly prefixItems?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, Schema>>;
}

export interface FunctionHelp {
  readonly name: string;
  readonly usage: string;
  readonly summary?: string;
  /** Where it may stand: in any formula, in any but that of a shown step, or in a drawing. */
  readonly scope: 'anywhere' | 'core' | 'drawing';
}

/** All that completion can offer, apart from the problem's own symbols. */
export interface Vocabulary {
  /** The settings of each kind of problem. */
  readonly problems: Readonly<Record<string, Schema>>;
  /** The settings of each built-in figure, by its kind. */
  readonly figureKinds: Readonly<Record<string, Schema>>;
  readonly picture: Schema;
  readonly drawing: Schema;
  readonly functions: readonly FunctionHelp[];
  readonly constants: readonly string[];
  readonly units: readonly string[];
  readonly laws: readonly string[];
  readonly tables: Readonly<Record<string, { readonly rows: readonly string[]; readonly columns: readonly string[] }>>;
}
