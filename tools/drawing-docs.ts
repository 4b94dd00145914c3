// The rows of the manual's tables of what a drawing can use.
import { PARTS } from '../src/core/figures/drawing/index.js';
import type { PartKind, Setting } from '../src/core/figures/drawing/part.js';
import { DRAWING_FUNCTIONS } from '../src/core/problem/drawing/functions.js';

const code = (text: string): string => `\`${text}\``;

function describePoints({ takes }: PartKind): string {
  if (takes === 'path') return 'a path';
  return takes[0] === takes[1] ? String(takes[0]) : `${takes[0]} to ${takes[1]}`;
}

function describeSetting([name, setting]: [string, Setting]): string {
  return setting.type === 'choice' && name !== 'fill' && name !== 'style'
    ? `${code(name)} (${setting.of.join(', ')})`
    : code(name);
}

export function listPartRows(): string[][] {
  return [...PARTS].map(([name, part]) => [
    code(name),
    describePoints(part),
    Object.entries(part.settings).map(describeSetting).join(', '),
    part.summary,
  ]);
}

export function listDrawingFunctionRows(): string[][] {
  return [...DRAWING_FUNCTIONS.values()]
    .filter(({ summary }) => summary)
    .map(({ usage, summary }) => [code(usage), summary]);
}
