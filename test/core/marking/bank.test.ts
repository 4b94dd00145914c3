// Every kind of student, on every problem of the bank, marked from the key alone.
import { writeFileSync } from 'node:fs';
import { unit } from 'mathjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { markQuestion } from '../../../src/core/marking/mark-question.js';
import { findPosition, mergeWrittenParts } from '../../../src/core/problem/asked-parts.js';
import { makeRestorer } from '../../../src/course/key/restore.js';
import { build, list } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';
import { workByHand } from '../../support/hand-working.js';

const COPIES = Number(process.env.MARKED_COPIES ?? 1);
const OTHER_UNITS =
  `m mm ft in m^2 cm^2 ft^2 m^3 L gal kg lbm m/s km/h ft/s m^3/s L/min ft^3/s gal/min kg/s kg/h N kN lbf Pa bar psi kN/m^2
  W hp kg/m^3 g/cm^3 N/m^3 lbf/ft^3 m^2/s ft^2/s Pa*s kg/(m*s) m^3/kg ft^3/lbm m^2/N Pa/m psi/ft deg rad
  K degC degF degR s minute N*m lbf*ft kJ/kg rad/s`.split(/\s+/);
/** Spells a unit as mathjs does. */
const spell = (text) =>
  text
    .replace(/°([CFR])/g, 'deg$1')
    .replace(/^rpm$/, 'cycle/minute')
    .replace(/^rev\b/, 'cycle');
const three = (value) => Number(value.toPrecision(3));

describe('the bank, in both friction conventions', () => {
  const folder = folderWith({}, afterAll);
  let questions;
  let policy;
  async function setQuestions(friction, ids) {
    const exam = { edition: 2, title: 'All', seed: friction, conventions: { friction }, questions: ids };
    writeFileSync(folder.path(`${friction}.yaml`), JSON.stringify(exam));
    await build(folder.path(`${friction}.yaml`), { copies: COPIES, only: ['key'], out: folder.path(friction) });
    const key = folder.json(`${friction}/key.json`);
    const restore = makeRestorer(key, 'key.json');
    policy = key.marking;
    return key.papers
      .flatMap((paper) => paper.questions)
      .map((question) => ({
        ...question,
        parts: question.parts.filter(({ written }) => !written),
        variant: restore(question),
      }));
  }
  beforeAll(async () => {
    const all = list().map(({ id }) => id);
    const darcy = await setQuestions('darcy', all);
    const withFriction = darcy.filter(
      ({ variant: { problem } }) => problem.usesFriction || /fanning/i.test(JSON.stringify(problem.definition)),
    );
    questions = [
      ...darcy,
      ...(await setQuestions('fanning', [...new Set(withFriction.map(({ problem }) => problem))])),
    ];
  }, 600_000);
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

  test.each([
    ['rounding every step to three figures', { keep: three }],
    ['taking g as 9.8', { g: 9.8 }],
    ['adding 273', { roundsZero: true }],
    ['all three together', { keep: three, g: 9.8, roundsZero: true }],
  ])('so does %s', (_, habits) => {
    const unfair = numeric().flatMap((question) => {
      const { variant } = question;
      const typed = workByHand(variant, { ...habits, g: variant.problem.system === 'SI' ? habits.g : undefined });
      return typed.includes('') ? `${question.problem}: no answer` : notRight(question, typed);
    });
    expect(unfair).toEqual([]);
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

  /** Lists the other parts that lose marks when these parts are out by these factors, and the rest follows from them. */
  function listUnfairLosses(question, factors, keepOthers) {
    const keep = (value, symbol) => (factors.has(symbol) ? three(factors.get(symbol) * value) : keepOthers(value));
    const typed = workByHand(question.variant, { keep }).map((text) =>
      Number.isNaN(Number(text)) || !text ? text : Number(text).toExponential(3),
    );
    return mark(question, typed).flatMap(({ share, verdict }, index) =>
      share < 1 && typed[index] && !factors.has(question.parts[index].symbol)
        ? `${question.problem} ${index} is ${verdict} after ${[...factors]}: ${typed}`
        : [],
    );
  }
  const listEarlySymbols = ({ parts }) => parts.slice(0, -1).flatMap(({ symbol, words }) => (words ? [] : symbol));

  describe.each([
    ['keeps every figure', Number],
    ['rounds every step', three],
  ])('for a student who %s', (_, keep) => {
    test('any one answer that is 12% out loses only its own marks', () => {
      const unfair = numeric().flatMap((question) =>
        listEarlySymbols(question).flatMap((symbol) =>
          [1.12, 0.88].flatMap((factor) => listUnfairLosses(question, new Map([[symbol, factor]]), keep)),
        ),
      );
      expect(unfair).toEqual([]);
    });

    test('so do two such answers', () => {
      const unfair = numeric().flatMap((question) =>
        listEarlySymbols(question).flatMap((first, index, symbols) =>
          symbols
            .slice(index + 1)
            .flatMap((second) => listUnfairLosses(question, new Map().set(first, 1.12).set(second, 0.88), keep)),
        ),
      );
      expect(unfair).toEqual([]);
    });
  });

  test('a right value is right in any unit of its dimension', () => {
    const suits = new Map();
    let tried = 0;
    const refused = numeric().flatMap((question) =>
      question.parts.flatMap(({ answer }, at) => {
        if (!answer.unit || answer.unit === '%') return [];
        if (!suits.has(answer.unit))
          suits.set(
            answer.unit,
            OTHER_UNITS.filter((other) => unit(other).equalBase(unit(spell(answer.unit)))),
          );
        tried += suits.get(answer.unit).length;
        return suits.get(answer.unit).flatMap((other) => {
          const isDifference = question.variant.problem.parts[at].step.unit.sense === 'difference';
          const convert = (value) => unit(value, spell(answer.unit)).toNumber(other);
          const value = convert(answer.value) - (isDifference ? convert(0) : 0);
          return notRight(question, [...Array(at).fill(''), `${value.toExponential(5)} ${other}`]);
        });
      }),
    );
    // Retyping the given of a conversion goes to a person.
    expect(refused.filter((fault) => !/^pressure-(unit-conversion|non-metric-units) .* review$/.test(fault))).toEqual(
      [],
    );
    expect(tried).toBeGreaterThan(400 * COPIES);
  });
});
