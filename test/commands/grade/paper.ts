import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { edited, FLUIDS, TANK } from '../../support/problems.js';
import { course, rosterOf } from '../build/course.js';

const EXPLAIN = `  - written: Explain the loss.
    marks: 4
    answer: Friction slows the jet from {{h}}.
    scheme: [{ marks: 1, for: Names friction. }, { marks: 3, for: Says where. }]
mistakes:`;

/** A written question for an exam file, in YAML's flow style. */
export const written = (name, more = '') => `{ written: Define ${name}., marks: 4, answer: It is ${name}., ${more} }`;

/**
 * A built exam of edition 2. `tank.yaml` has parts of 1 and 2 marks, `mixed.yaml` has a written part of 4 marks after
 * those, and `fluids.yaml` is a choice for 1 mark.
 */
export async function builtPaper(questions, { settings = '', roster = rosterOf(4), ...options } = {}) {
  const folder = course({
    'roster.csv': roster,
    'tank.yaml': TANK,
    'mixed.yaml': edited([['mistakes:', EXPLAIN]]),
    'fluids.yaml': FLUIDS,
    'exam.yaml': `edition: 2\ntitle: Paper\nseed: s\n${settings}\nquestions:\n${questions.map((each) => `  - ${each}`).join('\n')}`,
  });
  await folder.build(options);
  const findPart = (student, id) =>
    folder
      .key()
      .papers.find((paper) => paper.student.id === student)
      .questions.flatMap(({ parts }) => parts)
      .find((part) => part.id === id);

  /** Marks cells given by student and part. RIGHT and WRONG stand for such an answer to that student's own paper. */
  function mark(cells, gradeOptions = {}) {
    const rows = Object.entries(cells).flatMap(([student, answers]) =>
      Object.entries(answers).map(([id, text]) => {
        const { answer, options } = findPart(student, id);
        const wrong = options ? options.find(({ right }) => !right).letter : String(answer.value * 37);
        return [student, id, { RIGHT: answer.text, WRONG: wrong }[text] ?? text];
      }),
    );
    folder.write('answers.csv', stringify([['id', 'part', 'answer'], ...rows]));
    return folder.grade(gradeOptions);
  }
  return {
    ...folder,
    mark,
    decide: (...rows) => ({ overrides: folder.write('decided.csv', stringify([['id', 'part', 'marks'], ...rows])) }),
    csv: (name) => parse(folder.read(`out/${name}`), { bom: true, columns: true }),
    text: (name) =>
      folder
        .read(`out/${name}`)
        .replace(/<style>[\s\S]*<\/style>|<[^>]+>/g, ' ')
        .replace(/\s+/g, ' '),
  };
}

/** Lists what awaits a person, as `student part`. */
export const listWaiting = ({ review }) => review.filter(({ reason }) => reason).map(({ id, part }) => `${id} ${part}`);
