import { dropBinaryNoise } from '../../../core/quantities/numbers.js';
import { toSafeFileName } from '../../../course/papers/paper-labels.js';
import { htmlToText, texToEscapedText } from '../../html/plain-text.js';
import type { Files, Format } from '../format.js';
import { HtmlWriter } from '../html.js';
import type { Essay, Item, ItemPart } from '../item.js';

/** The most questions that Blackboard Ultra advises for one upload. */
const MOST_LINES = 250;
/** Blackboard leaves the edges out of a range, so the range is made this much wider than the band. */
const WIDENING = 1.001;

/** Converts HTML to plain text in which nothing looks like a tag, since Blackboard may or may not read it as HTML. */
const formatCell = (html: string): string => htmlToText(html).replace(/<(?=\S)/g, '< ');

function formatQuestionLine(item: Item | Essay, writer: HtmlWriter): string {
  if (item.kind === 'essay') return ['ESS', ...writer.renderTexts(item).map(({ html }) => formatCell(html))].join('\t');
  const { response } = item.parts[0] as ItemPart;
  const text = formatCell(writer.renderQuestion(item).html);
  if (response.kind === 'number') {
    const { centre, tolerance } = response.accept;
    return ['NUM', text, centre, dropBinaryNoise(tolerance * WIDENING)].join('\t');
  }
  const options = response.options.flatMap((option) => [
    formatCell(writer.markup.inline(option.text)),
    option.right ? 'correct' : 'incorrect',
  ]);
  return [response.several ? 'MA' : 'MC', text, ...options].join('\t');
}

export const blackboard: Format = {
  title: 'Blackboard',
  holds: { parts: false, figures: false, numbers: true, quiz: false },
  async write(job) {
    const writer = new HtmlWriter(job, { typesetter: texToEscapedText });
    const files: Files = {};
    for (const pool of job.pools) {
      const lines: string[] = [];
      for await (const item of pool.items()) lines.push(formatQuestionLine(item, writer));
      // Blackboard would reject a header, a byte-order mark or a blank line as a faulty question.
      for (let batch = 1; lines.length; batch++) {
        const suffix = batch > 1 ? `-${batch}` : '';
        files[`blackboard/${toSafeFileName(pool.name)}${suffix}.txt`] = lines.splice(0, MOST_LINES).join('\r\n');
      }
    }
    return files;
  },
  steps: [
    'In Blackboard Original, make a pool for each file in the blackboard folder, and choose Upload Questions. In your test, add a Random Block from each pool that shows one question.',
    'Blackboard Ultra uploads into a test, and not into a bank. So make a hidden test for each file, and in it choose "Upload questions from file". In your real test, add a question pool for each hidden test that shows one of its questions.',
    'Give each block or pool the marks listed below: the files hold none. Allow one attempt, and hide the answers until the test has closed.',
    'Check one question for its symbols, and that an answer a little off is accepted: the file gives the range as plus or minus a number.',
  ],
  limits: ['There is no feedback, and only an essay has a solution.', 'Maths is written as plain text.'],
  essayAdvice:
    "An essay's model answer and scheme are its example answer. The file cannot allow attachments, so check that a student can add a picture in the essay's editor, or collect sketches on paper.",
};
