// Reads the values of an exam file before they have been checked. The server and the page both use this file.
import type { Document } from '../../../core/common/document.js';
import type { Fields, Value } from './messages.js';

export const toFields = (value: unknown): Fields => (typeof value === 'object' && value ? (value as Fields) : {});
export const toTexts = (value: Value): string[] => (Array.isArray(value) ? value.map(String) : []);

/** Returns the items of a list of entries, each as a group of settings. */
export function toEntries(items: unknown): Fields[] {
  return Array.isArray(items)
    ? items.map((item) => (typeof item === 'string' ? { problem: item } : toFields(item)))
    : [];
}

export function listItems({ data }: Document): Fields[] {
  return toEntries(toFields(data).questions);
}
