// Remembers what a problem's faults have left unknown, so that one slip does not bring a message for each later use.
import { InputError } from '../common/errors.js';
import { type Attempt, gatherFaults, KnockOnError } from '../common/faults.js';
import type { Dimension } from '../quantities/dimensions.js';
import type { Named } from './problem.js';

export class Doubts {
  private readonly lost = new Set<string>();
  private readonly reported = new Map<string, InputError>();
  /** For each step whose formula does not suit its unit, this is the dimension that the formula has. */
  readonly found = new Map<string, Dimension>();

  /** Notes names whose declarations have a fault. */
  lose(...names: string[]): void {
    for (const name of names) this.lost.add(name.replaceAll('_', '').toLowerCase());
  }

  /** A row's cell or a column's cell is lost with its row or its column. */
  isLost(name: string): boolean {
    if (this.lost.size === 0) return false;
    const folded = name.replace(/\..*/, '').toLowerCase();
    return [folded, folded.replace(/_\d+$/, '')].some((each) => this.lost.has(each.replaceAll('_', '')));
  }

  /** Throws the fault for a name that is not declared, unless the author has been told of that name already. */
  refuseUnknown(name: string, explain: () => InputError): never {
    if (this.isLost(name) || this.reported.has(name)) throw new KnockOnError(name, { cause: this.reported.get(name) });
    const fault = explain();
    this.reported.set(name, fault);
    throw fault;
  }

  /**
   * Runs a check of dimensions. Where a step's formula and its unit disagree, either may be the wrong one, so a later
   * formula has a fault of its own only if it suits neither.
   */
  checkEitherWay<Result>(symbols: readonly string[], check: (measure: (named: Named) => Dimension) => Result): Result {
    const measureAsFound = ({ symbol, unit }: Named): Dimension => this.found.get(symbol) ?? unit.dimension;
    try {
      // A step with no unit at all has most likely just left it out.
      return check((named) => (named.unit.text ? named.unit.dimension : measureAsFound(named)));
    } catch (error) {
      if (!(error instanceof InputError) || !symbols.some((symbol) => this.found.has(symbol))) throw error;
      const suits = [measureAsFound, ({ unit }: Named) => unit.dimension].some((measure) =>
        passes(() => check(measure)),
      );
      throw suits ? new KnockOnError() : error;
    }
  }
}

/** Does as `gatherFaults` for a whole file. A knock-on fault whose cause nobody has reported is reported itself. */
export function gatherFileFaults<Result>(work: (attempt: Attempt) => Result): Result {
  try {
    return gatherFaults(work);
  } catch (error) {
    throw error instanceof KnockOnError && error.cause instanceof InputError ? error.cause : error;
  }
}

function passes(check: () => unknown): boolean {
  try {
    check();
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
