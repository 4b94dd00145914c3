import { readdirSync, readFileSync } from 'node:fs';
import { build, grade, rekey } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';

/** The files of one of the small inputs in test/fixtures/faults. */
export function faultFiles(name) {
  const folder = `test/fixtures/faults/${name}`;
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(`${folder}/${file}`, 'utf8')]));
}

export const rosterOf = (count) =>
  ['Student ID,Name', ...Array.from({ length: count }, (_, index) => `${1001 + index},Student ${index}`)].join('\n');

/** A lecturer's folder with exam.yaml and roster.csv in it, and the commands as they would run them there. */
export function course(files) {
  const folder = folderWith({ 'roster.csv': rosterOf(3), ...files });
  const out = folder.path('out');
  const key = () => folder.json('out/key.json');
  return {
    ...folder,
    key,
    build: ({ exam = 'exam.yaml', ...options } = {}) =>
      build(folder.path(exam), {
        roster: options.copies ? undefined : folder.path('roster.csv'),
        out,
        only: ['key'],
        ...options,
      }),
    rekey: (exam = 'exam.yaml') => rekey(folder.path(exam), { out }),
    edit(name, from, to) {
      if (!folder.read(name).includes(from)) throw new Error(`${name} has no "${from}".`);
      folder.write(name, folder.read(name).replace(from, to));
    },
    /** Writes answers.csv, in which `answer(part, question, paper)` is what each student typed. */
    sit(answer) {
      const rows = key().papers.flatMap((paper) =>
        paper.questions.flatMap((question) =>
          question.parts.map((part) => `${paper.student.id},${paper.code},${part.id},${answer(part, question, paper)}`),
        ),
      );
      folder.write('answers.csv', ['id,code,part,answer', ...rows].join('\n'));
    },
    async grade(options = {}) {
      const result = await grade(folder.path('out/key.json'), folder.path('answers.csv'), {
        out,
        feedback: 'none',
        ...options,
      });
      const { students } = folder.json('out/grades.json');
      return { ...result, students, totals: students.map(({ total }) => total) };
    },
  };
}

/** What a student who makes no slip types. */
export const rightAnswer = ({ options, words, answer }) =>
  options ? options.flatMap(({ right, letter }) => (right ? letter : [])).join('') : words ? answer.text : answer.value;

/** All that a key says was printed. */
export const printedIn = ({ papers }) =>
  papers.map(({ student, code, questions }) => ({
    id: student.id,
    code,
    questions: questions.map(({ problem, given, parts }) => ({
      problem,
      given,
      options: parts.map(({ options }) => options?.map(({ text }) => text)),
    })),
  }));
