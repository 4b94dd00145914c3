/**
 * The result of `work`, unless the time runs out or `signal` aborts first. Puppeteer's own calls can wait for minutes
 * on a browser that is frozen or gone.
 */
export function awaitWithDeadline<Result>(
  work: Promise<Result>,
  seconds: number,
  signal?: AbortSignal,
): Promise<Result> {
  let forget = (): void => {};
  return new Promise<Result>((resolve, reject) => {
    const stop = (): void => reject(signal?.reason);
    const timer = setTimeout(() => reject(new NoAnswer(`no answer in ${Math.ceil(seconds)} seconds`)), seconds * 1000);
    forget = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    };
    work.then(resolve, reject);
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
  }).finally(forget);
}

export class NoAnswer extends Error {}
