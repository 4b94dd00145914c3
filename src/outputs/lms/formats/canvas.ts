// Exports QTI 1.2, as Canvas reads it.
import type { Files, Format } from '../format.js';
import { computeShortDigest, type Html, HtmlWriter, texToMathJax } from '../html.js';
import { renderPng } from '../png.js';
import type { Item, ItemPart, Response } from '../pools.js';
import { createXmlRoot, type Element, formatManifest, formatXml, protectEntities, zipFiles } from '../xml.js';

const RESPONSE = { respident: 'response1' };
/** Returns a picture's path in the zip. SVG becomes PNG, as Canvas strips inline SVG and may refuse it as a file. */
const toImagePath = (name: string): string => `images/${name.replace(/\.svg$/, '.png')}`;

function addHtml(parent: Element, html: string): void {
  parent.ele('material').ele('mattext', { texttype: 'text/html' }).dat(html);
}

function addMetadata(parent: Element, fields: Record<string, string | number>): void {
  const metadata = parent.ele('qtimetadata');
  for (const [fieldlabel, entry] of Object.entries(fields))
    metadata.ele({ qtimetadatafield: { fieldlabel, fieldentry: String(entry) } });
}

/**
 * Adds the response with only one condition, because Canvas treats every numeric condition as a right answer, whatever
 * score it sets.
 */
function addResponse(presentation: Element, condition: Element, response: Response, { markup }: HtmlWriter): void {
  if (response.kind === 'number') {
    presentation
      .ele('response_str', { ident: 'response1', rcardinality: 'Single' })
      .ele('render_fib', { fibtype: 'Decimal' })
      .ele('response_label', { ident: 'answer1' });
    condition.ele('vargte', RESPONSE).txt(String(response.accept.min));
    condition.ele('varlte', RESPONSE).txt(String(response.accept.max));
    return;
  }
  const list = presentation
    .ele('response_lid', { ident: 'response1', rcardinality: response.several ? 'Multiple' : 'Single' })
    .ele('render_choice');
  const all = response.several ? condition.ele('and') : condition;
  for (const [index, { text, right }] of response.options.entries()) {
    const ident = String(1001 + index);
    addHtml(list.ele('response_label', { ident }), markup.inline(text));
    if (right) all.ele('varequal', RESPONSE).txt(ident);
    else if (response.several) all.ele('not').ele('varequal', RESPONSE).txt(ident);
  }
}

function nameQuestionType(response: Response): string {
  if (response.kind === 'number') return 'numerical';
  return response.several ? 'multiple_answers' : 'multiple_choice';
}

function addItem(group: Element, item: Item, [question, solution]: readonly [Html, Html], writer: HtmlWriter): void {
  const { response } = item.parts[0] as ItemPart;
  const type = nameQuestionType(response);
  // Canvas replaces a question that has the same id, and reads meaning into words such as "all" inside one.
  const element = group.ele('item', {
    ident: `i${computeShortDigest(item.id + question.html)}`,
    title: protectEntities(item.name),
  });
  addMetadata(element.ele('itemmetadata'), { question_type: `${type}_question`, points_possible: item.marks });
  const presentation = element.ele('presentation');
  addHtml(presentation, question.html);

  const processing = element.ele('resprocessing');
  processing.ele('outcomes').ele('decvar', { maxvalue: '100', minvalue: '0', varname: 'SCORE', vartype: 'Decimal' });
  const always = processing.ele('respcondition', { continue: 'Yes' });
  always.ele('conditionvar').ele('other');
  always.ele('displayfeedback', { feedbacktype: 'Response', linkrefid: 'general_fb' });
  const right = processing.ele('respcondition', { continue: 'No' });
  addResponse(presentation, right.ele('conditionvar'), response, writer);
  right.ele('setvar', { action: 'Set', varname: 'SCORE' }).txt('100');
  addHtml(element.ele('itemfeedback', { ident: 'general_fb' }).ele('flow_mat'), solution.html);
}

export const canvas: Format = {
  title: 'Canvas (QTI 1.2)',
  holds: { parts: false, figures: true, numbers: true },
  async write(job) {
    const writer = new HtmlWriter(job, {
      typesetter: texToMathJax,
      source: (name) => `$IMS-CC-FILEBASE$/${toImagePath(name)}`,
    });
    const id = `a${computeShortDigest(job.exam.title + job.pools.map(({ name }) => name) + job.codes)}`;
    const root = createXmlRoot('questestinterop', 'http://www.imsglobal.org/xsd/ims_qtiasiv1p2');
    const assessment = root.ele('assessment', { ident: id, title: protectEntities(job.exam.title) });
    addMetadata(assessment, { cc_maxattempts: 1 });
    const section = assessment.ele('section', { ident: 'root_section' });
    const images: Files = {};
    for (const [index, pool] of job.pools.entries()) {
      const group = section.ele('section', { ident: `${id}_${index + 1}`, title: protectEntities(pool.name) });
      const selection = { selection_number: '1', selection_extension: { points_per_item: String(pool.marks) } };
      group.ele({ selection_ordering: { selection } });
      for await (const item of pool.items()) {
        const texts = [writer.renderQuestion(item), writer.renderSolution(item)] as const;
        addItem(group, item, texts, writer);
        for (const { name, bytes } of texts.flatMap(({ pictures }) => pictures))
          images[toImagePath(name)] ??= name.endsWith('.svg') ? await renderPng(bytes) : bytes;
      }
    }
    const resources = [
      { id, type: 'imsqti_xmlv1p2', files: [`${id}/${id}.xml`] },
      ...Object.keys(images).map((path) => ({ id: `f${computeShortDigest(path)}`, type: 'webcontent', files: [path] })),
    ];
    return {
      'canvas.zip': zipFiles({
        'imsmanifest.xml': formatManifest(`m${id}`, resources),
        [`${id}/${id}.xml`]: formatXml(root),
        ...images,
      }),
    };
  },
  steps: [
    'In your course choose Settings, Import Course Content, then "QTI .zip file", and upload canvas.zip.',
    'It arrives as one quiz, with a group for each pool that picks one variant. Set its dates and publish it.',
    'Check in Student View that the figures show.',
  ],
  limits: [
    'Named mistakes are left out: Canvas would give each of them full marks.',
    'Canvas marks questions with several true options by its own rule.',
  ],
};
