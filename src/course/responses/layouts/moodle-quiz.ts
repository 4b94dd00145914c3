// This file reads the Responses report of a Moodle quiz. Its columns come from mod/quiz/report/responses/report.php,
// the cells of a cloze question from summarise_response in question/type/multianswer/question.php, and the words from
// language packs.
import { InputError } from '../../../core/common/errors.js';
import type { Row } from '../../../io/tables/table.js';
import { isMoodleStartHeading, isStatusHeading } from '../submissions/submission-columns.js';
import { matchAnyOf } from './heading-words.js';
import type { TableKind } from './layout.js';
import { layOutQuiz, type QuizQuestion } from './quiz-layout.js';
import { findScoreColumns } from './score-columns.js';

const isResponseWord = matchAnyOf(`Response, Antwort, Réponse, Respuesta, Resposta, Risposta, Risposta data, Antwoord,
  Svar, Vastaus, Atsakas, Erantzuna, Odpowiedź, Odpověď, Válasz, Răspuns, Yanıt, Ответ, Відповідь, Απόκριση, الاستجابة,
  جواب, 回答, 解答, 응답`);
const isPartWord = matchAnyOf(`part, Teil, partie, parte, partea, deel, del, osa, część, část, bölüm, часть, частина,
  μέρος, الجزء, 子问题, パート, 파트`);
const isQuestionWord = matchAnyOf(`Question, Frage, Pregunta, Pergunta, Questão, Domanda, Vraag, Fråga, Spørgsmål,
  Spørsmål, Kysymys, Klausimas, Galdera, Pytanie, Úloha, Kérdés, Întrebare, Soru, Вопрос, Питання, Ερώτηση, سؤال, سوال,
  试题, 問題, 질문`);
const isDurationHeading = matchAnyOf(`Duration, Time taken, Dauer, Verbrauchte Zeit, Durée, Temps utilisé, Duración,
  Tiempo requerido, Tempo gasto, Tempo impiegato, Tijdsduur, Durada, Tidsåtgång, Durată, Süre, Затраченное время,
  Затрачений час, Χρόνος που απαιτήθηκε, الفترة, 考试时长, 継続時間, 소비 시간, Institution, Department`);

/**
 * This matches "Response 3", or "3 erantzuna" in Basque. It needs two letters at least, so that "Q1" and "1a" are left
 * for parts.
 */
const NUMBERED = /^(?:(\D{2,30}?) ?(\d{1,3})|(\d{1,3})\.? (\p{L}{4}\D{0,26}))$/u;
/** This matches the heading of the total, such as "Grade/10.00". */
const TOTAL = /^\D{1,30}\/ ?\d+([.,]\d+)?$/;

export const moodleQuiz: TableKind = (header, exam) => {
  const numbered = header.cells.map(splitNumberedHeading);
  const isResponse = (column: number): boolean => isResponseWord(numbered[column]?.word ?? '');
  const numberAt = (column: number): number => numbered[column]?.number ?? -1;
  const columns = [...header.cells.keys()];
  const isReport =
    header.cells.some(isMoodleStartHeading) &&
    header.cells.some((heading) => TOTAL.test(heading) || isStatusHeading(heading));
  if (!isReport && !(columns.length > 1 && columns.some(isResponse))) return undefined;

  const scores = findScoreColumns(header);
  // A lecturer may have put a part's name in place of a heading.
  const isRenamed = (column: number): boolean =>
    !numbered[column] && !scores.has(column) && exam.ids.includes(exam.nameOf(header.cells[column] ?? '') ?? '');
  const asked = columns.filter((column) => isResponse(column) || isRenamed(column));
  // A hand-made table may have such headings too, with its answers under "Question 1".
  if (asked.length === 0 && !header.cells.some((heading) => TOTAL.test(heading) || isDurationHeading(heading)))
    return undefined;

  return (body) => {
    if (asked.length === 0) throw explainWrongReport(header, scores);
    // The numbers give the order of the questions, even if a spreadsheet has moved the columns.
    const ordered = asked.every(isResponse)
      ? asked.toSorted((first, second) => numberAt(first) - numberAt(second))
      : asked;
    const questions = ordered.map((column): QuizQuestion => {
      const heading = header.cells[column] ?? '';
      const textColumn = numbered.findIndex(
        (other) => other?.number === numberAt(column) && isQuestionWord(other.word),
      );
      const texts = textColumn < 0 ? [] : listQuestionTexts(body, textColumn);
      return { column, heading, texts: isRenamed(column) ? [heading] : texts, ...describeBoxes(body, column) };
    });
    const isRoutine = (heading: string): boolean =>
      TOTAL.test(heading) || isDurationHeading(heading) || heading === 'Risposta giusta';
    const routine = columns.filter(
      (column) =>
        !asked.includes(column) && (numbered[column] || scores.has(column) || isRoutine(header.cells[column] ?? '')),
    );
    return layOutQuiz({ system: 'Moodle', header, body, questions, routine }, exam);
  };
};

