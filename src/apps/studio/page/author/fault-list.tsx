import type { JSX } from 'preact';
import type { ProblemFault } from '../../server/problems/messages.js';

export interface FaultActions {
  readonly showLine: (line: number) => void;
  readonly showVariant: (variant: number) => void;
}

/** Lists faults, each with a way to its line and to the numbers that show it. */
export function FaultList({
  faults,
  showLine,
  showVariant,
}: { faults: readonly ProblemFault[] } & FaultActions): JSX.Element | null {
  if (faults.length === 0) return null;
  return (
    <ul class="faults">
      {faults.map(({ message, line, variant }, index) => (
        <li key={index}>
          {message}{' '}
          {line && (
            <button type="button" class="quiet" onClick={() => showLine(line)}>
              Go to line {line}
            </button>
          )}
          {variant && (
            <button type="button" class="quiet" onClick={() => showVariant(variant)}>
              Try those numbers
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
