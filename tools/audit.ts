// Holds problems of the bank to its standard, as the tests do, and lists the derived slips whose marks still turn on the draw:
//   node --import tsx tools/audit.ts [PROBLEM, CHAPTER or KIND ...]
import { memoize } from '../src/core/common/memoize.js';
import { deriveSlips } from '../src/core/marking/slips/derive.js';
import { isInBand } from '../src/core/variant/band.js';
import { list } from '../src/index.js';
import {
  findBrokenSolveCalls,
  findCheckShortfalls,
  findFormShortfalls,
  findUnevenMistakes,
} from '../test/support/bank-standard.js';
import { fromBank, variantsOf } from '../test/support/problems.js';
import { typeAnswers } from '../test/support/students.js';
import { findNearCopies } from '../test/support/written-standard.js';
import { selectProblems } from './select-problems.js';

const VARIANTS = 300;
const MARKED = 40;

const loadOnce = memoize((id) => fromBank(id));

/** Lists each term of a sum that, when left out or given the wrong sign, still earns full marks on some papers. */
function listLuckySlips(id: string): string[] {
  const problem = fromBank(id);
  const variants = variantsOf(problem, MARKED);
  return deriveSlips(problem)
    .filter(({ what }) => /^(leaving out the (?!factor|division)|giving the wrong sign)/.test(what))
    .flatMap((slip) => {
      const steps = problem.steps.map((step) => slip.steps.get(step.symbol) ?? step);
      const outcomes = variants.map((variant) => ({ variant, typed: typeAnswers(variant, { steps }) }));
      const matters = outcomes.some(({ variant, typed }) => typed.join() !== typeAnswers(variant).join());
      const free = outcomes.filter(({ variant, typed }) =>
        variant.answers.every(({ part, accept }, index) => part.step.cases || isInBand(Number(typed[index]), accept)),
      );
      return matters && free.length ? `Full marks on ${free.length} of ${MARKED} papers by ${slip.what}.` : [];
    });
}

/** Lists the written problems that ask much the same as this one. */
function listNearCopies(id: string): string[] {
  const others = list().filter((entry) => entry.kind === 'written' && entry.id !== id);
  return others.flatMap((other) => findNearCopies([loadOnce(other.id), loadOnce(id)]));
}

const entries = selectProblems(process.argv.slice(2));
for (const entry of entries) {
  const { id, kind } = entry;
  const shortfalls = await findCheckShortfalls(id, VARIANTS);
  let advice: string[] = [];
  try {
    shortfalls.push(...findFormShortfalls(entry));
    if (kind === 'written') shortfalls.push(...listNearCopies(id));
    if (kind === 'numeric') {
      shortfalls.push(...findUnevenMistakes(id, MARKED), ...findBrokenSolveCalls(id, 4));
      advice = listLuckySlips(id);
    }
  } catch (error) {
    shortfalls.push((error as Error).message);
  }
  console.log(`${id}: ${shortfalls.length ? 'falls short' : 'meets the standard'}`);
  for (const line of new Set(shortfalls)) console.log(`  ${line}`);
  for (const line of advice) console.log(`  Note: ${line}`);
  if (shortfalls.length) process.exitCode = 1;
}
