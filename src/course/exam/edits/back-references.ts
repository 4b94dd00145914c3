// Finds wording that makes no sense once other parts are left out. Only plain cases can be told from the words alone.
import { InputError } from '../../../core/common/errors.js';
import { partLetter } from '../../../core/common/words.js';
import { listMathsSymbols, listTexSymbols } from '../../../core/problem/edits/tex-symbols.js';
import type { Problem } from '../../../core/problem/problem.js';
import { getStatementText, listPartTexts } from './wording.js';

const LETTER = /\b(?:parts?|in|from|of|to) \(([a-z])\)/gi;
const PART_BEFORE =
  /^hence\b|\b(?:previous|preceding|last|earlier) (?:part|answer|result)|\byour (?:answer|result)s?\b/i;
const POINTER = /\b(?:this|these|(?<=\b(?:of|at|for|with|from|by|to) )(?:that|those)) ([a-z]{4,})/gi;
const SAME = /\bthe same ([a-z]{3,})/gi;

const hasWord = (text: string, word: string): boolean => new RegExp(`\\b${word}`, 'i').test(text);

/** Returns the words of a part that point to one that is left out, or by a letter that has changed. */
function findBackReference(whole: Problem, statement: string, asked: readonly number[], position: number) {
  const sources = listPartTexts(whole);
  const texts = sources.map((text) => text.replace(/\s+/g, ' '));
  const text = texts[position] as string;
  const before = texts.slice(0, position);
  const dropped = before.filter((_, each) => !asked.includes(each)).join(' ');
  const kept = [statement, ...before.filter((_, each) => asked.includes(each))].join(' ');

  for (const [words, letter = ''] of text.matchAll(LETTER)) {
    const target = texts.findIndex((_, each) => partLetter(each) === letter);
    if (target >= 0 && asked.indexOf(target) !== target) return words;
  }
  const backward = position > 0 && !asked.includes(position - 1) && PART_BEFORE.exec(text);
  if (backward) return backward[0];
  for (const { 0: words, 1: noun = '', index } of text.matchAll(POINTER))
    if (hasWord(dropped, noun) && !hasWord(kept + text.slice(0, index), noun)) return words;
  for (const [words, noun = ''] of text.matchAll(SAME))
    if (hasWord(dropped, String.raw`an? (?:\w+ )?${noun}\b`) && !hasWord(kept, noun)) return words;

  // A part that says "where" explains its own symbols.
  if (whole.kind !== 'numeric' || /\bwhere\b/.test(text)) return undefined;
  const own = whole.parts.find((part) => part.text.source === sources[position])?.step;
  const known = [...whole.printed, ...whole.constants, ...(own ? [own] : [])].flatMap(({ tex }) => listTexSymbols(tex));
  return listMathsSymbols(text).find(
    (symbol) => listMathsSymbols(dropped).includes(symbol) && ![...known, ...listMathsSymbols(kept)].includes(symbol),
  );
}

/** @param reworded The positions of the parts that the lecturer has worded, which are taken on trust. */
export function assertPartsStandAlone(whole: Problem, edited: Problem, reworded: readonly number[]): void {
  const asked = edited.edits.parts ?? [];
  const statement = `${getStatementText(whole)} ${getStatementText(edited)}`;
  for (const position of asked.filter((each) => !reworded.includes(each))) {
    const words = findBackReference(whole, statement, asked, position);
    if (words)
      throw new InputError(
        `Part (${partLetter(position)}) of "${whole.id}" says "${words}", which needs the parts before it.`,
        `Ask those too, or reword it with "ask: { ${partLetter(position)}: your words }".`,
      );
  }
}
