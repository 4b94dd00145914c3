import { distance } from 'fastest-levenshtein';

/** Where in a user's file something stands. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** The kinds of fault that a program can tell apart. docs/api.md explains each, and none is ever renamed. */
export type InputErrorCode =
  | 'invalid-input'
  | 'file-not-found'
  | 'file-unreadable'
  | 'unknown-encoding'
  | 'file-in-use'
  | 'cannot-write'
  | 'folder-busy'
  | 'browser-failed'
  | 'papers-differ'
  | 'key-differs'
  | 'wrong-key'
  | 'other-marks'
  | 'outside-physics';

/** A fault in what the user gave us, as opposed to a fault of ours. Its message is complete: file, line, cause, cure. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** Branch on this and not on the message, whose wording may change. */
  readonly code: InputErrorCode;
  readonly file?: string;
  readonly line?: number;

  /**
   * @param reason What is wrong, as a sentence.
   * @param cure What to do about it, as a sentence.
   * @param others The further faults that were found in the same file, in the order of their lines.
   */
  constructor(
    readonly reason: string,
    readonly cure: string,
    place: Place = {},
    code: InputErrorCode = 'invalid-input',
    readonly others: readonly InputError[] = [],
  ) {
    super(prefixPlace(place, `${reason} ${cure}`.trim()));
    this.code = code;
    this.file = place.file;
    this.line = place.line;
  }

  /** Returns the same fault at `place`, unless it knows its file already. */
  at(place: Place): InputError {
    if (this.file) return this;
    const others = this.others.map((other) => other.at(place));
    return new InputError(this.reason, this.cure, { ...place, line: this.line ?? place.line }, this.code, others);
  }
}

/** Puts a place before a text, as in `exam.yaml, line 4: text`. */
export function prefixPlace({ file, line }: Place, text: string): string {
  const where = [file, line && `line ${line}`].filter(Boolean).join(', ');
  return where ? `${where}: ${text}` : text;
}

/** Runs `work`, and pins to `place` any input error that does not know its own. */
export function locateErrors<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error.at(place) : error;
  }
}

/** Runs `work`, and returns undefined in place of throwing an `InputError`. */
export function unlessFaulty<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Returns `Did you mean "x"?` for the nearest known name, or `otherwise` when none is near. */
export function suggestName(typed: string, known: Iterable<string>, otherwise: string): string {
  const fold = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const wanted = fold(typed);
  let best: { name: string; gap: number } | undefined;
  for (const name of known) {
    const folded = fold(name);
    const begun = wanted.length >= 4 && folded.includes(wanted);
    const gap = Math.min(distance(wanted, folded), begun ? 1.5 : Number.POSITIVE_INFINITY);
    if (!best || gap < best.gap) best = { name, gap };
  }
  const allowed = wanted.length < 3 ? 0 : Math.max(wanted.length > 3 ? 2 : 1, wanted.length / 3);
  return best && best.gap <= allowed ? `Did you mean "${best.name}"?` : otherwise;
}
