import { composeQuestion } from '../../../src/core/variant/question.js';
import { composeSolution } from '../../../src/core/variant/solution.js';
import { readExam } from '../../../src/course/exam/exam.js';
import { drawPapers, makeNumberedCopies } from '../../../src/course/papers/papers.js';
import { folderWith } from '../../support/folders.js';
import { TANK } from '../../support/problems.js';

/** An exam file whose first entry is on line 6. */
export const writeExam = (entries, head = '') =>
  `edition: 2\ntitle: T\nseed: s\n${head}\nquestions:\n${entries.map((entry) => `  - ${entry}\n`).join('')}`;

export function examFrom(entries, head = '', problem = TANK) {
  return readExam(folderWith({ 'exam.yaml': writeExam(entries, head), 'tank.yaml': problem }).path('exam.yaml'));
}

/** Returns the variants of each of `count` numbered copies. */
export const drawCopies = (exam, count = 1) =>
  drawPapers(exam, makeNumberedCopies(count), { distinct: true }).map(({ questions }) =>
    questions.map(({ variant }) => variant),
  );

export function setOne(entry, head = '', problem = TANK) {
  const [[variant]] = drawCopies(examFrom([entry], head, problem));
  return { variant, question: composeQuestion(variant), solution: composeSolution(variant) };
}
