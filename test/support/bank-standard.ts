// The standard that every problem of the newest edition meets. Each function returns the ways in which one falls short.
import { readFileSync } from 'node:fs';
import { listAskedParts } from '../../src/core/problem/asked-parts.js';
import { composeQuestion } from '../../src/core/variant/question.js';
import { check, list, solve } from '../../src/index.js';
import { fromBank, variantsOf } from './problems.js';
import { markAnswers, typeAnswers } from './students.js';
import { findWrittenShortfalls } from './written-standard.js';

const FRICTIONS = ['darcy', 'fanning'];
const MOST_MARKS = 3;
const ILLUSTRATED_CHAPTERS = ['fluid-properties', 'pressure', 'statics'];
const ABSOLUTE = /\b(only|always|never|all|every|any|must|cannot|alone|exactly|entirely|whatever|regardless)\b/i;
const HEDGED = /\b(may|can|about|almost|nearly|roughly|usually|often|mainly|largely|typically)\b/i;

/** The families of the course, each with whether its question needs a figure. */
export const FAMILIES = new Map(
  readFileSync('test/fixtures/course-families.txt', 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' '))
    .map(([id, figure]) => [id, figure === 'figure']),
);
const needsFigure = (id, chapter) =>
  FAMILIES.get(id) ?? (id.startsWith('long-') || ILLUSTRATED_CHAPTERS.includes(chapter));

/** Most problems are alike in both conventions, and are tried in only one. */
const listFrictions = (id) => (fromBank(id).usesFriction ? FRICTIONS : ['darcy']);

export async function findCheckShortfalls(id, variants) {
  const [{ faults, measures, warnings }] = await check([id], { variants });
  const found = [...faults.map(({ message }) => message), ...warnings];
  if (measures.length < FRICTIONS.length) found.push('It was not measured in both conventions.');
  return found;
}

export function findFormShortfalls({ id, chapter }) {
  const problem = fromBank(id);
  if (problem.kind === 'concept') return findWordClues(problem);
  const hasWrittenPart = listAskedParts(problem).some(({ written }) => written);
  const shortfalls = hasWrittenPart ? findWrittenShortfalls((friction) => fromBank(id, friction)) : [];
  return problem.kind === 'written' ? shortfalls : [...findNumericShortfalls(problem, chapter), ...shortfalls];
}

function findNumericShortfalls(problem, chapter) {
  const { parts, printed, steps, conditions, mistakes, statement } = problem;
  const variants = variantsOf(problem, 30);
  const givesWaterItsGravity = variants.some((variant) =>
    /specific gravity (of )?1(\.0+)?(?![.\d]*\d)/.test(composeQuestion(variant).statement.replace(/\s+/g, ' ')),
  );
  return [
    parts.some(({ marks }) => !Number.isInteger(marks) || marks > MOST_MARKS) && 'A part is not worth 1, 2 or 3 marks.',
    ...printed.map(({ symbol, means }) => !means && `The given ${symbol} does not say what it means.`),
    conditions.some(({ kind }) => kind === 'unsorted') && 'Its conditions are not sorted into physics and tidy.',
    steps.find(({ why }) => why).principle.length === 0 && 'Its solution does not begin from a principle.',
    mistakes.length === 0 && 'It names no mistake.',
    givesWaterItsGravity && 'It gives a liquid a specific gravity of 1.',
    /Moody/.test(statement.source) && !problem.moodyChart && 'It cites the Moody chart and does not print it.',
    needsFigure(problem.id, chapter) && !problem.figure && 'It has no figure.',
  ].filter(Boolean);
}

function findWordClues({ statements }) {
  const shareWith = (pattern, truth) => {
    const side = statements.filter(({ right }) => right === truth);
    return side.filter(({ text }) => pattern.test(text)).length / side.length;
  };
  return [ABSOLUTE, HEDGED]
    .filter((pattern) => Math.abs(shareWith(pattern, true) - shareWith(pattern, false)) > 0.15)
    .map((pattern) => `The words ${pattern.source} tell the true statements from the false ones.`);
}

/** A student who makes one named mistake must be charged for it once, and alike on every paper. */
export function findUnevenMistakes(id, count) {
  return listFrictions(id).flatMap((friction) => {
    const problem = fromBank(id, friction);
    const variants = variantsOf(problem, count);
    return problem.mistakes.flatMap((mistake) => {
      const outcomes = variants
        .filter(({ values }) => !mistake.when || mistake.when.run(values))
        .map((variant) => {
          const marks = markAnswers(variant, typeAnswers(variant, { replace: mistake }));
          const charged = marks.flatMap(({ share, verdict }, index) =>
            share < 1 && verdict !== 'blank' ? `part ${index + 1} earns ${share}` : [],
          );
          return charged.join(' and ');
        });
      const distinct = [...new Set(outcomes)];
      const isEven = distinct.length === 1 && /^part \d+ earns 0(\.25)?$/.test(distinct[0]);
      return isEven
        ? []
        : `The mistake at line ${mistake.place.line} (${friction}): ${distinct.join('; or ') || 'none'}.`;
    });
  });
}

/** A call of `solve` that worked in the first edition must still return the steps that it did, and warn of nothing. */
export function findBrokenSolveCalls(id, count) {
  if (!list({ edition: 1 }).some((entry) => entry.id === id)) return [];
  const found = listFrictions(id).flatMap((friction) => {
    const released = fromBank(id, friction, 1);
    const needed = new Set([
      ...released.steps.flatMap((step) => (step.why ? step.needs : [])),
      ...released.parts.flatMap((part) => part.reference?.symbols ?? []),
    ]);
    const isFixed = (symbol) => released.givens.some((given) => given.symbol === symbol && given.needs?.length === 0);
    return variantsOf(released, count).flatMap(({ givens }, index) => {
      // Every other call gives only what it has to.
      const typed = released.printed
        .filter(({ symbol }) => index % 2 === 0 || (needed.has(symbol) && !isFixed(symbol)))
        .map(({ symbol, unit }) => [symbol, `${givens.quantities.get(symbol).value} ${unit.ascii}`]);
      return compareSolved(id, Object.fromEntries(typed), friction);
    });
  });
  return [...new Set(found)].slice(0, 5);
}

function compareSolved(id, typed, friction) {
  const before = solve(id, typed, { friction, edition: 1 });
  let after;
  try {
    after = solve(id, typed, { friction });
  } catch (error) {
    return [`solve now fails: ${error.message}`];
  }
  const differs = (now, { value, unit }) =>
    !now || now.unit !== unit || Math.abs(now.value - value) > 1e-6 * Math.abs(value) + 1e-9;
  return [
    ...after.warnings.map((warning) => `solve now warns: ${warning}`),
    ...['given', 'steps'].flatMap((kind) =>
      Object.entries(before[kind])
        .filter(([symbol, was]) => differs(after[kind][symbol], was))
        .map(([symbol]) => `solve no longer returns ${symbol} among its ${kind} as it did.`),
    ),
  ];
}
