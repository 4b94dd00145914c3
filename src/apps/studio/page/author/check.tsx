// Runs `check` on the text as it stands, and tells what it found.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Verdict } from '../../server/problems/messages.js';
import { askServer, toFault } from '../server.js';
import type { Workspace } from '../workspace.js';
import { type FaultActions, FaultList } from './fault-list.js';
import type { Draft } from './kept-drafts.js';
import { getSetting, toProblemText } from './session.js';

export interface Check {
  readonly isRunning: boolean;
  readonly verdict?: Verdict;
  /** Whether the verdict is on the text as it is now. */
  readonly isCurrent: boolean;
  run(): void;
  stop(): void;
}

function sumUp({ faults, advice }: Verdict): string {
  if (faults.length > 0) return 'The check failed. Mend this before you use the problem.';
  return advice.length > 0 ? 'The check passed, with some advice.' : 'The check passed.';
}

export function useCheck(workspace: Workspace, draft: Draft): Check {
  const [state, setState] = useState<{ isRunning?: boolean; verdict?: Verdict; text?: string }>({});
  const controller = useRef(new AbortController());
  useEffect(() => () => controller.current.abort(), []);
  async function run(): Promise<void> {
    controller.current = new AbortController();
    const { signal } = controller.current;
    setState({ isRunning: true });
    const verdict = await askServer<Verdict>('own/check', getSetting(workspace), toProblemText(draft), {
      signal,
    }).catch((error): Verdict => ({ faults: [{ message: toFault(error).message }], advice: [], facts: [] }));
    if (signal.aborted) return;
    setState({ verdict, text: draft.text });
  }
  return {
    isRunning: Boolean(state.isRunning),
    verdict: state.verdict,
    isCurrent: state.text === draft.text,
    run,
    stop() {
      controller.current.abort();
      setState({});
    },
  };
}

export function CheckResult({ check, ...actions }: { check: Check } & FaultActions): JSX.Element | null {
  const { isRunning, verdict, isCurrent } = check;
  if (isRunning)
    return (
      <label class="small">
        Trying the problem on a thousand papers. You can go on working.
        <progress />
      </label>
    );
  if (!verdict) return null;
  const { faults, advice, facts } = verdict;
  if (!isCurrent && faults.length + advice.length === 0)
    return <p class="notice message verdict">You have changed the problem since it was checked.</p>;
  const tone = faults.length > 0 ? 'wrong' : advice.length > 0 ? 'nearly' : 'right';
  // The lines that were found before a change may have moved.
  const findings = [...faults, ...advice].map((each) => (isCurrent ? each : { message: each.message }));
  return (
    <div class={`notice message verdict ${isCurrent ? tone : ''}`}>
      <b>{isCurrent ? sumUp(verdict) : 'The last check found this. Check again when you have mended it.'}</b>
      <FaultList faults={findings} {...actions} />
      {isCurrent && facts.length > 0 && (
        <ul>
          {facts.map((fact) => (
            <li key={fact}>{fact}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
