export interface Progress {
  /** What is being done, in words for the user. */
  readonly stage: string;
  readonly done: number;
  readonly total: number;
}

/** Lets a caller watch and stop long work. Work that is stopped changes nothing on disk. */
export interface Task {
  readonly onProgress?: (progress: Progress) => void;
  readonly signal?: AbortSignal;
}

/** The milliseconds of work between pauses. Each pause idles for about a millisecond. */
const PAUSE_INTERVAL = 100;

let lastPause = 0;

/** Reports progress, and now and then lets the event loop turn so that a request to stop can arrive. */
export async function reportAndYield({ onProgress, signal }: Task, progress: Progress): Promise<void> {
  onProgress?.(progress);
  if (performance.now() - lastPause > PAUSE_INTERVAL) {
    await new Promise((resume) => setTimeout(resume));
    lastPause = performance.now();
  }
  signal?.throwIfAborted();
}
