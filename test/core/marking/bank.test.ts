// Every kind of student, on every problem of the bank, marked from the key alone.
import { unit } from 'mathjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { markQuestion } from '../../../src/core/marking/mark-question.js';
import { findPosition, mergeWrittenParts } from '../../../src/core/problem/asked-parts.js';
import { makeRestorer } from '../../../src/course/key/restore.js';
import { build, list } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';

const COPIES = Number(process.env.MARKED_COPIES ?? 12);
const OTHER_UNITS =
  `m mm ft in m^2 cm^2 ft^2 m^3 L gal kg lbm m/s km/h ft/s m^3/s L/min ft^3/s gal/min kg/s kg/h N kN lbf Pa bar psi kN/m^2
  W hp kg/m^3 g/cm^3 N/m^3 lbf/ft^3 m^2/s ft^2/s Pa*s kg/(m*s) m^3/kg ft^3/lbm m^2/N Pa/m psi/ft deg rad`.split(/\s+/);
const three = (value) => Number(value.toPrecision(3));

describe.each(['darcy', 'fanning'])('%s', (friction) => {
  const exam = {
    edition: 2,
    title: 'All',
    seed: friction,
    conventions: { friction },
    questions: list().map(({ id }) => id),
  };
  const folder = folderWith({ 'exam.yaml': JSON.stringify(exam) }, afterAll);
  let questions;
  let policy;
  beforeAll(async () => {
    await build(folder.path('exam.yaml'), { copies: COPIES, only: ['key'], out: folder.path('out') });
    const key = folder.json('out/key.json');
    const restore = makeRestorer(key, 'key.json');
    policy = key.marking;
    questions = key.papers
      .flatMap((paper) => paper.questions)
      .map((question) => ({
        ...question,
        parts: question.parts.filter(({ written }) => !written),
        variant: restore(question),
      }));
  });
  const numeric = () => questions.filter(({ variant }) => variant.kind === 'numeric');
  /** Marks the parts that have a key. The written ones are left blank, and are left out of the result. */
  function mark({ variant, parts }, typed) {
    const { problem } = variant;
    const marks = markQuestion(
      variant,
      mergeWrittenParts(problem, typed, () => ''),
      { policy },
    );
    return parts.map((_, index) => marks[findPosition(problem, index)]);
  }
  const notRight = (question, typed) =>
    mark(question, typed).flatMap(({ verdict }, at) =>
      verdict === 'correct' || !typed[at] ? [] : [`${question.problem} ${at}: ${typed[at]} is ${verdict}`],
    );

  /** A student's answers. They work the problem's formulas one by one, and keep what `keep` leaves of each result. */
  function worked({ variant: { problem, givens } }, keep, start = {}) {
    const scope = new Map([...givens.scope, ...Object.entries(start)]);
    const put = ({ symbol, unit: { factor } }, si) => scope.set(symbol, keep(si / factor, symbol) * factor);
    for (const step of problem.steps.filter(({ why }) => why)) {
      if (step.iteration) put(step, step.iteration.guess.run(scope));
      for (let pass = 0; pass < (step.iteration ? 30 : 1); pass++) {
        for (const trial of step.iteration?.repeat ?? [])
          scope.set(trial.symbol, keep(trial.formula.run(scope) / trial.unit.factor) * trial.unit.factor);
        put(step, step.formula.run(scope));
      }
    }
    return problem.parts.map(
      ({ step }) =>
        step.cases?.[scope.get(step.symbol)]?.word ?? (scope.get(step.symbol) / step.unit.factor).toExponential(6),
    );
  }

  test('the printed key, and both edges of its band, earn full marks', () => {
    expect(
      questions.flatMap((question) =>
        notRight(
          question,
          question.parts.map(({ answer }) => answer.text),
        ),
      ),
    ).toEqual([]);
    for (const edge of ['min', 'max'])
      expect(
        numeric().flatMap((question) =>
          notRight(
            question,
            question.parts.map(({ accept, words }) => (words ? '' : String(accept[edge]))),
          ),
        ),
      ).toEqual([]);
  });

  test('so does rounding every step to three figures, or taking g as 9.8', () => {
    expect(numeric().flatMap((question) => notRight(question, worked(question, three)))).toEqual([]);
    const metric = numeric().filter(({ variant }) => variant.problem.system === 'SI');
    for (const keep of [Number, three])
      expect(metric.flatMap((question) => notRight(question, worked(question, keep, { g: 9.8 })))).toEqual([]);
  });

  test('every kept mistake is named', () => {
    const missed = numeric().flatMap((question) =>
      question.parts.flatMap(({ mistakes, words }, at) =>
        mistakes.flatMap(({ index, value }) => {
          const { verdict, causes } = mark(question, [...Array(at).fill(''), words?.[value] ?? value.toExponential(3)])[
            at
          ];
          return verdict === 'mistake' && causes?.includes(index)
            ? []
            : [`${question.problem} ${at}: ${value} is ${verdict} ${causes}`];
        }),
      ),
    );
    expect(missed).toEqual([]);
  });

  test('a first answer that is 12% out loses only its own marks', () => {
    const unfair = numeric().flatMap((question) => {
      const [{ symbol, answer, words }] = question.parts;
      const typed = worked(question, (value, name) => (name === symbol && !words ? three(1.12 * answer.value) : value));
      const lost = mark(question, typed).findIndex(
        ({ share }, at) => at > 0 && share < 1 && !typed[at].includes('NaN'),
      );
      return lost < 0 ? [] : [`${question.problem}: ${typed}`];
    });
    expect(unfair).toEqual([]);
  });

  test('a right value is right in any unit of its dimension', () => {
    const suits = new Map();
    let tried = 0;
    const refused = numeric().flatMap((question) =>
      question.parts.flatMap(({ answer }, at) => {
        if (!answer.unit) return [];
        if (!suits.has(answer.unit))
          suits.set(
            answer.unit,
            OTHER_UNITS.filter((other) => unit(other).equalBase(unit(answer.unit))).map((other) => [
              other,
              unit(1, answer.unit).toNumber(other),
            ]),
          );
        tried += suits.get(answer.unit).length;
        return suits
          .get(answer.unit)
          .flatMap(([other, factor]) =>
            notRight(question, [...Array(at).fill(''), `${(answer.value * factor).toExponential(5)} ${other}`]),
          );
      }),
    );
    // Retyping the given of a conversion goes to a person.
    expect(refused.filter((fault) => !/^pressure-(unit-conversion|non-metric-units) .* review$/.test(fault))).toEqual(
      [],
    );
    expect(tried).toBeGreaterThan(400 * COPIES);
  });
});
