// The model of a page as the templates see it.
import type { ExamPage, PagePart, PageQuestion, PageSection } from '../page/model.js';
import { type Markup, makeMarkup } from './markup.js';
import { formatMarks, viewQuestion, viewSolution } from './views.js';

/** A lecturer's instructions keep the decimal signs that were typed, since "section 2.1" is not a number. */
const asTyped = makeMarkup();

export function viewPage({ setup, heading, sections, answers }: ExamPage, markup: Markup) {
  return {
    student: heading.student,
    code: heading.code,
    version: heading.version,
    copies: heading.isCopy,
    isCompact: setup.layout !== 'boxes',
    questions: sections.flatMap((section) =>
      section.questions.map((question, index) => ({
        ...viewPageQuestion(question, markup),
        section: index === 0 && viewSection(section),
      })),
    ),
    answers: answers.map(({ label, parts }) => ({
      label,
      parts: parts.map(({ letter, text, isModel }) => ({
        letter,
        isModel,
        answerHtml: isModel ? markup.block(text) : markup.inline(text),
      })),
    })),
  };
}

function viewSection({ title, choice, instructions = '' }: PageSection) {
  const choiceHtml = choice ? asTyped.block(`**${choice}**`) : '';
  return title !== undefined && { title, instructionsHtml: choiceHtml + asTyped.block(instructions) };
}

function viewPageQuestion(question: PageQuestion, markup: Markup) {
  const { number, alternative, isOtherSide, tags, isFigureBeside, parts, solution } = question;
  const view = solution ? viewSolution(question, solution, parts, markup) : viewQuestion(question, parts, markup);
  return {
    ...view,
    number,
    alternative,
    isOtherSide,
    tags,
    isFigureBeside,
    marks: formatMarks(question.marks, markup),
    parts: view.parts.map((part, position) => {
      const { room, isLined, unitNote } = parts[position] as PagePart;
      return Object.assign(part, { room, isLined, unitNoteHtml: unitNote && markup.plain(unitNote) });
    }),
  };
}
