// What a lecturer stored with a release opens whole, and gives the same papers and the same marks.
// If one of these tests fails, mend the change and not the fixture.
import { readdirSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as flowset from '../../src/index.js';
import { readPdf } from '../support/pdf.js';
import { copyCourse, EDITIONS, readPinned } from './pinned.js';
import { buildSitting, describeMarks, gradeSitting } from './sittings.js';
import { dropBinaryNoise } from './variants.js';

function readKey(course, { name }) {
  return JSON.parse(course.read(`out-${name}/key.json`), (_, value) => dropBinaryNoise(value));
}

/** A key may gain fields, and names the release that wrote it. Its lists keep their lengths, and its problems stay whole. */
function expectSameKey(key, { flowset: _release, ...released }) {
  expect(key).toMatchObject(released);
  expect(key.problems).toEqual(released.problems);
}

describe.each(EDITIONS)('edition %i', (edition) => {
  const sittings = readPinned(edition, 'sittings.json');
  const onPaper = sittings.filter(({ to }) => !to);

  test('a second copy is printed into a released folder, and the first reads as it did', async () => {
    const course = copyCourse(edition);
    const readFirstPaper = async () => (await readPdf(course.bytes('out-printed/papers/001.pdf'))).text;
    const released = await readFirstPaper();
    await flowset.build(course.path('printed.yaml'), { copies: 2, out: course.path('out-printed') });
    expect(await readFirstPaper()).toBe(released);
    for (const kind of ['papers', 'solutions'])
      expect(readdirSync(course.path('out-printed', kind)).sort()).toEqual(['001.pdf', '002.pdf']);
  });

  test.for(onPaper)('the exam $name takes a late student, and keeps every earlier paper', async (sitting) => {
    const course = copyCourse(edition);
    const { papers } = readKey(course, sitting);
    course.write('class.csv', course.read('class.csv').replace('\n', '\n20250099,Late Comer,late@example.com\n'));
    await buildSitting(flowset, course.path(), sitting, sitting.copies && { copies: sitting.copies + 1 });
    const now = readKey(course, sitting).papers;
    expect(now).toHaveLength(papers.length + 1);
    expect(papers.map(({ code }) => now.find((paper) => paper.code === code))).toMatchObject(papers);
  });

  describe.each(sittings)('the exam $name', (sitting) => {
    const out = `out-${sitting.name}`;

    test('gives the same papers in an empty folder', async () => {
      const course = copyCourse(edition);
      const released = readKey(course, sitting);
      rmSync(course.path(out), { recursive: true });
      await buildSitting(flowset, course.path(), sitting);
      expectSameKey(readKey(course, sitting), released);
    });

    test('builds again over the released folder, and sets nothing aside', async () => {
      const course = copyCourse(edition);
      const released = readKey(course, sitting);
      const files = readdirSync(course.path(out));
      const grades = course.read(`${out}/grades.json`);
      await buildSitting(flowset, course.path(), sitting);
      expectSameKey(readKey(course, sitting), released);
      expect(readdirSync(course.path(out))).toEqual(files);
      expect(course.read(`${out}/grades.json`)).toBe(grades);
    });

    test("is known by the folder's record when the key is gone", async () => {
      const course = copyCourse(edition);
      const released = readKey(course, sitting);
      rmSync(course.path(out, 'key.json'));
      await expect(buildSitting(flowset, course.path(), sitting, { seed: 'another' })).rejects.toThrow(/--force/);
      await buildSitting(flowset, course.path(), sitting);
      expectSameKey(readKey(course, sitting), released);
    });

    test('gives the same marks from the stored key alone', async () => {
      const course = copyCourse(edition);
      rmSync(course.path('own'), { recursive: true });
      rmSync(course.path(`${sitting.name}.yaml`));
      await gradeSitting(flowset, course.path(), sitting, { decided: false, out: course.path('marks') });
      const released = course.json(`${sitting.name}-grades-before-review.json`);
      expect(describeMarks(course.json('marks/grades.json'))).toEqual(describeMarks(released));
    });

    test('gives the same marks with the stored decisions, over the released folder', async () => {
      const course = copyCourse(edition);
      const released = course.json(`${out}/grades.json`);
      const { files } = await gradeSitting(flowset, course.path(), sitting, { decided: true });
      expect(files).toContain('grades.json');
      expect(describeMarks(course.json(`${out}/grades.json`))).toEqual(describeMarks(released));
    });
  });
});
