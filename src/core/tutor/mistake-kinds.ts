// Sorts mistakes into kinds, so that the same error in different problems counts as one habit. A derived slip knows its
// kind. An author's mistake has only its feedback, so it is sorted by the words of that. No mark depends on any of this.
import type { Mark } from '../marking/mark.js';
import { deriveSlips, type Slip } from '../marking/slips/derive.js';
import type { Mistake, NumericProblem, Problem } from '../problem/problem.js';
import { openStream } from '../variant/chance.js';

interface Kind {
  readonly title: string;
  /** How to avoid it, in Markdown with TeX. */
  readonly advice: string;
  /** What the first sentence of an author's feedback says of it. The first kind that matches is taken. */
  readonly words?: RegExp;
}

/** The names are kept in students' stored progress, so they must not change. */
export const MISTAKE_KINDS: Readonly<Record<string, Kind>> = {
  convention: {
    title: 'Mixing up Darcy’s and Fanning’s friction factors',
    advice: 'Darcy’s factor is four times Fanning’s. See which one the question uses before you write the loss.',
    words: /(Darcy|Fanning)['’]s\b/,
  },
  radius: {
    title: 'Mixing up radius and diameter',
    advice: 'Mark on your sketch which one is given. A circle’s area is $\\pi D^2/4$, or $\\pi R^2$.',
    words: /(diameter|bore).* (as|needs) (a|the|its) radius|radius has been used|^This is the radius/,
  },
  units: {
    title: 'Units and powers of ten',
    advice: 'Put every given into consistent units before you use it, and see which unit the answer is asked in.',
    words:
      /been left in |been read as |different units|in millimetres|(poise|stokes) ha\w+ been used|gone in(to the power in| as)|taken in lbm|pascals have been|percentage has|^One \S+ has been taken|bar has been taken|^This is in /,
  },
  gauge: {
    title: 'Gauge, absolute and vacuum pressures',
    advice: 'Write “gauge” or “absolute” beside each pressure. A vacuum is a negative gauge pressure.',
    words:
      /(atmosphere|atmospheric pressure) has been (added|subtracted|counted)|absolute pressure|is the gauge pressure|vacuum (has been|is a pressure)|as for a gauge|size of the vacuum/,
  },
  sign: {
    title: 'A wrong sign',
    advice: 'Before you work it out, decide whether each term should raise the result or lower it.',
    words:
      /wrong signs?|sign is|the signs for|applied the wrong way|subtraction is the wrong|falls with height|(loss|head) has been added(\.|, as)/,
  },
  inverted: {
    title: 'A ratio upside down',
    advice: 'Decide first whether the result should be larger or smaller than what you began with.',
    words: /upside down|water has been divided by the specific gravity|viscosity has been multiplied by the density/,
  },
  manometer: {
    title: 'Columns of liquid, and manometer readings',
    advice: 'Go from one point to the other, and count every column with its own density.',
    words:
      /is a height of mercury|reading has been taken as a head|opposite the mercury|Only the mercury|column.* left out/,
  },
  density: {
    title: 'The wrong density, or none',
    advice: 'Ask which liquid each term belongs to. Its density is its specific gravity times that of water.',
    words:
      /density of (fresh )?water has been used|taken as (one of )?water|if water were|(head|column) of water\.|density is missing|used (as|in place of) (a|the|its) density/,
  },
  velocity: {
    title: 'Leaving out a velocity head',
    advice: 'Write the whole energy equation first. Strike out $V^2/2g$ only where the liquid is at rest.',
    words: /velocity head[^,]* left out|velocity of approach|still has its velocity head|is the piezometric head/,
  },
  loss: {
    title: 'Leaving out a loss',
    advice: 'Follow the pipe from end to end, and list the entry, each length, each fitting and the exit.',
    words: /(loss|friction|entry|exit|bend|valve|strainer).* left out|with no loss|Only (friction|one bend)/i,
  },
  regime: {
    title: 'A friction law outside its range',
    advice: 'Find the Reynolds number first, and check that the law suits the flow, the wall and the shape.',
    words: /only in laminar|for (laminar|turbulent) flow|smooth pipe|fully rough|is for a round pipe/,
  },
  power: {
    title: 'A missed square or root',
    advice: 'Areas go with the square of a diameter, and heads with the square of a velocity.',
    words: /squared|square root|the squares? of|their squares|ratio of the diameters/,
  },
  term: {
    title: 'Leaving out a term',
    advice: 'Write the balance in full, and strike out a term only when you can say why it is zero.',
    words: /(height|level|slope|air|momentum|pressure).* (left out|ignored)/,
  },
  factor: {
    title: 'Leaving out a factor',
    advice: 'Write the formula in symbols first, and check that its units come to those of the answer.',
    words: /(factor|coefficient).* (left out|missing)|(2|half) is missing/,
  },
  angle: { title: 'Degrees and radians', advice: 'Set your calculator to degrees.' },
  rounding: { title: 'Rounding too far', advice: 'Carry four figures, and give at least three in the answer.' },
};

const KINDS_OF_NEAR_MISS = {
  sign: 'sign',
  'power of ten': 'units',
  unit: 'units',
  dimension: 'units',
  rounding: 'rounding',
};

/** Returns a mistake's kind. One that is of no listed kind gets a tag that only mistakes with the same words share. */
export function classifyMistake({ say }: Mistake): string {
  const text = say.source
    .replace(/\{\{.*?\}\}/g, 'it')
    .replace(/\s+/g, ' ')
    .trim();
  const [opening = ''] = text.split(/(?<=\.) /);
  const listed = Object.entries(MISTAKE_KINDS).find(([, { words }]) => words?.test(opening));
  return listed?.[0] ?? `_${Math.floor(openStream('mistake', opening)() * 36 ** 6).toString(36)}`;
}

function classifySlip({ kind, what }: Slip): string {
  if (kind !== 'term') return kind;
  // A term is described in the author's words for it, which say whether it is a loss or a velocity head.
  const [term = ''] = what.split(' when finding ');
  if (/loss|friction/.test(term)) return 'loss';
  return /velocity head/.test(term) ? 'velocity' : kind;
}

/** Returns the kind of mistake that a mark's feedback names first, if it names any. */
export function classifyMark(problem: Problem, { verdict, mistake, slip, causes }: Mark): string | undefined {
  if (problem.kind !== 'numeric' || (verdict !== 'mistake' && verdict !== 'wrong')) return undefined;
  const named = problem.mistakes.find(({ index }) => index === mistake);
  if (named) return classifyMistake(named);
  if (slip !== 'step') return slip && KINDS_OF_NEAR_MISS[slip];
  const derived = deriveSlips(problem).find(({ what }) => what === causes?.[0]);
  return derived && classifySlip(derived);
}

/** Lists the kinds of mistake that a problem tests: those that its author foresaw, and the others that its steps allow. */
export function listKindsTested(problem: NumericProblem): { foreseen: string[]; possible: string[] } {
  const foreseen = [...new Set(problem.mistakes.map(classifyMistake))];
  const possible = new Set([...deriveSlips(problem).map(classifySlip), 'rounding']);
  return { foreseen, possible: [...possible].filter((kind) => !foreseen.includes(kind)) };
}
