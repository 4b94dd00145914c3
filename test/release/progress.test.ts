import { describe, expect, test } from 'vitest';
import { openBrowserStore } from '../../src/apps/practice/browser-store.js';
import { unpackProgress } from '../../src/outputs/practice/suspend-data.js';
import { EDITIONS, readPinned } from './pinned.js';

describe.each(EDITIONS)("a student's practice progress from edition %i", (edition) => {
  const { progress, localStorage, suspendData } = readPinned(edition, 'progress.json');

  test("is found in the browser's storage", () => {
    const storage = { getItem: (name) => localStorage[name] ?? null };
    expect(openBrowserStore(() => storage).read()).toMatchObject(progress);
  });

  test("is read from an LMS's suspend data", () => {
    const ids = progress.map(({ id }) => id).sort();
    expect(unpackProgress(suspendData, ids)).toMatchObject(progress);
  });
});
