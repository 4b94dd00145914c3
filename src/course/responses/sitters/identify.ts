// The register holds the students and papers of a key, and looks them up by whatever a table calls them.

import { addToGroup } from '../../../core/common/groups.js';
import type { Key, KeyPaper } from '../../key/key.js';
import { ID_KINDS, type IdentityKind } from '../../roster/columns/identity-columns.js';
import { classifyHeading, foldHeading } from '../../roster/columns/identity-headings.js';
import type { Script, Sitter } from '../script.js';
import { foldCase, foldTypedId, normalizeName } from './identity-text.js';
import { isDealtCodeHeading } from './version-cells.js';

/** An id as a row gives it. */
export interface GivenId {
  readonly text: string;
  readonly kind?: IdentityKind;
}

/** What a person has said about rows whose sitter or paper was unclear, by the label of those rows. */
export type SitterDecisions = ReadonlyMap<string, string>;

const ID_FIELDS = /^(id|number|username|email|lmsId|integrationId)\d*$/;

export const isCodeHeading = (heading: string): boolean =>
  /^(your)?(paper|papercode|code|examcode|variant|variantcode)$/.test(foldHeading(heading)) ||
  isDealtCodeHeading(heading);

export const isCopyHeading = (heading: string): boolean => /^(your)?copy/.test(foldHeading(heading));

export const isIdentityHeading = (heading: string): boolean =>
  isCodeHeading(heading) ||
  isCopyHeading(heading) ||
  ![undefined, 'section', 'counter'].includes(classifyHeading(heading));

/** Returns every id that a student has, normalized. */
export function listFoldedIds(student: Sitter): string[] {
  const ids = Object.entries(student).filter(([field]) => ID_FIELDS.test(field));
  return [...new Set(ids.map(([, text]) => foldTypedId(text)))];
}

export class Register {
  private readonly studentsById = new Map<string, Sitter[]>();
  private readonly studentsByName = new Map<string, Sitter[]>();
  private readonly papersByCode = new Map<string, KeyPaper>();
  private readonly copiesByNumber = new Map<string, KeyPaper>();
  private readonly papersByVersion = new Map<string, KeyPaper>();
  private readonly ownPapers = new Map<Sitter, KeyPaper>();
  private readonly scripts = new Map<Sitter, Script[]>();

  /** Numbered copies were made for nobody, so their key has papers but no students. */
  constructor(
    readonly key: Key,
    readonly decisions: SitterDecisions = new Map(),
    readonly keyFile?: string,
  ) {
    for (const paper of key.papers) {
      const { student, version } = paper;
      this.papersByCode.set(foldTypedId(paper.code), paper);
      // The lowest id stands for a version, so that sorting the roster does not change which paper that is.
      if (version) {
        const standing = this.papersByVersion.get(version);
        if (!standing || student.id < standing.student.id) this.papersByVersion.set(version, paper);
      }
      if (key.copies) {
        this.copiesByNumber.set(foldTypedId(student.id), paper);
        continue;
      }
      this.ownPapers.set(student, paper);
      for (const id of listFoldedIds(student)) addToGroup(this.studentsById, id, student);
      if (student.name) addToGroup(this.studentsByName, normalizeName(student.name), student);
    }
  }

  findPaperByCode(text: string): KeyPaper | undefined {
    return this.papersByCode.get(foldTypedId(text));
  }

  findCopy(text: string): KeyPaper | undefined {
    return this.copiesByNumber.get(foldTypedId(text.replace(/^copy\s*/i, '')));
  }

  /** Returns the paper that was made for this student, if they are in the key. */
  findOwnPaper(sitter: Sitter): KeyPaper | undefined {
    return this.ownPapers.get(sitter);
  }

  /** Returns a paper of this version, which is the sitter's own if they were dealt it. */
  findPaperOfVersion(version: string, sitter?: Sitter): KeyPaper | undefined {
    const own = sitter && this.findOwnPaper(sitter);
    return own?.version === version ? own : this.papersByVersion.get(version);
  }

  findById(text: string): readonly Sitter[] {
    return this.studentsById.get(foldTypedId(text)) ?? [];
  }

  findByName(name: string): readonly Sitter[] {
    return this.studentsByName.get(normalizeName(name)) ?? [];
  }

  /**
   * Returns the students who have all of these ids. Where several do, as 007 and 7 might, the paper, the name and the
   * exact spelling choose among them. Students type their ids in either case, so case is left for the caller to weigh.
   */
  findByIds(ids: readonly GivenId[], name: string, paper?: KeyPaper): Sitter[] {
    const groups = ids.map(({ text }) => this.findById(text)).sort((a, b) => a.length - b.length);
    let students = (groups[0] ?? []).filter((student) => groups.every((group) => group.includes(student)));
    const tieBreaks: ((student: Sitter) => boolean)[] = [
      (student) => this.findByName(name).includes(student),
      (student) => student === paper?.student,
      (student) => ids.some(({ text }) => foldCase(text) === foldCase(student.id)),
      (student) =>
        ids.some(
          ({ text, kind }) => kind && ID_KINDS.includes(kind) && foldCase(student[kind] ?? '') === foldCase(text),
        ),
    ];
    for (const test of tieBreaks) if (students.length > 1 && students.some(test)) students = students.filter(test);
    return students;
  }

  /**
   * Returns the one object that stands for this sitter on this paper.
   * @param byVersion Whether the paper was found from a version.
   */
  getScript(sitter: Sitter, paper: KeyPaper, byVersion = false): Script {
    const known = this.scripts.get(sitter)?.find((script) => script.paper === paper);
    const script = known ?? (byVersion && sitter !== paper.student ? { sitter, paper, byVersion } : { sitter, paper });
    if (!known) addToGroup(this.scripts, sitter, script);
    return script;
  }
}
