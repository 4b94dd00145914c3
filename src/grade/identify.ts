// Whose answers a row holds. Any of the key's identity columns will do, or the paper's code.
import {
  type Column,
  ID_KINDS,
  identityColumns,
  identityText,
  isRounded,
  NAME_KINDS,
} from '../exam/identity-columns.js';
import { folded, headingKind } from '../exam/identity-headings.js';
import type { Key, KeyPaper } from '../exam/key.js';
import { looksLikeCode } from '../exam/paper-labels.js';
import type { Script } from '../marking/script.js';
import { quotedCell, type Row } from '../tables/table.js';
import { listed, someOf } from '../words.js';

/** `doubt` says why the row is nobody's, or why its owner should be checked. */
export interface Identified {
  readonly script?: Script;
  readonly doubt?: string;
  /** A paper code in the row that the key does not have. */
  readonly strangeCode?: string;
  /** As the row gives it. */
  readonly name?: string;
}

const ID_FIELDS = /^(id|number|username|email|lmsId|integrationId)\d*$/;
const isCodeHeading = (heading: string): boolean =>
  /^(your)?(paper|papercode|code|examcode|variant|variantcode)$/.test(folded(heading));
export const isIdentityHeading = (heading: string): boolean =>
  isCodeHeading(heading) || /^copy/i.test(heading) || ![undefined, 'section', 'counter'].includes(headingKind(heading));

const exactly = (text: string): string => text.normalize().toLowerCase();
/** A spreadsheet drops leading zeros, and a student drops the hyphen of a code. */
const loosely = (text: string): string =>
  exactly(text)
    .replace(/[\s\-–]/g, '')
    .replace(/^0+(?=\d)/, '');
const asName = (text: string): string =>
  text
    .split(/[\s,]+/)
    .map(folded)
    .sort()
    .join(' ')
    .trim();

export class Register {
  private readonly ids = new Map<string, Set<KeyPaper>>();
  private readonly names = new Map<string, Set<KeyPaper>>();

  private readonly scripts = new Map<KeyPaper, Script>();

  constructor(readonly key: Key) {
    const add = (index: Register['ids'], text: string, paper: KeyPaper): void =>
      void index.set(text, (index.get(text) ?? new Set()).add(paper));
    for (const paper of key.papers) {
      for (const text of this.identitiesOf(paper)) add(this.ids, loosely(text), paper);
      if (paper.student.name) add(this.names, asName(paper.student.name), paper);
    }
  }

  /**
   * The columns of a table that say whose a row is, and a function that reads them.
   * @param taken The columns that hold answers.
   */
  reader(
    header: Row,
    body: readonly Row[],
    taken: ReadonlySet<number>,
  ): { columns: Column[]; identify: (row: Row) => Identified } {
    // Microsoft Forms numbers its responses in a column called ID.
    const form = header.cells.some((heading) => folded(heading) === 'starttime');
    const known = identityColumns(header, body);
    const columns = header.cells.flatMap((heading, index): Column[] => {
      const column = known.find((each) => each.index === index) ?? { index, heading };
      if (taken.has(index) || (form && folded(heading) === 'id') || column.kind === 'section') return [];
      if (column.kind || isCodeHeading(heading)) return [column];
      // A form's own question, such as "What is your student number?", is known by what it holds.
      const cells = body.map((row) => identityText(row, column)).filter(Boolean);
      const fitting = cells.filter(
        (cell) => (cell.length > 2 || /^(copy|id)/i.test(heading)) && this.ids.has(loosely(cell)),
      );
      return fitting.length * 2 > cells.length ? [column] : [];
    });
    const [names, ids] = [true, false].map((sort) =>
      columns.filter(({ kind }) => NAME_KINDS.includes(kind) === sort),
    ) as [Column[], Column[]];
    return { columns, identify: (row) => this.identify(row, ids, names) };
  }

  private identify(row: Row, ids: readonly Column[], names: readonly Column[]): Identified {
    const cells = ids.map((column) => ({ column, text: identityText(row, column) })).filter(({ text }) => text);
    const name = names
      .map((column) => identityText(row, column))
      .join(' ')
      .trim();
    const named = this.names.get(asName(name)) ?? new Set();
    const hits = cells.filter(({ text }) => this.ids.has(loosely(text)));
    const quoted = (some: typeof cells): string => someOf(some.map(({ text }) => quotedCell(text)));
    if (hits.length === 0) {
      const [paper] = named;
      const spoilt = cells.some(({ column, text }) => isRounded(text) || row.dates.includes(column.index));
      const hint = spoilt ? ', which a spreadsheet has rounded or made a date' : '';
      if (!paper || named.size > 1)
        return {
          doubt:
            cells.length || name
              ? `no paper is for ${quoted(cells) || quotedCell(name)}${hint}`
              : 'it names no student',
        };
      return {
        script: this.ownScript(paper),
        doubt: cells.length
          ? `no paper is for ${quoted(cells)}, so it is taken by name as ${paper.student.id}`
          : undefined,
      };
    }
    const sets = hits.map(({ text }) => this.ids.get(loosely(text)) as Set<KeyPaper>).sort((a, b) => a.size - b.size);
    let papers = [...(sets[0] ?? [])].filter((paper) => sets.every((set) => set.has(paper)));
    if (papers.length === 0) return { doubt: `${quoted(hits)} belong to different papers` };
    const tieBreaks = [
      (paper: KeyPaper) => named.has(paper),
      (paper: KeyPaper) => hits.some(({ text }) => exactly(text) === exactly(paper.student.id)),
      (paper: KeyPaper) =>
        hits.some(
          ({ text, column: { kind } }) =>
            kind && ID_KINDS.includes(kind) && exactly(paper.student[kind] ?? '') === exactly(text),
        ),
    ];
    for (const test of tieBreaks) if (papers.some(test)) papers = papers.filter(test);
    // Students type their ids in either case, so case decides last, and is owned up to.
    const alike = papers;
    const asTyped = alike.filter(({ student }) => hits.some(({ text }) => text === student.id));
    if (asTyped.length > 0) papers = asTyped;
    const [paper] = papers;
    if (papers.length > 1 || !paper)
      return {
        doubt: `${quoted(hits)} could be ${listed(
          papers.length > 5 ? [`any of ${papers.length} students`] : papers.map(({ student }) => student.id),
          'or',
        )}`,
      };
    // One wrong digit can turn an id into a classmate's.
    const misnamed = named.size > 0 && !named.has(paper);
    const strangeCode = cells.find((cell) => looksLikeCode(cell.text) && !hits.includes(cell))?.text;
    const twins = alike.filter((other) => other !== paper).map(({ student }) => student.id);
    const though = [
      misnamed && "the name is another student's",
      strangeCode && `their paper's code is ${paper.code}, not ${strangeCode}`,
      twins.length > 0 && `only case tells it from ${listed(twins)}`,
    ].find(Boolean);
    return {
      script: this.ownScript(paper),
      name,
      strangeCode,
      doubt: though ? `it is taken as ${paper.student.id}, though ${though}` : undefined,
    };
  }

  /** The script of the student for whom the paper was made. */
  ownScript(paper: KeyPaper): Script {
    const script = this.scripts.get(paper) ?? { sitter: paper.student, paper };
    this.scripts.set(paper, script);
    return script;
  }

  private identitiesOf({ student, code }: KeyPaper): string[] {
    return [code, ...Object.entries(student).flatMap(([field, text]) => (ID_FIELDS.test(field) ? [text] : []))];
  }
}
