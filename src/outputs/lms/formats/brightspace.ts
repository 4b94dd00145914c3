import { toSafeFileName } from '../../../course/papers/paper-labels.js';
import { writeCsv } from '../../../io/tables/write-csv.js';
import { texToSimpleHtml } from '../../html/plain-text.js';
import type { Files, Format, Job } from '../format.js';
import { HtmlWriter } from '../html.js';
import type { Item, ItemPart } from '../pools.js';

type Row = (string | number)[];

function listQuestionRows(item: Item, writer: HtmlWriter, { exam }: Job): Row[] {
  const { response } = item.parts[0] as ItemPart;
  if (response.kind !== 'choice') throw new Error('Brightspace is given choice questions only.');
  // A cell that starts with a tag is never taken for a formula, and so needs no guarding apostrophe.
  const toHtmlCells = (markdown = ''): Row =>
    markdown ? [`<span>${writer.markup.inline(markdown)}</span>`, 'HTML'] : ['', ''];
  const rightWeight = response.several ? 1 : 100;
  return [
    ['NewQuestion', response.several ? 'MS' : 'MC'],
    ['ID', item.id],
    ['Title', item.name],
    ['QuestionText', writer.renderQuestion(item).html, 'HTML'],
    ['Points', item.marks],
    ...(response.several ? [['Scoring', exam.marking.partialChoices ? 'RightMinusWrong' : 'AllOrNothing']] : []),
    ...response.options.map(({ text, right, say }) => [
      'Option',
      right ? rightWeight : 0,
      ...toHtmlCells(text),
      ...toHtmlCells(say),
    ]),
    ['Feedback', writer.renderSolution(item).html, 'HTML'],
    [],
  ];
}

export const brightspace: Format = {
  title: 'Brightspace',
  holds: { parts: false, figures: false, numbers: false, quiz: false },
  async write(job) {
    const writer = new HtmlWriter(job, { typesetter: texToSimpleHtml });
    const files: Files = {};
    for (const pool of job.pools) {
      const rows: Row[] = [];
      for await (const item of pool.items()) rows.push(...listQuestionRows(item, writer, job));
      files[`brightspace/${toSafeFileName(pool.name)}.csv`] = writeCsv(rows);
    }
    return files;
  },
  steps: [
    'In the Question Library, make a section for each file in the brightspace folder. In it choose Import, then Upload a File.',
    'In your quiz, add a Question Pool for each section that draws one question, with the marks listed below.',
    'Allow one attempt, and show no answers until the quiz has closed.',
  ],
  limits: ['Maths is written as plain text.', 'Brightspace marks questions with several true options by its own rule.'],
};
