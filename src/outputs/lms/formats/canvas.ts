// Exports a quiz in QTI 1.2, as Canvas reads it.
import { splitIntoRuns } from '../../../core/common/groups.js';
import { addMarks } from '../../../course/exam/marks.js';
import { renderPng } from '../../images/png.js';
import type { Files, Format, Job } from '../format.js';
import { renderFrontPage } from '../front-page.js';
import { computeShortDigest, type Html, HtmlWriter, texToMathJax } from '../html.js';
import { createXmlRoot, type Element, formatManifest, formatXml, protectEntities, zipFiles } from '../xml.js';
import { formatDocument } from '../xml-record.js';
import { addItem, addMetadata, addPage } from './canvas-item.js';

/**
 * The quiz's id while it is written, which is then replaced by a digest of the whole quiz. If a changed quiz came in
 * under its old id, Canvas would keep the old items beside the new.
 */
const DRAFT_ID = 'draft';

/** An essay in Canvas takes no attachment, so a question of no marks follows one that asks for a drawing. */
const UPLOAD = {
  instructions: 'If you made a sketch for the question before this, attach it here. It is marked with that question.',
};

/** Returns a picture's path in the zip. SVG becomes PNG, as Canvas strips inline SVG and may refuse it as a file. */
const toImagePath = (name: string): string => `images/${name.replace(/\.svg$/, '.png')}`;

/** Adds the pages and the groups of the quiz, and returns their pictures. */
async function addContents(parent: Element, writer: HtmlWriter, job: Job): Promise<Files> {
  const images: Files = {};
  async function keepPictures(...texts: readonly Html[]): Promise<void> {
    for (const { name, bytes } of texts.flatMap(({ pictures }) => pictures))
      images[toImagePath(name)] ??= name.endsWith('.svg') ? await renderPng(bytes) : bytes;
  }
  let count = 0;
  const takeId = (): string => `${DRAFT_ID}_${++count}`;

  const front = renderFrontPage(job, writer);
  if (front) {
    addPage(parent, takeId(), front.title, front);
    await keepPictures(front);
  }
  for (const [section, pools] of splitIntoRuns(job.pools, (pool) => pool.section)) {
    if (section) addPage(parent, takeId(), section.title, writer.renderPage(section));
    for (const pool of pools) {
      const group = parent.ele('section', { ident: takeId(), title: protectEntities(pool.name) });
      const selection = { selection_number: '1', selection_extension: { points_per_item: String(pool.marks) } };
      group.ele({ selection_ordering: { selection } });
      for await (const item of pool.items()) {
        const texts = writer.renderTexts(item);
        addItem(group, item, texts, writer);
        await keepPictures(...texts);
      }
      if (pool.hasDrawing) addPage(parent, takeId(), `File for ${pool.name}`, writer.renderPage(UPLOAD), 'file_upload');
    }
  }
  return images;
}

/**
 * Returns the settings that Canvas reads from beside the quiz. Students may not see their responses, because the worked
 * solution is shown with them.
 */
function formatSettings(id: string, { exam, pools, timing }: Job, writer: HtmlWriter): string {
  const quiz = {
    '@identifier': id,
    '@xmlns': 'http://canvas.instructure.com/xsd/cccv1p0',
    title: exam.title,
    description: writer.markup.block(exam.instructions ?? ''),
    unlock_at: timing.opens?.toISOString(),
    due_at: timing.closes?.toISOString(),
    lock_at: timing.closes?.toISOString(),
    shuffle_answers: false,
    scoring_policy: 'keep_highest',
    hide_results: 'always',
    quiz_type: 'assignment',
    points_possible: addMarks(pools.map(({ marks }) => marks)),
    show_correct_answers: false,
    time_limit: timing.minutes,
    allowed_attempts: 1,
    available: false,
  };
  return formatDocument({ quiz });
}

export const canvas: Format = {
  title: 'Canvas (QTI 1.2)',
  holds: { parts: false, figures: true, numbers: true, quiz: true },
  async write(job) {
    const writer = new HtmlWriter(job, {
      typesetter: texToMathJax,
      source: (name) => `$IMS-CC-FILEBASE$/${toImagePath(name)}`,
    });
    const root = createXmlRoot('questestinterop', 'http://www.imsglobal.org/xsd/ims_qtiasiv1p2');
    const assessment = root.ele('assessment', { ident: DRAFT_ID, title: protectEntities(job.exam.title) });
    const { minutes } = job.timing;
    addMetadata(assessment, { cc_maxattempts: 1, ...(minutes ? { qmd_timelimit: minutes } : {}) });
    const images = await addContents(assessment.ele('section', { ident: 'root_section' }), writer, job);

    const draft = formatXml(root);
    const id = `a${computeShortDigest(draft)}`;
    const quiz = `${id}/${id}.xml`;
    const settings = `${id}/assessment_meta.xml`;
    const resources = [
      { id, type: 'imsqti_xmlv1p2', files: [quiz], needs: [`s${id}`] },
      { id: `s${id}`, type: 'associatedcontent/imscc_xmlv1p1/learning-application-resource', files: [settings] },
      ...Object.keys(images).map((path) => ({ id: `f${computeShortDigest(path)}`, type: 'webcontent', files: [path] })),
    ];
    return {
      'canvas.zip': zipFiles({
        'imsmanifest.xml': formatManifest(`m${id}`, resources),
        [quiz]: draft.replaceAll(` ident="${DRAFT_ID}`, ` ident="${id}`),
        [settings]: formatSettings(id, job, writer),
        ...images,
      }),
    };
  },
  steps: [
    'In your course choose Settings, Import Course Content, then "QTI .zip file", and upload canvas.zip.',
    'It arrives as one unpublished quiz, with a group for each pool that picks one variant. Preview it, and check that the figures show.',
    'Check its dates and its one attempt, and publish it. If you import it as a New Quiz, also check that it hides the results.',
    'When everyone has sat it, edit it and tick "Let Students See Their Quiz Responses" and "Let Students See The Correct Answers". That shows the worked solutions.',
  ],
  limits: [
    'Named mistakes are left out: Canvas would give each of them full marks.',
    'Canvas marks questions with several true options by its own rule.',
    'A changed export arrives as a new quiz, even with "Overwrite assessment content with matching IDs". Delete the old one.',
  ],
  essayAdvice:
    "Use SpeedGrader. The model answer and its scheme are the question's general comment. An essay that asks for a sketch is followed by a file upload question of no marks.",
  listWarnings: ({ exam }) => (exam.shuffle ? ['Canvas asks the questions in their written order.'] : []),
};
