// The standard for the bank's written parts, whether they make up a written problem or stand within a numeric one.
import { InputError } from '../../src/core/common/errors.js';
import { MATHS } from '../../src/core/problem/text.js';

const MOST_MARKS = 10;
const MOST_MARKS_FOR_A_POINT = 2;
/** A shorter sentence, such as "The flow is steady.", may fairly be in both the question and its answer. */
const FEWEST_TELLING_WORDS = 7;
/** Two questions that share this much of their vocabulary ask the same thing. */
const MOST_SHARED_WORDS = 0.6;
/** Matches the laminar law or the head loss as only the other convention writes it, in TeX with no spaces. */
const FOREIGN_LAW = {
  darcy: /(?<![\d.])16\/\\mathrm\{Re|frac\{16\}\{\\mathrm\{Re|4f(\\d?frac\{)?L/,
  fanning: /64\/\\mathrm\{Re|frac\{64\}\{\\mathrm\{Re|=f\\d?frac\{L/,
};

export function listWrittenParts(problem) {
  return problem.kind === 'written' ? problem.parts : (problem.written ?? []);
}

const removeSpaces = (text) => text.replace(/\s|\\[,;]/g, '');
const listMaths = (text) => text.split(MATHS).filter((_, index) => index % 2 === 1);
const listWords = (text) => text.toLowerCase().match(/\p{L}+/gu) ?? [];

/** Returns the title and every text that a student reads in order to answer the written parts. */
function joinQuestion(problem) {
  const { title, statement } = problem;
  return [title, statement.source ?? statement, ...listWrittenParts(problem).map(({ text }) => text.source)].join('\n');
}

/** @param load Compiles the problem in the friction convention that it is given. */
export function findWrittenShortfalls(load) {
  const found = ['darcy', 'fanning'].flatMap((friction) => {
    try {
      return findProblemShortfalls(load(friction));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return `It does not compile (${friction}): ${error.reason}`;
    }
  });
  return [...new Set(found.filter(Boolean))];
}

function findProblemShortfalls(problem) {
  const { id, kind, figure } = problem;
  const parts = listWrittenParts(problem);
  const isWritten = kind === 'written';
  const question = joinQuestion(problem);
  const total = parts.reduce((sum, { marks }) => sum + marks, 0);
  return [
    isWritten !== id.startsWith('written-') && 'An id begins with "written-" if, and only if, that is its kind.',
    isWritten && total !== 2 && (total < 4 || total > MOST_MARKS) && 'It is worth neither 2 marks nor 4 to 10.',
    /\b(the|this) (figure|diagram)\b/i.test(question) && !figure && 'It cites a figure that it lacks.',
    figure?.image && !figure.altSuffices && 'Its picture keeps it out of the LMS formats that have no pictures.',
    ...findFrictionShortfalls(problem, question),
    ...parts.flatMap((part) =>
      [...findSchemeShortfalls(part), ...findAnswerShortfalls(part, question)]
        .filter(Boolean)
        .map((shortfall) => `Part ${part.position + 1} ${shortfall}`),
    ),
  ];
}

/** Only a numeric problem has a line of data that names the convention, so a written one must name it itself. */
function findFrictionShortfalls(problem, question) {
  const { friction, usesFriction } = problem;
  const answers = listWrittenParts(problem).flatMap(({ answer, scheme }) => [
    answer,
    ...scheme.map(({ text }) => text),
  ]);
  const maths = listMaths([question, ...answers.map(({ source }) => source)].join('\n'));
  const usesFactor = maths.some((tex) => /(?<!_\{?)f/.test(tex.replace(/\\(text|mathrm)\{[^}]*\}|\\[a-z]+/gi, ' ')));
  const namesFactor = new RegExp(String.raw`${friction}\s+friction\s+factor`, 'i').test(question);
  return [
    usesFactor && !usesFriction && !namesFactor && `It uses f, and does not say which friction factor (${friction}).`,
    maths.some((tex) => FOREIGN_LAW[friction].test(removeSpaces(tex))) &&
      `It has a friction law of the other convention (${friction}).`,
  ];
}

/** A scheme that does not add up to its part's marks is refused when the problem is compiled. */
function findSchemeShortfalls({ marks, scheme }) {
  return [
    (!Number.isInteger(marks) || marks > MOST_MARKS) && 'is not worth a whole number of marks up to 10.',
    scheme.length < Math.min(2, marks) && 'has no marking scheme of separate points.',
    scheme.some((point) => !Number.isInteger(2 * point.marks) || point.marks > MOST_MARKS_FOR_A_POINT) &&
      'has a point that is not worth 0.5, 1, 1.5 or 2 marks.',
  ];
}

function findAnswerShortfalls({ text, answer, sketch }, question) {
  const asked = listWords(question).join(' ');
  const isSentenceGiven = answer.source
    .split(/[.:]\s|\n\n/)
    .map(listWords)
    .some((words) => words.length >= FEWEST_TELLING_WORDS && asked.includes(words.join(' ')));
  const toBareTex = (maths) => removeSpaces(maths).replaceAll('$', '').replaceAll('\\dfrac', '\\frac');
  const result = listMaths(answer.source).findLast((maths) => maths.startsWith('$$'));
  const isResultGiven = result && listMaths(question).map(toBareTex).includes(toBareTex(result));
  return [
    isSentenceGiven && 'has a sentence of its model answer in the question.',
    isResultGiven && !/\bshow\s+that\b/i.test(text.source) && 'has its result in the question.',
    /\bsketch\b/i.test(`${text.source} ${answer.source}`) && !sketch && 'has no model sketch.',
  ];
}

/** Returns each pair of written problems whose questions are in much the same words. */
export function findNearCopies(problems) {
  const vocabularies = problems.map((problem) => new Set(listWords(joinQuestion(problem))));
  return vocabularies.flatMap((words, index) =>
    vocabularies.slice(0, index).flatMap((others, earlier) => {
      const shared = [...words].filter((word) => others.has(word)).length;
      const isCopy = shared / (words.size + others.size - shared) > MOST_SHARED_WORDS;
      return isCopy ? `${problems[index].id} is a near copy of ${problems[earlier].id}.` : [];
    }),
  );
}
