/** Joins items as in `a, b and c`. */
export function formatList(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2 ? (items[0] ?? '') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** Writes a count with its noun, as in `1 paper` or `30 papers`. */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Makes text safe for HTML and XML, in content and in quoted attributes. */
export function escapeMarkup(text: string): string {
  if (!/[&<>"']/.test(text)) return text;
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Returns `a` for the first part of a question. */
export function partLetter(index: number): string {
  return String.fromCharCode(97 + index);
}

/** Returns `i` for the first part of a question that has a letter of its own, as each side of an either/or has. */
export function partNumeral(index: number): string {
  const units = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];
  return 'x'.repeat(Math.floor((index + 1) / 10)) + units[(index + 1) % 10];
}

/** Joins items as `formatList` does, but a long list ends in `and 12 more`. */
export function formatShortList(items: readonly string[], most = 20): string {
  const more = items.length - most;
  return formatList(more > 1 ? [...items.slice(0, most), `${more} more`] : items);
}

/** Writes JSON whose last field is a list with one item a line. It stays small, and a text search finds a whole item. */
export function formatJsonByLine(head: object, name: string, items: readonly unknown[]): string {
  const opening = JSON.stringify(head, null, 2).replace(/\n\}$/, '');
  return `${opening},\n  "${name}": [\n${items.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]\n}\n`;
}
