import { expect, test } from 'vitest';
import { listCompletions } from '../../../src/apps/studio/page/author/tools/completion.js';
import { gatherVocabulary } from '../../../src/apps/studio/server/problems/vocabulary.js';
import { parseUnit } from '../../../src/core/quantities/units.js';

const vocabulary = gatherVocabulary();
const GIVENS = 'title: T\ngiven:\n  H: { is: 2, unit: m }\n  oil: { table: liquids }\n';
const STEPS = `${GIVENS}steps:\n  V: { why: W, is: H }\n`;

/** The cursor is at the ‸. */
function listLabels(marked) {
  const result = listCompletions(marked.replace('‸', ''), marked.indexOf('‸'), vocabulary, true);
  return result?.options.map(({ label }) => label) ?? [];
}

test.for([
  [`${GIVENS}st‸\n`, ['statement', 'steps'], ['title', 'unit']],
  ['kind: concept\n‸', ['true', 'choose'], ['steps']],
  [`${GIVENS}  d: { from: 1, ‸ }\n`, ['to', 'unit'], ['from', 'why']],
  [`${GIVENS}  d: { pick: [1], unit: m‸ }\n`, ['mm', 'kPa'], ['H']],
  [`${GIVENS}  d: { table: liquids, pick: [water, ‸] }\n`, ['sea-water'], ['pvc']],
  [`${STEPS}  Q:\n    why: W\n    u‸\n    is: V\n`, ['unit', 'note'], ['why', 'from']],
  [`${STEPS}  Q:\n    is: 2 * ‸\n  later: { is: 1 }\n`, ['H', 'V', 'oil.rho', 'g', 'sqrt'], ['later', 'Q', 'pipe']],
  [`${STEPS}  Q:\n    is: 2 [k‸]\n`, ['kPa'], ['H']],
  [`${STEPS}  Q:\n    why: Take the s‸\n`, [], ['sqrt', 'H']],
  [`${STEPS}  Q:\n    why: It is {{‸}}\n`, ['H', 'V'], ['sqrt']],
  [`${STEPS}statement: |\n  It is {{‸\n`, ['H', 'oil.name'], ['V']],
  [`${STEPS}require:\n  tidy:\n    - V‸\n`, ['V', 'reynolds'], ['that']],
  [`${STEPS}ask:\n  - for: ‸\n`, ['V'], ['H']],
  [`${STEPS}ask:\n  - for: V\n    ‸\n`, ['marks', 'reference'], ['answer']],
  [`${STEPS}system: ‸\n`, ['SI', 'US'], ['H']],
  [`${STEPS}figure: { kind: ‸ }\n`, ['jack', 'venturi'], ['numeric']],
  [`${STEPS}figure: { kind: jack, ‸ }\n`, ['plunger', 'ram'], ['throat']],
  [`${STEPS}figure:\n  ‸\n`, ['kind', 'image', 'draw', 'use'], ['ram']],
  [`${STEPS}figure:\n  draw:\n    - ‸\n`, ['liquid', 'wall'], ['draw']],
  [`${STEPS}# A note on H‸\n`, [], ['H']],
])('completion %#', ([marked, offered, withheld]) => {
  const labels = listLabels(marked);
  expect(offered.filter((label) => !labels.includes(label))).toEqual([]);
  expect(withheld.filter((label) => labels.includes(label))).toEqual([]);
});

test('every unit that is offered can be read', () => {
  for (const unit of vocabulary.units) expect(() => parseUnit(unit), unit).not.toThrow();
});
