// A concept question has no steps, so its hints come from its pools of statements.
import { partLetter } from '../common/words.js';
import type { ConceptVariant } from '../variant/variant.js';
import type { Hint } from './hint.js';

const MOST_FACTS = 2;

export function listConceptHints({ problem, statements }: ConceptVariant): Hint[] {
  const hints: Hint[] = [];
  // A statement on the same point as an option would settle that option.
  const facts = problem.statements
    .filter(({ right, point }) => right && !statements.some((shown) => shown.point === point))
    .filter(({ point }, index, all) => all.findIndex((first) => first.point === point) === index)
    .slice(0, MOST_FACTS);
  if (facts.length > 0) {
    const paragraphs = facts.map(({ text, why }) => `${text.trim().replace(/(?<![.?!])$/, '.')} ${why}`);
    hints.push({ title: 'What else is true here', isDecisive: false, paragraphs });
  }
  const wrong = statements.filter(({ right }) => !right);
  if (problem.several) {
    const count = statements.length - wrong.length;
    const text = `${count} of the ${statements.length} statements ${count === 1 ? 'is' : 'are'} true.`;
    hints.push({ title: 'How many to choose', isDecisive: true, paragraphs: [text] });
  }
  // Ruling out the only false option would be the answer itself.
  const [ruledOut, another] = wrong;
  if (ruledOut && another) {
    const letter = partLetter(statements.indexOf(ruledOut)).toUpperCase();
    hints.push({ title: 'One to rule out', isDecisive: true, paragraphs: [`It is not ${letter}. ${ruledOut.why}`] });
  }
  return hints;
}
