// Works out why a browser would not start, from what it wrote and how it ended, and says what to do about it.
import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { awaitWithDeadline } from './deadline.js';

/** A reason why one browser cannot be used. Its message is a clause, such as "it is not a program". */
export class StartFault extends Error {
  /** @param cure A sentence, where something better than another browser is known. */
  constructor(
    reason: string,
    readonly cure?: string,
  ) {
    super(reason);
  }
}

/** The browser is still running when it writes this, and would never answer. */
const DEBUGGING_FORBIDDEN = /remote debugging is disallowed|headless mode is disallowed/i;

const KNOWN_FAULTS: readonly { pattern: RegExp; reason: string; cure: string }[] = [
  {
    pattern: DEBUGGING_FORBIDDEN,
    reason: 'whoever manages this computer has forbidden programs to control it',
    cure: 'Ask your IT service to allow remote debugging (the policy RemoteDebuggingAllowed) and headless mode.',
  },
  {
    pattern: /No usable sandbox|SUID sandbox helper|Failed to move to new namespace/,
    reason: 'the system does not let it start its sandbox',
    cure: 'Ubuntu 23.10 and later allow that only for a browser that is installed as a package, so install Chrome from its .deb file.',
  },
  {
    pattern: /error while loading shared libraries/,
    reason: 'a system library that it needs is missing',
    cure: "Install Chromium with the system's package manager, which brings the libraries too.",
  },
];

const RELAUNCH_CURE =
  'Edge does that in a Windows compatibility mode: switch the mode off in the properties of Edge and of your terminal, and do not run them as administrator.';

const MOST_OUTPUT = 20_000;
const SECONDS_TO_END = 1;

/** Listens to the process that Puppeteer is about to start, since Puppeteer hides its output when it talks over a pipe. */
export class StartWatcher {
  private readonly refused = new AbortController();
  /** It is aborted as soon as the browser says that it will not answer. */
  readonly signal = this.refused.signal;
  private output = '';
  private child?: ChildProcess;
  private ended?: Promise<unknown>;

  /** @param profile The browser's profile folder, by which its process is known. */
  constructor(private readonly profile: string) {
    subscribe('child_process', this.onProcess);
  }

  stop(): void {
    unsubscribe('child_process', this.onProcess);
    this.child?.stderr?.off('data', this.onOutput);
  }

  /** Explains the error with which the start failed. Call it before the browser is killed. */
  async explain(error: unknown): Promise<StartFault> {
    if (error instanceof StartFault) return error;
    if (this.ended && !this.signal.aborted) await awaitWithDeadline(this.ended, SECONDS_TO_END).catch(() => {});
    const known = findKnownFault(this.output);
    if (known) return known;
    const { exitCode, signalCode } = this.child ?? {};
    if (exitCode === 0)
      return new StartFault('it quit at once with no error, as if to start itself again', RELAUNCH_CURE);
    const lastWords = quoteLastLine(this.output);
    if (!exitCode && !signalCode) return new StartFault(quoteFirstLine(error) + lastWords);
    return new StartFault(`it quit as it started, with ${signalCode ?? `exit code ${exitCode}`}${lastWords}`);
  }

  private readonly onProcess = (message: unknown): void => {
    const child = (message as { process: ChildProcess }).process;
    // Node announces a process just before it gives it its arguments and pipes.
    queueMicrotask(() => {
      if (!child.spawnargs?.includes(`--user-data-dir=${this.profile}`)) return;
      this.child = child;
      this.ended = new Promise((resolve) => child.once('close', resolve));
      child.stderr?.on('data', this.onOutput);
    });
  };

  private readonly onOutput = (chunk: Buffer): void => {
    if (this.output.length < MOST_OUTPUT) this.output += chunk.toString();
    if (DEBUGGING_FORBIDDEN.test(this.output)) this.refused.abort(new Error('The browser refuses to be controlled.'));
  };
}

export function findKnownFault(output: string): StartFault | undefined {
  const known = KNOWN_FAULTS.find(({ pattern }) => pattern.test(output));
  return known && new StartFault(known.reason, known.cure);
}

export function quoteFirstLine(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.?(\n.*)?$/s, '');
}

/** Chromium writes a fatal error and then a stack trace, so a fatal line is preferred to the last one. */
function quoteLastLine(output: string): string {
  const lines = output.split('\n').filter((line) => line.trim());
  const line = lines.find((each) => each.includes(':FATAL:')) ?? lines.at(-1);
  if (!line) return '';
  const message = line.replace(/^\[.*?\] /, '').trim();
  return `, after writing "${message.slice(0, 200)}"`;
}
