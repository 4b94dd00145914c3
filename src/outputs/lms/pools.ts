// Builds the pools of items that every exporter reads.
import { InputError } from '../../core/common/errors.js';
import { reportAndYield, type Task } from '../../core/common/task.js';
import { partLetter } from '../../core/common/words.js';
import { drawFullMoodyChart } from '../../core/figures/kinds/friction/moody.js';
import { needsMoodyChart } from '../../core/problem/chart-need.js';
import type { Problem } from '../../core/problem/problem.js';
import { fingerprintVariant, type Variant } from '../../core/variant/variant.js';
import { addMarks } from '../../course/exam/marks.js';
import type { Slot } from '../../course/exam/slots.js';
import { listPoolProblems } from '../../course/papers/draw-pools.js';
import type { Paper, PaperQuestion } from '../../course/papers/papers.js';
import type { PoolPlan } from '../../course/papers/pool-choices.js';
import { buildEssay, needsDrawing } from './essay.js';
import type { Capacity, Pool } from './format.js';
import type { Essay, Item, ItemHead } from './item.js';
import { buildKeyedItem } from './keyed-item.js';
import { divideParts, hasWriting, listPositions } from './pool-parts.js';

/** One variant of a question, with the code that finds it in the key. */
interface Row {
  readonly code: string;
  readonly question: PaperQuestion;
}

export function buildPools(
  plans: readonly PoolPlan[],
  papers: readonly Paper[],
  capacity: Capacity,
  task: Task,
): Pool[] {
  let done = 0;
  const pools: Pool[] = plans.flatMap((plan, index) => {
    const problems = listPoolProblems(plan);
    const { marks, section } = plan.slots[0] as Slot;
    const number = String(index + 1).padStart(String(plans.length).length, '0');
    const allRows = papers.map(({ code, questions }) => ({ code, question: questions[index] as PaperQuestion }));
    const rows = dropRepeatedRows(allRows, problems);
    const variants = rows.map(({ question }) => question.variant);
    const concepts = variants.flatMap((variant) =>
      variant.kind === 'concept' ? `${variant.problem.id} ${variant.statements.map(({ index }) => index)}` : [],
    );
    return (divideParts(problems, capacity) ?? [undefined]).map((only): Pool => {
      const listAsked = (problem: Problem): number[] => only ?? listPositions(problem);
      const essays = problems.filter((problem) => hasWriting(problem, listAsked(problem)));
      const isLettered = only && (capacity.parts === 'each' || essays.length > 0);
      const prefix = `Q${number}${isLettered ? partLetter(only[0] as number) : ''}`;
      const worth = only ? addMarks(only.map((position) => rows[0]?.question.parts[position]?.marks ?? 0)) : marks;
      function buildItem(row: Row): Item | Essay {
        const { problem } = row.question.variant;
        const head = buildHead(row, prefix, worth, capacity);
        return hasWriting(problem, listAsked(problem))
          ? buildEssay(row.question, head, listAsked(problem), Boolean(only) && rows.length > 1)
          : buildKeyedItem(row.question, head, listAsked(problem), capacity);
      }
      return {
        name: `${prefix} ${problems.length === 1 ? problems[0]?.title : `One of ${problems.length} problems`}`,
        marks: worth,
        section,
        plan,
        size: rows.length,
        essays,
        isPart: Boolean(only),
        hasDrawing: essays.some((problem) => needsDrawing(problem, listAsked(problem))),
        repeats: new Set(concepts).size < concepts.length,
        isShort: new Set(variants.map(({ problem }) => problem)).size < problems.length,
        async *items() {
          for (const row of rows) {
            yield buildItem(row);
            await reportAndYield(task, { stage: 'Writing questions', done: ++done, total });
          }
        },
      };
    });
  });
  const total = pools.reduce((sum, { size }) => sum + size, 0);
  return pools;
}

/** Returns what tells a variant from the others of its problem, or undefined if its options may. */
function identifyVariant(variant: Variant): string | undefined {
  if (variant.kind !== 'numeric') return variant.kind === 'written' ? '' : undefined;
  if (variant.answers.some(({ options }) => options)) return undefined;
  return `${fingerprintVariant(variant)} ${[...variant.givens.words.values()]}`;
}

/**
 * Keeps one row for each problem, if all of them are the same for everyone. Beside a problem that varies, one that does
 * not keeps its repeats, so that it is drawn as often.
 */
function dropRepeatedRows(rows: readonly Row[], problems: readonly Problem[]): readonly Row[] {
  const byProblem = problems.map((problem) => rows.filter(({ question }) => question.variant.problem === problem));
  const isFixed = (own: readonly Row[]): boolean => {
    const names = new Set(own.map(({ question }) => identifyVariant(question.variant)));
    return names.size <= 1 && !names.has(undefined);
  };
  return byProblem.every(isFixed) ? rows.filter((row) => byProblem.some(([first]) => first === row)) : rows;
}

function buildHead({ code, question }: Row, prefix: string, marks: number, { figures }: Capacity): ItemHead {
  const { number, slot, variant } = question;
  const { problem } = variant;
  if (!figures) assertNeedsNoPicture(problem);
  return {
    id: `${prefix}-${code}`,
    name: `${prefix} ${problem.title}, variant ${code}`,
    label: `Variant ${code} of question ${number}`,
    marks,
    tags: [...slot.outcomes, ...(slot.level ? [slot.level] : [])],
    chart: figures && needsMoodyChart(problem) ? drawFullMoodyChart(problem.friction) : undefined,
  };
}

function assertNeedsNoPicture({ id, figure, place }: Problem): void {
  if (!figure || !('image' in figure) || figure.altSuffices) return;
  throw new InputError(
    `This format carries no pictures, and "${id}" may not be solvable without its own.`,
    'If its "alt" says all that a student needs, add "altSuffices: true" to the figure; or export to moodle or qti21.',
    place,
  );
}
