// This file works out which part a column's heading, or a cell of a long table, names.
import { type Key, listPartIds } from '../key/key.js';

/** The words for a question or an exercise that may stand before its number. */
const QUESTION_WORDS =
  `question qn qu q part problem exercise frage aufgabe exercice pregunta ejercicio problema pergunta
  questão exercício domanda esercizio vraag opgave fråga uppgift oppgave tehtävä pytanie zadanie soru soal câu вопрос
  задача задание 問題 问题 問 第 문제`.split(/\s+/);
const NUMBER = String.raw`^[\s(\[]*(?:(?:${QUESTION_WORDS.join('|')})[ .#_-]*)?0*(\d{1,3})[题題問번]?`;
/** These match `1a`, `Q1(a)`, `1 a) Find…` and `1.b`, but not `1. A tank…`, whose A is a word. */
const WITH_LETTER = [
  new RegExp(String.raw`${NUMBER}[ .,:_-]*(?:part ?)?[(\[]?([a-z])(?:[)\].:]|\s*$)`, 'i'),
  new RegExp(String.raw`${NUMBER}[._-]?([a-z])(?![\p{L}\d])`, 'iu'),
];
/** This matches a part of one side of an either/or, as in `11ai`, `11(a)(i)` and `Q11 a ii`. */
const WITH_NUMERAL = new RegExp(
  String.raw`${NUMBER}[ .,:_-]*(?:part ?)?[(\[]?([a-z])[)\]]?[ .,:_-]*(?:part ?)?[(\[]?([ivx]{1,5})(?![\p{L}\d])`,
  'iu',
);
const SPACED_LETTER = /^\D{0,10}(\d{1,3})[ .]+([a-z]) +[^a-z\s]/;
const NUMBER_ALONE = new RegExp(String.raw`${NUMBER}(?:[.:)\]]*\s*$|[.:)\]]*\s+[^\s\d/])`, 'i');

/** Returns a function that gives the id of the part that a heading names. The part need not be one of this exam. */
export function makePartNamer(key: Key): (heading: string) => string | undefined {
  const ids = listPartIds(key);
  const questions = key.papers.flatMap((paper) => paper.questions);
  const sideParts = new Set(
    questions.flatMap(({ alternative, parts }) => (alternative ? parts.map(({ id }) => id) : [])),
  );
  function nameSidePart(text: string): string | undefined {
    const [, number, letter, numeral] = WITH_NUMERAL.exec(text.toLowerCase()) ?? [];
    const side = `${Number(number)}${letter}`;
    if (sideParts.has(side + numeral)) return side + numeral;
    // A side with one part has no numeral, but a lecturer may well give it one.
    return numeral === 'i' && sideParts.has(side) ? side : undefined;
  }
  return (heading) => {
    const text = normalizeHeading(heading);
    const sidePart = nameSidePart(text);
    if (sidePart) return sidePart;
    const [, number, letter] = [...WITH_LETTER, SPACED_LETTER].map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
    if (letter) return `${Number(number)}${letter.toLowerCase()}`;
    const alone = readQuestionNumber(heading);
    // A bare number will do for a question that has one part on every paper.
    const [first, second] = ids.filter((id) => Number.parseInt(id, 10) === alone);
    return first === `${alone}a` && !second ? first : undefined;
  };
}

/** Returns the number that a heading such as `Question 2` or `2. A tank…` begins with. */
export function readQuestionNumber(heading: string): number | undefined {
  const digits = NUMBER_ALONE.exec(normalizeHeading(heading))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function normalizeHeading(heading: string): string {
  return heading.slice(0, 80).normalize('NFKC');
}
