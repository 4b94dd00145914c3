import type { ConceptProblem, Statement } from '../problem/problem.js';
import { openVariantStream, type Seed, type Stream, shuffle } from './chance.js';
import type { ConceptVariant } from './variant.js';

/** So many draws look for statements that nobody has had together, and as many again for an order that nobody has had. */
const PATIENCE = 150;

/** @param used What others have had. Pools are small, so once every order has been had the question repeats. */
export function drawConcept(problem: ConceptProblem, seed: Seed, used?: Set<string>): ConceptVariant {
  const stream = openVariantStream(seed, problem.id, 'statements');
  for (let draw = 0; ; draw++) {
    const statements = shuffle(pick(problem, stream), stream);
    const { order, set } = listUsedNames(statements);
    if (used?.has(draw < PATIENCE ? set : order) && draw < 2 * PATIENCE) continue;
    used?.add(order).add(set);
    return { kind: 'concept', problem, statements };
  }
}

/** How the record of what has been drawn knows these statements: in this order, and in any order. */
export function listUsedNames(statements: readonly Statement[]): { order: string; set: string } {
  return { order: statements.map(({ index }) => index).join(), set: `set ${fingerprintStatements(statements)}` };
}

export function fingerprintStatements(statements: readonly Statement[]): string {
  return String(statements.map(({ index }) => index).sort((a, b) => a - b));
}

/** Statements are taken by lot. One is passed over if its point is made, or if the other sort would then run short. */
function pick({ statements, rightCounts, options }: ConceptProblem, stream: Stream): Statement[] {
  const rights = rightCounts[Math.floor(stream() * rightCounts.length)] as number;
  const picked: Statement[] = [];
  const canFinish = (chosen: readonly Statement[]): boolean => {
    const free = statements.filter(({ point }) => !chosen.some((other) => other.point === point));
    const points = (sort?: boolean): number =>
      new Set(free.filter(({ right }) => right !== sort).map(({ point }) => point)).size;
    const trueWanted = rights - chosen.filter(({ right }) => right).length;
    const falseWanted = options - chosen.length - trueWanted;
    return (
      Math.min(trueWanted, falseWanted) >= 0 &&
      points(false) >= trueWanted &&
      points(true) >= falseWanted &&
      points() >= trueWanted + falseWanted
    );
  };
  for (const statement of shuffle(statements, stream)) {
    if (picked.length === options) break;
    if (!picked.some(({ point }) => point === statement.point) && canFinish([...picked, statement]))
      picked.push(statement);
  }
  return picked;
}
