// Reads the values of an exam or problem file before they are checked. The server and the page both use this file.
import type { Document } from '../../../core/common/document.js';
import type { Fields, Value } from './messages.js';

export const toFields = (value: unknown): Fields => (typeof value === 'object' && value ? (value as Fields) : {});
export const toTexts = (value: Value): string[] => (Array.isArray(value) ? value.map(String) : []);

/** Returns the value that a path of names and indices leads to, or undefined if there is none. */
export const getValueAt = (data: unknown, path: readonly (string | number)[]): unknown =>
  path.reduce((value: unknown, step) => toFields(value)[step], data);

/** Returns the items of a list of entries, each as a group of settings. */
export function toEntries(items: unknown): Fields[] {
  return Array.isArray(items)
    ? items.map((item) => (typeof item === 'string' ? { problem: item } : toFields(item)))
    : [];
}

export function listItems({ data }: Document): Fields[] {
  return toEntries(toFields(data).questions);
}