function splitNumberedHeading(heading: string): { word: string; number: number } | undefined {
  const match = NUMBERED.exec(heading);
  return match ? { word: match[1] ?? match[4] ?? '', number: Number(match[2] ?? match[3]) } : undefined;
}

function explainWrongReport(header: Row, scores: ReadonlySet<number>): InputError {
  if ([...scores].some((column) => /\d/.test(header.cells[column] ?? '')))
    return new InputError(
      "This is a Moodle quiz's Grades report, which holds marks and not what the students answered.",
      'In the quiz, open Results, choose Responses, and download that table.',
    );
  return new InputError(
    'This report of a Moodle quiz has no columns of responses.',
    'Download the Responses report with "response" ticked, or head each column of answers with its part, as in 1a.',
  );
}

/**
 * Returns a question's wordings without their choices. Moodle lists the choices in the order that each student saw,
 * after a colon on a new line or in braces.
 */
function listQuestionTexts(body: readonly Row[], column: number): string[] {
  const texts = new Set(body.map(({ cells }) => cells[column] ?? ''));
  const stems = [...texts].map((text) => text.replace(/\{[^{}]*\}|\n: .*|: [^:;]*;.*/gs, '').trim());
  return [...new Set(stems)].filter((stem) => stem && stem !== '-');
}

/**
 * Counts a question's boxes, and says how to split its cells. A cloze question's cell reads "part 1: 4.2; part 2: 17".
 * A dash stands for a question that was not answered.
 */
function describeBoxes(body: readonly Row[], column: number): Pick<QuizQuestion, 'boxes' | 'split'> {
  const cleanCell = (cell: string): string => (/^'?-$/.test(cell) ? '' : cell);
  const filled = body.map(({ cells }) => cleanCell(cells[column] ?? '')).filter(Boolean);
  const clozes = filled.map(splitCloze).filter((boxes) => boxes !== undefined);
  if (clozes.length * 2 <= filled.length) return { boxes: 1, split: (cell) => [cleanCell(cell)] };
  // The commonest count is taken, so that nothing one student types can add a box for everyone.
  const counts = clozes.map(({ length }) => length).sort((first, second) => first - second);
  const boxes = counts[Math.floor((counts.length - 1) / 2)] ?? 1;
  return { boxes, split: (cell) => (cleanCell(cell) ? (splitCloze(cell) ?? [cell]) : []) };
}

function splitCloze(cell: string): string[] | undefined {
  const [opening, word] = /^([\p{L}\p{M}]{1,20}) ?1\s?[:：]/u.exec(cell) ?? [];
  if (!opening || !word) return undefined;
  const boxes = cell.slice(opening.length).split(new RegExp(String.raw`;\s*${word} ?\d+\s?[:：]`, 'u'));
  return boxes.length > 1 || isPartWord(word) ? boxes.map((box) => box.trim()) : undefined;
}
