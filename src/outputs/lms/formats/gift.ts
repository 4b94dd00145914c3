import type { Format, Job } from '../format.js';
import { HtmlWriter, texToMathJax } from '../html.js';
import type { Item, ItemPart } from '../pools.js';
import { ADD_TO_QUIZ, formatCategoryPath, gradeOption, MOODLE_LIMITS } from './moodle-rules.js';

/**
 * Escapes GIFT's signs, which would silently change a question's kind, and joins lines, as a blank one would end it.
 */
function escapeGift(text: string): string {
  return text.replace(/[\\{}=#~:]/g, '\\$&').replace(/\s*[\r\n]\s*/g, ' ');
}

function listAnswerRows({ parts }: Item, { markup }: HtmlWriter, { exam }: Job): string[] {
  const { response } = parts[0] as ItemPart;
  const formatHtml = (markdown: string): string => `[html]${escapeGift(markup.inline(markdown))}`;
  const formatFeedback = (say?: string): string => (say ? `#${formatHtml(say)}` : '');
  // A unit after the number would make it a wildcard, which any answer matches.
  if (response.kind === 'number') {
    const { accept, mistakes } = response;
    return [
      '#',
      `=${accept.centre}:${accept.tolerance}`,
      ...mistakes.map(({ centre, tolerance, say }) => `=%0%${centre}:${tolerance}${formatFeedback(say)}`),
    ];
  }
  return [
    '',
    ...response.options.map((option) => {
      const sign = option.right && !response.several ? '=' : `~%${gradeOption(option, response, exam.marking)}%`;
      return sign + formatHtml(option.text) + formatFeedback(option.say);
    }),
  ];
}

export const gift: Format = {
  title: 'GIFT',
  holds: { parts: false, figures: false, numbers: true },
  async write(job) {
    const writer = new HtmlWriter(job, { typesetter: texToMathJax });
    const blocks: string[] = [];
    for (const pool of job.pools) {
      blocks.push(`$CATEGORY: ${formatCategoryPath(job.exam.title, pool.name)}`);
      for await (const item of pool.items()) {
        const rows = [
          ...listAnswerRows(item, writer, job),
          `####[html]${escapeGift(writer.renderSolution(item).html)}`,
        ];
        const text = `::${escapeGift(item.name)}::[html]${escapeGift(writer.renderQuestion(item).html)}`;
        blocks.push(`// [id:${item.id}]\n${text}{${rows.join('\n')}\n}`);
      }
    }
    return { 'questions.gift': `${blocks.join('\n\n')}\n` };
  },
  steps: ['In Moodle\'s question bank choose Import, then "GIFT format", and upload questions.gift.', ...ADD_TO_QUIZ],
  limits: [
    'GIFT holds no marks: every question comes in as worth 1.',
    'A named mistake shows its feedback, and earns nothing.',
    ...MOODLE_LIMITS,
  ],
};
