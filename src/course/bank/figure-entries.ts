import type { Path } from '../../core/common/document.js';

/** A figure or a sketch as it is written, before it has been checked. */
type Written = { image?: unknown; use?: unknown } | null | undefined;

/** Returns the figure and the sketches in a problem's data, each with its path. */
export function listFigureEntries(data: unknown): [holder: Written, path: Path][] {
  const { figure, ask } = (data ?? {}) as { figure?: Written; ask?: unknown };
  const parts = Array.isArray(ask) ? ask : [];
  const sketches = parts.map((part, index): [Written, Path] => [part?.sketch, ['ask', index, 'sketch']]);
  return [[figure, ['figure']], ...sketches];
}
