// Compiles an exam that is still being put together. It may have no questions yet, or a section that has too few.
import type { Document, Path } from '../../../core/common/document.js';
import { InputError } from '../../../core/common/errors.js';
import { list } from '../../../course/bank/bank.js';
import { compileExam, type Exam } from '../../../course/exam/exam.js';
import { listItems, toFields } from './fields.js';
import type { Fields, Unfinished } from './messages.js';

/** Lists the sections that need more questions before papers can be made. */
export function findUnfinished(items: readonly Fields[]): (Unfinished & { isEmpty: boolean })[] {
  return items.flatMap(({ section, answerAny }, at) => {
    if (!section) return [];
    const end = items.findIndex((item, index) => index > at && item.section);
    const own = items.slice(at + 1, end < 0 ? undefined : end);
    const count = own.reduce((sum, { pick }) => sum + (Number(pick) || 1), 0);
    if (count === 0)
      return { at, isEmpty: true, message: `“${section}” has no questions yet. Add some, or remove it.` };
    if (!Number.isInteger(answerAny) || Number(answerAny) < count) return [];
    const message = `Students answer any ${answerAny} of “${section}”, which has only ${count} so far. Add more, or ask for fewer.`;
    return { at, isEmpty: false, message };
  });
}

/** Returns the exam as far as it goes, or its fault. Each slot's `entry` is its index in the whole list. */
export function tryCompileExam(document: Document, file: string, guessed = false): Exam | InputError {
  const data = toFields(document.data);
  const items = listItems(document);
  const unfinished = new Map(findUnfinished(items).map((each) => [each.at, each]));
  const kept = [...items.keys()].filter((at) => !unfinished.get(at)?.isEmpty);
  const questions = kept.map((at) => {
    const { answerAny: _, ...withoutChoice } = items[at] as Fields;
    return unfinished.has(at) ? withoutChoice : (data.questions as unknown[])[at];
  });
  const place = (...path: Path) =>
    document.place(...(path[0] === 'questions' && path.length > 1 ? path.with(1, kept[Number(path[1])] ?? 0) : path));
  const standIn = { seed: data.seed ?? 'none yet', questions: [list()[0]?.id] };
  try {
    const draft = { ...data, ...(kept.length > 0 ? { questions } : standIn) };
    const exam = compileExam({ data: draft, place }, file, undefined, guessed);
    const slots = kept.length > 0 ? exam.slots.map((slot) => ({ ...slot, entry: kept[slot.entry] as number })) : [];
    return { ...exam, slots };
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
