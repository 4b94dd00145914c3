import { toSafeFileName } from '../../../course/papers/paper-labels.js';
import { writeCsv } from '../../../io/tables/write-csv.js';
import { texToSimpleHtml } from '../../html/plain-text.js';
import type { Files, Format, Job } from '../format.js';
import { HtmlWriter } from '../html.js';
import type { Essay, Item, ItemPart } from '../item.js';

type Row = (string | number)[];

function listHeadRows(type: string, { id, name, marks }: Item | Essay, html: string): Row[] {
  return [
    ['NewQuestion', type],
    ['ID', id],
    ['Title', name],
    ['QuestionText', html, 'HTML'],
    ['Points', marks],
  ];
}

function listQuestionRows(item: Item | Essay, writer: HtmlWriter, { exam }: Job): Row[] {
  const [question, solution] = writer.renderTexts(item);
  const ending = [['Feedback', solution.html, 'HTML'], []];
  if (item.kind === 'essay')
    return [...listHeadRows('WR', item, question.html), ['AnswerKey', solution.html, 'HTML'], ...ending];
  const { response } = item.parts[0] as ItemPart;
  if (response.kind !== 'choice') throw new Error('Brightspace is given choice questions only.');
  // A cell that starts with a tag is never taken for a formula, and so needs no guarding apostrophe.
  const toHtmlCells = (markdown = ''): Row =>
    markdown ? [`<span>${writer.markup.inline(markdown)}</span>`, 'HTML'] : ['', ''];
  const rightWeight = response.several ? 1 : 100;
  return [
    ...listHeadRows(response.several ? 'MS' : 'MC', item, question.html),
    ...(response.several ? [['Scoring', exam.marking.partialChoices ? 'RightMinusWrong' : 'AllOrNothing']] : []),
    ...response.options.map(({ text, right, say }) => [
      'Option',
      right ? rightWeight : 0,
      ...toHtmlCells(text),
      ...toHtmlCells(say),
    ]),
    ...ending,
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
  essayAdvice:
    'An essay is a Written Response question, with the model answer and scheme as its answer key. The file cannot allow attachments: for a sketch, edit the question and let learners insert images.',
};
