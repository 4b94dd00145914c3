// Checks the entries of an exam's list, and opens each either/or into one entry for each of its alternatives.
import type { Document, Path } from '../../core/common/document.js';
import { InputError, locateErrors } from '../../core/common/errors.js';
import { formatList } from '../../core/common/words.js';
import { EDIT_SETTINGS } from './edits/edit-problem.js';
import type { ExamDefinition, ItemDefinition } from './exam-schema.js';

export interface Entry {
  readonly item: ItemDefinition;
  /** Where it stands in the file. */
  readonly path: Path;
  /** The index of its entry in the file's list of questions. The alternatives of an either/or share theirs. */
  readonly index: number;
  readonly isAlternative: boolean;
}

const TAGS = ['outcome', 'level'];
const ANY_QUESTION = ['marks', 'tolerance', 'workingSpace', 'multipleChoice', 'void', ...TAGS];
/** The settings that each kind of entry allows. */
const SETTINGS = {
  problem: [...ANY_QUESTION, ...EDIT_SETTINGS],
  oneOf: [...ANY_QUESTION, 'pick'],
  chapter: [...ANY_QUESTION, 'pick', 'kind'],
  written: ['marks', 'answer', 'scheme', 'workingSpace', 'void', ...TAGS],
  either: ANY_QUESTION,
  section: ['instructions', 'answerAny', ...TAGS],
};

function checkSettings(item: ItemDefinition): void {
  const kinds = Object.keys(SETTINGS) as (keyof typeof SETTINGS)[];
  const kind = kinds.find((key) => key in item);
  const quotedKinds = kinds.map((key) => `"${key}"`);
  if (!kind) throw new InputError('This entry names no problem.', `Give it ${formatList(quotedKinds, 'or')}.`);
  const stray = Object.keys(item).find((key) => key !== kind && !SETTINGS[kind].includes(key));
  if (stray && (kind === 'oneOf' || kind === 'chapter' || kind === 'either') && SETTINGS.problem.includes(stray))
    throw new InputError(
      `"${stray}" edits one problem, and "${kind}" offers several.`,
      `Put it beside a "problem", as in { problem: jack-load, ${stray}: … }.`,
    );
  if (stray)
    throw new InputError(`"${stray}" does not go with "${kind}".`, 'Remove it, or start a new entry with a dash.');
}

function checkAlternative(item: ItemDefinition): void {
  checkSettings(item);
  if (item.section || (item.pick ?? 1) > 1)
    throw new InputError('Each side of an "either" is one question.', 'Name one problem, or write one question.');
}

/** On the paper, (b) of an either/or is its second side. Handed to the sides, it would void the second part of each. */
function checkSharedVoid({ void: voiding }: ItemDefinition): void {
  if (typeof voiding === 'object')
    throw new InputError(
      'Beside "either", "void" is for the whole question, and cannot name a side or a part.',
      'Put it on the side itself, as in "either: [jack-load, { problem: jack-effort, void: credit }]". For one part of that side, write "void: { ii: credit }" there.',
    );
}

const toItem = (entry: string | ItemDefinition): ItemDefinition =>
  typeof entry === 'string' ? { problem: entry } : entry;

/** An alternative has the settings of its either/or, apart from those that it gives itself. */
export function listEntries({ questions }: ExamDefinition, { place }: Document): Entry[] {
  return questions.map(toItem).flatMap((item, index): Entry[] => {
    const path = ['questions', index];
    locateErrors(place(...path), () => checkSettings(item));
    const { either, ...shared } = item;
    if (!either) return [{ item, path, index, isAlternative: false }];
    locateErrors(place(...path, 'void'), () => checkSharedVoid(item));
    return either.map(toItem).map((own, side) => {
      const sidePath = [...path, 'either', side];
      locateErrors(place(...sidePath), () => checkAlternative(own));
      return { item: { ...shared, ...own }, path: sidePath, index, isAlternative: true };
    });
  });
}
