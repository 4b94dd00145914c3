// Applies an entry's edits to a problem, and returns the problem compiled from its new definition.
import type { Document, Path } from '../../../core/common/document.js';
import { InputError, locateErrors, type Place } from '../../../core/common/errors.js';
import { partLetter } from '../../../core/common/words.js';
import { listAskedParts } from '../../../core/problem/asked-parts.js';
import { compileProblem } from '../../../core/problem/compile.js';
import type { Edited, Edits } from '../../../core/problem/edits/edits.js';
import { UnprintedGivenError } from '../../../core/problem/printed-givens.js';
import type { Problem } from '../../../core/problem/problem.js';
import type { NumericDefinition } from '../../../core/problem/schema.js';
import type { Quantity } from '../../../core/quantities/quantity.js';
import { planDraws } from '../../../core/variant/edited/plan.js';
import { needsPlan } from '../../../core/variant/edited/search.js';
import type { ItemDefinition } from '../exam-schema.js';
import { assertPartsStandAlone } from './back-references.js';
import { borrowPhysicsConditions } from './first-edition.js';
import { changeGivens, pinSenses, readGivenChanges } from './givens.js';
import { convertGravity } from './gravity.js';
import { requirePart } from './names.js';
import { readNewNames } from './symbols.js';
import { findUnusualGivens } from './unusual.js';
import { assertSameGivensPrinted, explainLostGiven, readWording } from './wording.js';

export const EDIT_SETTINGS = ['parts', 'given', 'statement', 'ask', 'symbols'] as const;

export interface EditRequest {
  readonly id: string;
  readonly settings: Pick<ItemDefinition, (typeof EDIT_SETTINGS)[number]>;
  /** Returns the line of one of the entry's settings. */
  readonly place: Document['place'];
  readonly gravity?: Quantity;
  /** How often the problem has stood in the exam before, under other ids. */
  readonly occurrence?: number;
}

export const hasEdits = (settings: EditRequest['settings']): boolean => EDIT_SETTINGS.some((name) => settings[name]);

/** @param placeInFile Returns a line of the problem's own file. */
export function editProblem(whole: Problem, placeInFile: Document['place'], request: EditRequest): Problem {
  const isEdited = request.gravity || request.occurrence || hasEdits(request.settings);
  return isEdited ? new Editor(whole, placeInFile, request).applyEdits() : whole;
}

const omitEmpty = <Group extends object>(group?: Group): Group | undefined =>
  group && Object.keys(group).length > 0 ? group : undefined;

class Editor {
  /** A concept or written problem has the same fields, as far as they are edited here. */
  private readonly definition: Edited<NumericDefinition>;
  private readonly edits: Edits = {};
  /** The exam's line for each field of the definition that it has changed. */
  private readonly changedFields: [field: Path, place: Place][] = [];
  private readonly rewordedParts: number[] = [];

  constructor(
    private readonly whole: Problem,
    private readonly placeInFile: Document['place'],
    private readonly request: EditRequest,
  ) {
    this.definition = structuredClone(whole.definition) as NumericDefinition;
  }

  applyEdits(): Problem {
    const { whole, edits } = this;
    const { settings, place, gravity, occurrence } = this.request;
    if (occurrence) Object.assign(edits, { copyOf: whole.id, occurrence });
    if (gravity && whole.kind === 'numeric') edits.g = convertGravity(gravity, whole.system);
    edits.symbols = omitEmpty(settings.symbols && readNewNames(whole, settings.symbols, place));
    this.chooseParts();
    locateErrors(place('given'), () => this.setGivens());
    if (whole.kind === 'numeric' && (settings.statement || settings.ask)) pinSenses(whole, this.definition);
    this.reword();
    const stored = omitEmpty<Edits>(Object.fromEntries(Object.entries(edits).filter(([, value]) => value)));
    if (!stored && this.changedFields.length === 0) return whole;
    if (stored) this.definition.edits = stored;

    const wordingPlace = place((['statement', 'ask', 'parts'] as const).find((name) => settings[name]) ?? 'problem');
    const edited = locateErrors(wordingPlace, () => this.compileEdited());
    locateErrors(place('parts'), () => assertPartsStandAlone(whole, edited, this.rewordedParts));
    if (edited.kind === 'numeric' && needsPlan(edited))
      locateErrors(place(edits.given ? 'given' : 'parts'), () => planDraws(edited));
    return edited;
  }

