// This file recognises columns of marks, so that they are never read as answers.
import type { Row } from '../../../io/tables/table.js';
import { matchAnyOf } from './heading-words.js';

/** These test for what Google's and Microsoft's forms call their points and their feedback. */
export const isMarksWord = matchAnyOf(`Score, Scores, Points, Mark, Marks, Grade, Punktzahl, Punkte, Puntuación, Puntos,
  Pontuação, Pontos, Punteggio, Punti, Punten, Poäng, Wynik, Punkty, Puan, Skor, Баллы, 得分, 分数, スコア, 点数, 점수`);
const isTotalOrFeedbackWord =
  matchAnyOf(`Total score, Total points, Feedback, Quiz feedback, Gesamtpunktzahl, Quizfeedback,
  Note, Total des points, Commentaires, Puntuación total, Total de puntos, Comentarios, Pontuação total, Total de pontos,
  Punteggio totale, Totale punti, Всего баллов, Отзыв, 总分, 反馈, 合計点数, フィードバック, 총점, 의견`);
export const isScoreWord = (text: string): boolean => isMarksWord(text) || isTotalOrFeedbackWord(text);

/**
 * This matches the ways in which Moodle's quiz, Moodle's gradebook, Blackboard and Brightspace head a column of marks.
 */
const GRADEBOOK_HEADING = /^\p{L}{1,3}\.? ?\d+ ?\/ ?\d+([.,]\d+)?$|\(Real\)$|\[Total Pts:| Points Grade\b/u;
const LONGEST_PART_AND_WORD = 40;

/** Returns the columns that give the points or the feedback for an answer, and not the answer. */
export function findScoreColumns({ cells }: Row): Set<number> {
  const headings = new Set(cells.filter(Boolean));
  const isBeside = (title = '', word = ''): boolean => word.length > 1 && (headings.has(title) || isScoreWord(word));
  const isScore = (heading: string): boolean => {
    // Google adds "1a Find p [Score]", and Microsoft "Points - 1a Find p", in the language of the form's owner.
    const suffix = / ?\[([^[\]]{1,30})\]$/.exec(heading);
    if (suffix && isBeside(heading.slice(0, suffix.index), suffix[1])) return true;
    const prefix = /^(\D{1,30}?) [-–—] /.exec(heading);
    if (prefix && isBeside(heading.slice(prefix[0].length), prefix[1])) return true;
    if (GRADEBOOK_HEADING.test(heading)) return true;
    return heading.length <= LONGEST_PART_AND_WORD && isScoreWord(readWordAfterPart(heading) ?? heading);
  };
  return new Set(cells.flatMap((heading, column) => (heading && isScore(heading) ? [column] : [])));
}

/** This reads "1a marks", "11(a)(i) marks" or "Q2 (score)", but not "Q2 (3 marks)", which says what an answer is worth. */
function readWordAfterPart(heading: string): string | undefined {
  return /^\D{0,10}\d{1,3}(?:[ .(]{0,2}[a-z](?:[ .()]{0,3}[ivx]{1,5})?\b)?([^\d]+)$/i.exec(heading)?.[1];
}

/**
 * Returns whether a column of scores is headed as a marker would head it, as in "1a marks" or "Q1 /2". A form's own
 * points do not count, because a form may give 0 to an answer that nobody has read.
 */
export function isMarkersColumn(heading: string): boolean {
  return GRADEBOOK_HEADING.test(heading) || (!heading.endsWith(']') && isMarksWord(readWordAfterPart(heading) ?? ''));
}

/** Returns whether these headings are those of a gradebook, whatever its columns are called. */
export function isGradebook(header: Row, body: readonly Row[]): boolean {
  const isOurOwn = ['total', 'out of', 'status'].every((heading) => header.cells.includes(heading));
  const isCanvas = body.slice(0, 3).some(({ cells }) => cells[0] === 'Points Possible');
  const isGradescope = header.cells.includes('Total Score') && header.cells.includes('Max Points');
  return isOurOwn || isCanvas || isGradescope;
}

/** Returns whether a row of headings that names no part has marks for questions. */
export function holdsScores(header: Row): boolean {
  return [...findScoreColumns(header)].some((column) => /\d/.test(header.cells[column] ?? ''));
}
