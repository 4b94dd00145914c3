import type { Format, Job } from '../format.js';
import { HtmlWriter, texToMathJax } from '../html.js';
import type { Item, ItemPart } from '../item.js';
import {
  findNearestGrade,
  formatCategoryPath,
  gradeOption,
  IMPORT_LIMITS,
  listImportSteps,
  toMoodleTag,
} from '../moodle/rules.js';

/**
 * Escapes GIFT's signs, which would silently change a question's kind, and joins lines, as a blank one would end it.
 */
function escapeGift(text: string): string {
  return text.replace(/[\\{}=#~:]/g, '\\$&').replace(/\s*[\r\n]\s*/g, ' ');
}

function listAnswerRows({ parts, concept }: Item, writer: HtmlWriter, { exam }: Job): string[] {
  const { response } = parts[0] as ItemPart;
  const formatHtml = (html: string): string => `[html]${escapeGift(html)}`;
  const formatFeedback = (say?: string): string =>
    say ? `#${formatHtml(concept ? writer.markup.inline(say) : writer.renderFeedback(say))}` : '';
  // A unit after the number would make it a wildcard, which any answer matches.
  if (response.kind === 'number') {
    const { accept, mistakes } = response;
    const grade = findNearestGrade(exam.marking.mistakes);
    return [
      '#',
      `=${accept.centre}:${accept.tolerance}`,
      ...mistakes.map(({ centre, tolerance, say }) => `=%${grade}%${centre}:${tolerance}${formatFeedback(say)}`),
    ];
  }
  return [
    '',
    ...response.options.map((option) => {
      const sign = option.right && !response.several ? '=' : `~%${gradeOption(option, response, exam.marking)}%`;
      return sign + formatHtml(writer.markup.inline(option.text)) + formatFeedback(option.say);
    }),
  ];
}

export const gift: Format = {
  title: 'GIFT',
  holds: { parts: false, figures: false, numbers: true, quiz: false },
  async write(job) {
    const writer = new HtmlWriter(job, { typesetter: texToMathJax });
    const blocks: string[] = [];
    for (const pool of job.pools) {
      blocks.push(`$CATEGORY: ${formatCategoryPath(job.exam.title, pool.name)}`);
      for await (const item of pool.items()) {
        const [question, solution] = writer.renderTexts(item);
        // A question with no answers between its braces is an essay.
        const answers = item.kind === 'essay' ? [] : listAnswerRows(item, writer, job);
        const rows = [...answers, `####[html]${escapeGift(solution.html)}`];
        const text = `::${escapeGift(item.name)}::[html]${escapeGift(question.html)}`;
        const tags = item.tags.map((tag) => ` [tag:${toMoodleTag(tag)}]`).join('');
        blocks.push(`// [id:${item.id}]${tags}\n${text}{${rows.join('\n')}\n}`);
      }
    }
    return { 'questions.gift': `${blocks.join('\n\n')}\n` };
  },
  steps: listImportSteps('GIFT format', 'questions.gift'),
  limits: ['GIFT holds no marks: every question comes in as worth 1.', ...IMPORT_LIMITS],
  essayAdvice:
    'GIFT has no place for a grader\'s notes, so an essay\'s model answer and scheme are its "General feedback". It cannot allow files either: for a sketch, edit the question and set "Allow attachments".',
};