  private chooseParts(): void {
    const { settings, place } = this.request;
    const positions = settings.parts?.map((name, index) =>
      locateErrors(place('parts', index), () => requirePart(this.whole, name, this.edits.symbols)),
    );
    const asked = [...new Set(positions)].sort((a, b) => a - b);
    if (positions && asked.length < listAskedParts(this.whole).length) this.edits.parts = asked;
  }

  private setGivens(): void {
    const { whole, definition, edits } = this;
    const setting = omitEmpty(this.request.settings.given);
    if (!setting) return;
    if (whole.kind !== 'numeric')
      throw new InputError(`"${whole.id}" is a ${whole.kind} question, so it has no givens.`, 'Remove "given".');
    const changes = readGivenChanges(whole, setting, edits.symbols, this.request.place);
    changeGivens(whole, definition, changes);
    borrowPhysicsConditions(whole, definition);
    edits.given = Object.fromEntries(
      changes.toSorted((a, b) => (a.symbol < b.symbol ? -1 : 1)).map(({ symbol, edit }) => [symbol, edit]),
    );
    const unusual = findUnusualGivens(whole, definition, Object.keys(edits.given));
    if (unusual.length > 0) edits.unusual = unusual;
    for (const { symbol, place } of changes) this.changedFields.push([['given', symbol], place]);
  }

  private reword(): void {
    const { whole, definition, edits } = this;
    const { settings, place } = this.request;
    if (settings.statement) {
      definition.statement = readWording(whole, settings.statement, edits.symbols);
      this.changedFields.push([['statement'], place('statement')]);
    }
    for (const [name, text] of Object.entries(settings.ask ?? {})) {
      const position = locateErrors(place('ask', name), () => this.findRewordedPart(name));
      const wording = readWording(whole, text, edits.symbols);
      this.rewordedParts.push(position);
      if (whole.kind === 'concept') {
        Object.assign(definition, { ask: wording });
        this.changedFields.push([['ask'], place('ask', name)]);
        continue;
      }
      const part = definition.ask[position] as object;
      const field = 'written' in part ? 'written' : 'text';
      Object.assign(part, { [field]: wording });
      this.changedFields.push([['ask', position, field], place('ask', name)]);
    }
  }

  private findRewordedPart(name: string): number {
    const position = requirePart(this.whole, name, this.edits.symbols);
    const asked = this.edits.parts;
    if (this.rewordedParts.includes(position))
      throw new InputError(`Part (${partLetter(position)}) is reworded twice.`, 'Remove one.');
    if (!asked || asked.includes(position)) return position;
    throw new InputError(
      `"ask" rewords part (${partLetter(position)}), which "parts" leaves out.`,
      `Both go by the letters of the whole problem, in which the first part that you ask is (${partLetter(asked[0] as number)}).`,
    );
  }

  private compileEdited(): Problem {
    const { whole } = this;
    const place = (...path: Path): Place =>
      this.changedFields.find(([field]) => field.every((key, depth) => key === path[depth]))?.[1] ??
      this.placeInFile(...path);
    try {
      const edited = compileProblem(this.request.id, { data: this.definition, place }, whole);
      if (whole.kind === 'numeric' && edited.kind === 'numeric') assertSameGivensPrinted(whole, edited);
      return edited;
    } catch (error) {
      throw error instanceof UnprintedGivenError ? explainLostGiven(whole, error.symbol, this.edits.parts) : error;
    }
  }
}
