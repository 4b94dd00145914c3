// Shows what the problem's text comes to: its faults, the result of a check, and one variant with its solution.
import type { JSX } from 'preact';
import { isWritten, QuestionAndSolution } from '../preview.js';
import { type Check, CheckResult } from './check.js';
import { FaultList } from './fault-list.js';
import type { Session } from './session.js';

interface ResultsProps {
  readonly session: Session;
  readonly check: Check;
  readonly showLine: (line: number) => void;
}

export function Results({ session: { preview, showVariant }, check, showLine }: ResultsProps): JSX.Element {
  const { view, faults, isOld } = preview;
  const hasOptions = view?.parts.some(({ options }) => options?.length);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: It scrolls, so the keyboard must be able to reach it.
    <section class="stack draft" aria-label="Preview" tabIndex={0}>
      <div class="row spread">
        <h3>Preview</h3>
        <div class="row">
          {!(view && isWritten(view)) && (
            <button type="button" class="slim" onClick={() => showVariant()}>
              {hasOptions ? 'Other options' : 'Other numbers'}
            </button>
          )}
          <button type="button" class="slim" onClick={check.isRunning ? check.stop : check.run}>
            {check.isRunning ? 'Stop the check' : 'Check the problem'}
          </button>
        </div>
      </div>
      <div class="findings" role="status">
        {faults.length > 0 && (
          <div class="notice wrong message">
            <b>{view && isOld ? 'The preview is from before this went wrong.' : 'This needs mending.'}</b>
            <FaultList faults={faults} showLine={showLine} showVariant={showVariant} />
          </div>
        )}
        {(check.isRunning || faults.length === 0) && (
          <CheckResult check={check} showLine={showLine} showVariant={showVariant} />
        )}
      </div>
      {view && <QuestionAndSolution view={view} isOpen />}
    </section>
  );
}
