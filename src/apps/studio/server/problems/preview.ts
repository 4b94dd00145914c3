// Tries a problem's text as it is typed, and finds the entry that each of its faults lies in.
import { inspectVariant } from '../../../../commands/check/inspect.js';
import type { Document, Path } from '../../../../core/common/document.js';
import { InputError, type Place, prefixPlace } from '../../../../core/common/errors.js';
import { compileProblem } from '../../../../core/problem/compile.js';
import type { Setting } from '../../../../core/problem/problem.js';
import { drawVariant } from '../../../../core/variant/draw.js';
import { readProblemText, toProblemId } from '../../../../course/bank/problem-file.js';
import { parseYaml } from '../../../../io/yaml/yaml.js';
import { type SolutionView, viewVariant } from '../../../../outputs/html/views.js';
import { applyGravity, chooseMarkup, type PreviewConventions } from '../conventions.js';
import type { EntryPath, ProblemFault } from './messages.js';

/** Draws the variant that `check` draws from the same seed. A variant that can be shown may still have a fault. */
export function tryProblem(
  text: string,
  file: string,
  setting: Setting,
  variant: number,
  conventions: PreviewConventions = {},
): { view?: SolutionView; faults: ProblemFault[] } {
  // An error knows only its file and line, and several settings may share a line. So each entry of the problem is
  // placed in a file of its own name, which leads back to its path.
  const paths = new Map<string, EntryPath>();
  let view: SolutionView | undefined;
  try {
    const document = readProblemText(text, file);
    const place = (...path: Path): Place => {
      const found = document.place(...path);
      if (found.file !== file) return found;
      const name = `${file} ${JSON.stringify(path)}`;
      paths.set(name, path as EntryPath);
      return { ...found, file: name };
    };
    const problem = compileProblem(toProblemId(file), { ...document, place }, setting);
    const drawn = drawVariant(applyGravity(problem, conventions), { seed: String(variant), student: '' });
    view = viewVariant(drawn, chooseMarkup(conventions));
    inspectVariant(drawn);
    return { view, faults: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = [error, ...error.others].map((each): ProblemFault => {
      const message = hideProblemId(`${each.reason} ${each.cure}`.trim(), file);
      const path = paths.get(each.file ?? '');
      if (!path && each.file && each.file !== file) return { message: prefixPlace(each, message) };
      return { message, line: each.line, path: path ?? findPathAtLine(text, each.line) };
    });
    return { view, faults };
  }
}

/** The editor shows one problem, whose id its author may never have seen. */
export function hideProblemId(message: string, file: string): string {
  return message.replaceAll(`"${toProblemId(file)}"`, 'this problem');
}

/** Returns the outermost entry that starts on a line, if the text can be parsed. */
export function findPathAtLine(text: string, line?: number): EntryPath | undefined {
  if (!line) return undefined;
  let document: Document;
  try {
    document = parseYaml(text, '');
  } catch {
    return undefined;
  }
  const entries: [EntryPath, unknown][] = [[[], document.data]];
  for (const [path, value] of entries) {
    if (path.length > 0 && document.place(...path).line === line) return path;
    if (typeof value !== 'object' || !value) continue;
    for (const [name, inner] of Object.entries(value))
      entries.push([[...path, Array.isArray(value) ? Number(name) : name], inner]);
  }
  return undefined;
}
