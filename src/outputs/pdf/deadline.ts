export class NoAnswer extends Error {}

/**
 * Returns the result of `work`, unless the time runs out or one of the signals aborts first. Puppeteer's own calls can
 * wait for minutes on a browser that is frozen or gone.
 */
export function awaitWithDeadline<Result>(
  work: Promise<Result>,
  seconds: number,
  ...signals: (AbortSignal | undefined)[]
): Promise<Result> {
  let cleanUp = (): void => {};
  return new Promise<Result>((resolve, reject) => {
    const stopIfAborted = (): void => {
      for (const signal of signals) if (signal?.aborted) reject(signal.reason);
    };
    const timer = setTimeout(() => reject(new NoAnswer(`no answer in ${Math.ceil(seconds)} seconds`)), seconds * 1000);
    cleanUp = () => {
      clearTimeout(timer);
      for (const signal of signals) signal?.removeEventListener('abort', stopIfAborted);
    };
    work.then(resolve, reject);
    stopIfAborted();
    for (const signal of signals) signal?.addEventListener('abort', stopIfAborted);
  }).finally(cleanUp);
}
