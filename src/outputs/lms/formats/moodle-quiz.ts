// Exports a Moodle backup (.mbz), which restores as the finished quiz.
import { splitIntoRuns } from '../../../core/common/groups.js';
import type { Format, Job } from '../format.js';
import { renderFrontPage } from '../front-page.js';
import { computeShortDigest, type HtmlWriter } from '../html.js';
import { EMPTY_FILES, recordContents, toSeconds } from '../moodle/backup.js';
import { BackupBank } from '../moodle/backup-bank.js';
import { type QuizSection, type QuizSlot, recordQuizFiles } from '../moodle/backup-quiz.js';
import { buildMoodleQuestion, makeMoodleWriter } from '../moodle/question.js';
import { COMMA_LIMIT, ESSAY_ADVICE, MATHJAX_LIMIT, toMoodleName } from '../moodle/rules.js';
import { zipFiles } from '../xml.js';
import { formatDocument } from '../xml-record.js';

const FILE = 'moodle-quiz.mbz';
const NO_OPENING =
  "The quiz has no opening time, so students can start it as soon as it is restored. Export it with one (--opens), or set it at once under Timing in the quiz's Settings.";
const NO_CLOSING =
  "The quiz has no closing time, and students see no marks or solutions until it closes. Export it with one (--closes), or set it under Timing in the quiz's Settings.";

/** Puts every question in the bank, and returns the quiz's sections. */
async function fillBank(bank: BackupBank, writer: HtmlWriter, job: Job): Promise<QuizSection[]> {
  const sections: QuizSection[] = [];
  const front = renderFrontPage(job, writer);
  if (front)
    sections.push({ heading: front.title, shuffle: false, slots: [{ page: bank.addPage(front.title, front) }] });
  for (const [section, pools] of splitIntoRuns(job.pools, (pool) => pool.section)) {
    const heading = toMoodleName(section?.title ?? (front ? 'Questions' : ''));
    const slots: QuizSlot[] = [];
    if (section?.instructions) {
      const page = { page: bank.addPage(heading, writer.renderPage(section)) };
      // Moodle would shuffle the instructions in among the questions of their section.
      if (job.exam.shuffle) sections.push({ heading, shuffle: false, slots: [page] });
      else slots.push(page);
    }
    for (const pool of pools) {
      const category = bank.addCategory(pool.name);
      for await (const item of pool.items()) bank.addQuestion(category, item, buildMoodleQuestion(item, writer, job));
      slots.push({ category, marks: pool.marks });
    }
    sections.push({ heading, shuffle: job.exam.shuffle, slots });
  }
  return sections;
}

export const moodleQuiz: Format = {
  title: 'Moodle quiz',
  holds: { parts: true, figures: true, numbers: true, quiz: true },
  async write(job) {
    const { exam, timing } = job;
    const name = toMoodleName(exam.title);
    const made = toSeconds(new Date());
    const digest = computeShortDigest(JSON.stringify([name, job.codes, made]));
    const writer = makeMoodleWriter(job);
    const bank = new BackupBank(name, digest, made);
    const sections = await fillBank(bank, writer, job);
    const introHtml = writer.markup.block(exam.instructions ?? '');
    const records = {
      'moodle_backup.xml': recordContents(name, FILE, digest, made),
      ...recordQuizFiles({ name, introHtml, timing, sections, categories: bank.listCategoryIds(), made }),
      ...EMPTY_FILES,
    };
    const documents = Object.entries(records).map(([path, record]) => [path, formatDocument(record)]);
    return { [FILE]: zipFiles({ ...Object.fromEntries(documents), ...bank.listFiles() }) };
  },
  steps: [
    'In your course choose More, "Course reuse", then Restore.',
    `Drop ${FILE} on the box "Backup file", and press Restore, then Continue.`,
    'Select your course, and press Continue. Press Next twice, then "Perform restore".',
    'Most sites restore in the background, which takes a minute or two. The quiz then stands in the top section of the course. Try it with "Preview quiz".',
  ],
  limits: [
    'Restoring again adds a second quiz; it does not update the first.',
    'To let students see their marks sooner, change "Review options" in the quiz\'s Settings.',
    MATHJAX_LIMIT,
    COMMA_LIMIT,
  ],
  essayAdvice: ESSAY_ADVICE,
  listWarnings: ({ timing: { opens, closes } }) => [...(opens ? [] : [NO_OPENING]), ...(closes ? [] : [NO_CLOSING])],
};
