// Prepares the entry in the dialog for its preview and for saving.
import type { Fault, Fields } from '../../server/messages.js';

/** These may name a symbol by its new name, so they are all saved again when the names change. */
const USING_SYMBOLS = ['parts', 'ask', 'given', 'multipleChoice'];

/** Returns the entry as far as it can be previewed, so that a box which has not been reached yet is no fault. */
export function completeForPreview(settings: Fields): Fields | undefined {
  if (Array.isArray(settings.oneOf) && settings.oneOf.length === 0) return undefined;
  if (!('written' in settings)) return settings;
  const scheme = Array.isArray(settings.scheme) ? settings.scheme.filter((point) => point.for) : undefined;
  return String(settings.written).trim() ? { ...settings, scheme, answer: settings.answer || '…' } : undefined;
}

/** Returns a fault for the first box that must be filled in and is still empty. */
export function findMissing(settings: Fields): Fault | undefined {
  const isBlank = (name: string): boolean => !String(settings[name] ?? '').trim();
  if ('section' in settings && isBlank('section')) return { field: 'section', message: 'Type a heading.' };
  if (settings.oneOf && isBlank('oneOf')) return { field: 'oneOf', message: 'Add the problems to pick from.' };
  if (!('written' in settings)) return undefined;
  if (isBlank('written')) return { field: 'written', message: 'Type the question.' };
  if (isBlank('answer')) return { field: 'answer', message: 'Type a model answer, for whoever marks it.' };
  if (isBlank('marks')) return { field: 'marks', message: 'Give its marks.' };
  const hasGap = Array.isArray(settings.scheme) && settings.scheme.some((point) => !point.for || !point.marks);
  return hasGap ? { field: 'scheme', message: 'Fill in both boxes of each point, or remove it.' } : undefined;
}

/** Returns the settings that must be saved. One that has been removed is null. */
export function listChanges(before: Fields, after: Fields): Fields {
  const names = Object.keys({ ...before, ...after });
  const changed = names.filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]));
  const saved = changed.includes('symbols') ? [...changed, ...USING_SYMBOLS] : changed;
  return Object.fromEntries(saved.map((name) => [name, after[name] ?? null]));
}
