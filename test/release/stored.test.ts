// What a lecturer stored with a release opens whole, and gives the same papers and the same marks.
// If one of these tests fails, mend the change and not the fixture.
import { readdirSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as flowset from '../../src/index.js';
import { copyCourse, EDITIONS, readPinned } from './pinned.js';
import { buildSitting, gradeSitting } from './sittings.js';
import { dropBinaryNoise } from './variants.js';

function readKey(course, { name }) {
  return JSON.parse(course.read(`out-${name}/key.json`), (_, value) => dropBinaryNoise(value));
}

/** A key may gain fields, and names the release that wrote it. Its lists keep their lengths, and its problems stay whole. */
function expectSameKey(key, { flowset: _release, ...released }) {
  expect(key).toMatchObject(released);
  expect(key.problems).toEqual(released.problems);
}

/** The wording of feedback may improve, and so is left out. */
function describeMarks({ absent, students }) {
  return {
    absent,
    students: students.map(({ id, name, code, total, max, parts }) => ({
      id,
      name,
      code,
      total,
      max,
      parts: parts.map((part) => ({
        id: part.id,
        marks: part.marks,
        max: part.max,
        verdict: part.verdict,
        typed: part.typed,
        readAs: part.readAs,
        mistake: part.verdict === 'mistake' ? part.mistake : undefined,
        comment: part.comment,
      })),
    })),
  };
}

describe.each(EDITIONS)('edition %i', (edition) => {
  describe.each(readPinned(edition, 'sittings.json'))('the exam $name', (sitting) => {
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
