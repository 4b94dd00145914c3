import type { ConceptProblem, Statement } from '../problem/problem.js';
import { openProblemStream, type Seed, type Stream, shuffle } from './chance.js';
import type { ConceptVariant } from './variant.js';

/**
 * This many draws look for statements that nobody has had together, and as many again for an order that nobody has had.
 */
const DRAWS_PER_STAGE = 150;

/**
 * @param used The draws that other students have had. Pools are small, so once every order has been used the question
 * repeats.
 */
export function drawConcept(problem: ConceptProblem, seed: Seed, used?: Set<string>): ConceptVariant {
  const stream = openProblemStream(seed, problem, 'statements');
  for (let draw = 0; ; draw++) {
    const statements = shuffle(pickStatements(problem, stream), stream);
    const { order, set } = listUsedNames(statements);
    if (used?.has(draw < DRAWS_PER_STAGE ? set : order) && draw < 2 * DRAWS_PER_STAGE) continue;
    used?.add(order).add(set);
    return { kind: 'concept', problem, statements };
  }
}

/** Returns the names under which `used` records these statements: one for this order, and one for any order. */
export function listUsedNames(statements: readonly Statement[]): { order: string; set: string } {
  return { order: statements.map(({ index }) => index).join(), set: `set ${fingerprintStatements(statements)}` };
}

export function fingerprintStatements(statements: readonly Statement[]): string {
  return String(statements.map(({ index }) => index).sort((a, b) => a - b));
}

/**
 * Picks statements at random. One is skipped if its point has been made, or if too few true or false statements would
 * then be left.
 */
function pickStatements({ statements, rightCounts, options }: ConceptProblem, stream: Stream): Statement[] {
  const rightCount = rightCounts[Math.floor(stream() * rightCounts.length)] as number;
  const picked: Statement[] = [];
  const canFinish = (chosen: readonly Statement[]): boolean => {
    const free = statements.filter(({ point }) => !chosen.some((other) => other.point === point));
    const countPoints = (list: readonly Statement[]): number => new Set(list.map(({ point }) => point)).size;
    const trueWanted = rightCount - chosen.filter(({ right }) => right).length;
    const falseWanted = options - chosen.length - trueWanted;
    return (
      Math.min(trueWanted, falseWanted) >= 0 &&
      countPoints(free.filter(({ right }) => right)) >= trueWanted &&
      countPoints(free.filter(({ right }) => !right)) >= falseWanted &&
      countPoints(free) >= trueWanted + falseWanted
    );
  };
  for (const statement of shuffle(statements, stream)) {
    if (picked.length === options) break;
    if (!picked.some(({ point }) => point === statement.point) && canFinish([...picked, statement]))
      picked.push(statement);
  }
  return picked;
}
