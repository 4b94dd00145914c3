// The marking sheet as its template sees it: everyone's answers, the schemes of written parts, and who has which version.
import { formatCount } from '../../core/common/words.js';
import { listAskedParts } from '../../core/problem/asked-parts.js';
import { formatRightLetters } from '../../core/variant/options.js';
import { composeQuestion } from '../../core/variant/question.js';
import { composeSolution, formatBand } from '../../core/variant/solution.js';
import type { Exam } from '../../course/exam/exam.js';
import type { Key, KeyPaper, KeyPart } from '../../course/key/key.js';
import type { Paper } from '../../course/papers/papers.js';
import { countQuestions, listChoiceSections } from '../page/instructions.js';
import type { Markup } from './markup.js';
import { viewModelAnswer } from './views.js';

const MOST_ROWS = 100;
/** A row of a table is kept on one page, so a version's students are listed in rows of this many. */
const STUDENTS_IN_ROW = 12;
const VOID_TEXTS = { drop: 'not marked', credit: 'full marks to all' };

interface SchemeView extends ReturnType<typeof viewModelAnswer> {
  readonly name: string;
  readonly textHtml: string;
  readonly hasSketch: boolean;
  /** Whose numbers it quotes, if they differ from paper to paper. */
  readonly numbersOf: string | false;
}

/** Returns the view of each part of the sheet. */
export function viewMarkingSheet(exam: Exam, key: Key, papers: readonly Paper[], markup: Markup): object[] {
  const { schemes, findScheme } = collectSchemes(papers, markup);
  const viewPart = (part: KeyPart, scheme: string | undefined) => {
    const { id, marks, answer, accept, words, options, written, void: voiding } = part;
    const keyed = options ? formatRightLetters(options) : answer.text;
    return {
      id,
      marks: markup.plain(String(Number(marks.toFixed(2)))),
      answerHtml: markup.plain(voiding ? VOID_TEXTS[voiding] : written ? `scheme ${scheme}` : keyed),
      acceptedHtml: words || options || voiding || written ? '' : markup.plain(formatBand(accept)),
    };
  };
  const viewParts = ({ student, questions }: KeyPaper) =>
    questions.flatMap(({ parts }) => parts.map((part) => viewPart(part, findScheme(student.id, part.id))));

  const versions = groupByVersion(key.papers);
  const rows = [
    ...versions.map(([version, sharing]) => ({
      student: { id: `Version ${version}`, name: formatCount(sharing.length, 'paper') },
      code: sharing.every(({ code }) => code === sharing[0]?.code) ? sharing[0]?.code : '',
      parts: viewParts(sharing[0] as KeyPaper),
    })),
    ...key.papers
      .filter(({ version }) => version === undefined)
      .map((paper) => ({ student: paper.student, code: paper.code, parts: viewParts(paper) })),
  ];
  const holders = versions.flatMap(([version, sharing]) =>
    cutIntoRuns(sharing, STUDENTS_IN_ROW).map((run) => ({ version, students: run.map(({ student }) => student) })),
  );
  const rowRuns = cutIntoRuns(rows, MOST_ROWS);
  const holderRuns = cutIntoRuns(holders, MOST_ROWS);
  return Array.from({ length: Math.max(rowRuns.length, holderRuns.length) }, (_, index) => ({
    hasVersions: versions.length > 0,
    choice: describeCounting(exam),
    papers: rowRuns[index],
    holders: holderRuns[index],
    schemes: index === rowRuns.length - 1 ? schemes : [],
  }));
}

function cutIntoRuns<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, run) => items.slice(run * size, (run + 1) * size));
}

function groupByVersion(papers: readonly KeyPaper[]): [string, KeyPaper[]][] {
  const versions = [...new Set(papers.flatMap(({ version }) => version ?? []))].sort();
  return versions.map((version) => [version, papers.filter((paper) => paper.version === version)]);
}

function describeCounting(exam: Exam): string {
  const sections = listChoiceSections(exam).map(
    (section) =>
      `In “${section.title}”, count the best ${section.answerAny?.count} of the ${countQuestions(exam, section)} questions.`,
  );
  const hasEither = exam.slots.some(({ either }) => either !== undefined);
  return [...(hasEither ? ['Of alternatives joined by OR, count only the best.'] : []), ...sections].join(' ');
}

/** Gives each written part of the exam one scheme, W1, W2 and so on, whatever its number on a paper. */
function collectSchemes(papers: readonly Paper[], markup: Markup) {
  const schemes = new Map<string, SchemeView>();
  const names = new Map<string, string>();
  for (const { student, version, questions } of papers) {
    for (const { variant, parts } of questions) {
      for (const [position, { written }] of listAskedParts(variant.problem).entries()) {
        const part = parts[position];
        if (!written || !part) continue;
        const identity = JSON.stringify([variant.problem.id, position, part.marks]);
        const model = schemes.has(identity) ? undefined : composeSolution(variant).parts[position]?.model;
        if (model) {
          const texts = [written.text, written.answer, ...written.scheme.map(({ text }) => text)];
          const varies = papers.length > 1 && texts.some(({ symbols }) => symbols.length > 0);
          schemes.set(identity, {
            name: `W${schemes.size + 1}`,
            ...viewModelAnswer(model, part.marks, markup),
            textHtml: markup.inline(composeQuestion(variant).parts[position]?.text ?? ''),
            hasSketch: Boolean(written.sketch),
            numbersOf: varies && (version ? `version ${version}` : `the paper of ${student.id}`),
          });
        }
        names.set(`${part.id} ${student.id}`, schemes.get(identity)?.name ?? '');
      }
    }
  }
  return { schemes: [...schemes.values()], findScheme: (student: string, id: string) => names.get(`${id} ${student}`) };
}
