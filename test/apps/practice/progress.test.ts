import { randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { openBrowserStore } from '../../../src/apps/practice/browser-store.js';
import { practice } from '../../../src/commands/practice/practice.js';
import { list } from '../../../src/course/bank/bank.js';
import { dealTestQuestions } from '../../../src/outputs/practice/contents.js';
import { suggestProblem } from '../../../src/outputs/practice/progress.js';
import {
  MOST_PROBLEMS_IN_SCORM,
  packProgress,
  packSuspendData,
  unpackDrafts,
  unpackHabits,
  unpackProgress,
} from '../../../src/outputs/practice/suspend-data.js';
import { readPinned } from '../../release/pinned.js';
import { folderWith } from '../../support/folders.js';
import { edited } from '../../support/problems.js';

const PROGRESS = [{ id: 'jack-load', best: 100, tries: 3 }];

function storeHolding(text) {
  const storage = { text, getItem: () => storage.text, setItem: (_, value) => Object.assign(storage, { text: value }) };
  return { storage, store: openBrowserStore(() => storage) };
}

test('progress stored in version 1 is read', () => {
  const text = '{"format":"flowset-progress","version":1,"problems":[{"id":"jack-load","best":100,"tries":3}]}';
  expect(storeHolding(text).store.read()).toEqual(PROGRESS);
  expect(unpackProgress('1;l2w732s03', ['torricelli', 'jack-load'])).toEqual(PROGRESS);
});

test("a later release's progress is left alone, and damaged progress is started afresh", () => {
  const later = storeHolding('{"format":"flowset-progress","version":2}');
  later.store.read();
  later.store.write(PROGRESS);
  expect([later.storage.text, later.store.read()]).toEqual(['{"format":"flowset-progress","version":2}', PROGRESS]);
  const damaged = storeHolding('{"form');
  expect([damaged.store.read(), damaged.store.lasting]).toEqual([[], true]);
});

test("the most problems that a package may have fit SCORM's 4,096 characters", () => {
  const ids = Array.from({ length: MOST_PROBLEMS_IN_SCORM }, (_, at) => list()[at]?.id ?? `own-${at}`);
  const progress = ids.map((id, at) => ({ id, best: at % 101, tries: at % 576 }));
  expect(packProgress(progress).length).toBeLessThanOrEqual(4096);
  expect(unpackProgress(packProgress(progress), ids.toReversed())).toEqual(progress);
});

describe('suspend data', () => {
  const habits = Array.from({ length: 12 }, (_, at) => ({ kind: `kind${at}`, count: at + 1, clean: at % 3 }));
  const typed = ['√(2×9,81) "m/s"; <b>', '12.5 L/s', '3.1e5'];
  const address = '#/problem/venturi-discharge/BCDFGH';
  const drafts = [{ address, forms: [{ typed, notes: 'x'.repeat(300) }, { typed }] }];
  function packFor(count) {
    const progress = Array.from({ length: count }, (_, at) => ({ id: `own-${at}`, best: at % 101, tries: at + 1 }));
    const { data } = packSuspendData(progress, habits, drafts);
    expect(data.length).toBeLessThanOrEqual(4096);
    expect(data).toMatch(/^[\w;,+/=]+$/);
    expect(
      unpackProgress(
        data,
        progress.map(({ id }) => id),
      ),
    ).toEqual(progress);
    return { habits: unpackHabits(data), draft: unpackDrafts(data).get(address) };
  }

  test('gives up the details of a draft, then the draft, then habits, and never progress', () => {
    expect(packFor(100)).toEqual({ habits: habits.slice(4), draft: drafts[0].forms[0] });
    expect(packFor(420)).toEqual({ habits: habits.slice(4), draft: { typed } });
    expect(packFor(450)).toEqual({ habits: habits.slice(7), draft: undefined });
    expect(packFor(570).draft).toBeUndefined();
  });

  test('keeps its progress when the LMS has cut it short', () => {
    const data = packSuspendData(PROGRESS, habits, drafts).data.slice(0, -30);
    expect([unpackProgress(data, ['jack-load']), unpackDrafts(data).size]).toEqual([PROGRESS, 0]);
  });
});

test("recording a mistake leaves the browser's progress as the release wrote it", () => {
  const { localStorage, progress } = readPinned(1, 'progress.json');
  const items = new Map(Object.entries(localStorage));
  const open = () =>
    openBrowserStore(() => ({ getItem: (name) => items.get(name), setItem: (name, text) => items.set(name, text) }));
  const habits = [{ kind: 'radius', count: 2, clean: 0 }];
  expect(open().readHabits()).toEqual([]);
  open().write(open().read(), habits);
  expect(items.get('flowset-progress')).toBe(localStorage['flowset-progress']);
  expect([open().read(), open().readHabits()]).toEqual([progress, habits]);
});

test('the suggestion carries on with the chapter, and goes back to what went badly after a rest', () => {
  const problems = ['a1', 'a2', 'b1', 'b2', 'b3', 'b4'].map((id) => ({ id, chapter: id[0] }));
  const after = (bests) =>
    suggestProblem(
      problems,
      Object.entries(bests).map(([id, best]) => ({ id, best, tries: 1 })),
    ).entry.id;
  expect(after({})).toBe('a1');
  expect(after({ b1: 40 })).toBe('b2');
  expect(after({ b1: 40, b2: 100, b3: 100 })).toBe('b1');
  expect(after({ b1: 100, b2: 100, b3: 100, b4: 100 })).toBe('a1');
  expect(after({ b1: 100, b2: 100, b3: 100, b4: 100, a1: 100, a2: 100 })).toBe('b1');
});

test('a self-test draws evenly on its chapters', () => {
  const chapters = ['a', 'b', 'c'].map((chapter) => [1, 2, 3, 4].map((id) => ({ id: chapter + id, chapter })));
  expect(
    dealTestQuestions(chapters, 6, 'X')
      .map(({ chapter }) => chapter)
      .sort()
      .join(''),
  ).toBe('aabbcc');
});

test('a page that would be too large is refused, naming the largest problem', async () => {
  const folder = folderWith({
    'exam.yaml': 'title: T\nseed: s\nquestions: [jack-load, photo.yaml]',
    'photo.yaml': edited([['given:', 'figure: { image: a.jpg, alt: A tank. }\ngiven:']]),
    'a.jpg': Buffer.concat([Buffer.from([0xff, 0xd8, 0xff]), randomBytes(1_000_000)]),
  });
  await expect(practice(folder.path('exam.yaml'), { out: folder.path('out') })).rejects.toThrow(
    /limit is 3 MB.*"photo"/,
  );
});
