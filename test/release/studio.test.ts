// The studio opens a folder that a release left, with the lecturer's choices and decisions, and shows the same papers.
import { describe, expect, test } from 'vitest';
import * as flowset from '../../src/index.js';
import { copyCourse, EDITIONS, readPinned } from './pinned.js';
import { describeMarks } from './sittings.js';
import { readFormulaSheets, readOutcome, readPaperWords, withStudio } from './studio.js';

describe.each(EDITIONS)('edition %i', (edition) => {
  const printed = readPinned(edition, 'sittings.json').filter(({ to }) => !to);

  test('every chapter keeps its formula sheet', async () => {
    const course = copyCourse(edition).path();
    const chapters = new Set(readPinned(edition, 'bank.json').chapters.map(({ chapter }) => chapter));
    const sheets = await withStudio(flowset, course, (call) => readFormulaSheets(call, course, edition, chapters));
    expect(sheets).toEqual(readPinned(edition, 'words.json').formulaSheets);
  });

  describe.each(printed)('the exam $name', (sitting) => {
    const exam = `${sitting.name}.yaml`;

    test('prints the same questions and formula sheet, word for word', async () => {
      await withStudio(flowset, copyCourse(edition).path(), async (call) => {
        for (const [student, words] of readPinned(edition, 'words.json').papers[sitting.name].entries())
          expect(await readPaperWords(call, sitting, student)).toEqual(words);
      });
    });

    test("is marked in the studio with the lecturer's stored choices and decisions", async () => {
      const course = copyCourse(edition);
      const choices = course.json('.flowset-studio.json').exams[exam];
      const grades = `out-${sitting.name}/grades.json`;
      const released = course.json(grades);
      await withStudio(flowset, course.path(), async (call) => {
        expect(readOutcome(await call(`/api/overview?exam=${exam}`)).result.choices).toMatchObject(choices);
        expect(readOutcome(await call(`/api/grade?exam=${exam}`, {}))).toMatchObject({
          result: { files: expect.arrayContaining(['grades.json']) },
        });
      });
      expect(describeMarks(course.json(grades))).toEqual(describeMarks(released));
    });
  });
});
