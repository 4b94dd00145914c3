// Writes one item of a Canvas quiz, in QTI 1.2.
import type { Band } from '../../../core/variant/band.js';
import { computeShortDigest, type Html, type HtmlWriter } from '../html.js';
import type { Essay, Item, ItemPart, Response } from '../item.js';
import { type Element, protectEntities } from '../xml.js';

const RESPONSE = { respident: 'response1' };

function addHtml(parent: Element, html: string): void {
  parent.ele('material').ele('mattext', { texttype: 'text/html' }).dat(html);
}

export function addMetadata(parent: Element, fields: Record<string, string | number>): void {
  const metadata = parent.ele('qtimetadata');
  for (const [fieldlabel, entry] of Object.entries(fields))
    metadata.ele({ qtimetadatafield: { fieldlabel, fieldentry: String(entry) } });
}

/**
 * Canvas rounds what is typed to four decimals. A pool's unit usually makes that harmless, but a step with `numbersIn`
 * cannot change its unit. So the band of a small answer is widened to hold whatever a right answer is rounded to.
 */
function allowForRounding({ min, max }: Band): Band {
  const isSmall = min * max > 0 && Math.max(Math.abs(min), Math.abs(max)) < 0.1;
  // An answer that rounds to nothing is not widened, because 0 would then be right.
  if (!isSmall || [min, max].some((end) => Number(end.toFixed(4)) === 0)) return { min, max };
  return { min: Math.min(min, Number(min.toFixed(4))), max: Math.max(max, Number(max.toFixed(4))) };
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
    const { min, max } = allowForRounding(response.accept);
    condition.ele('vargte', RESPONSE).txt(String(min));
    condition.ele('varlte', RESPONSE).txt(String(max));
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

function nameQuestionType(response?: Response): string {
  if (!response) return 'essay';
  if (response.kind === 'number') return 'numerical';
  return response.several ? 'multiple_answers' : 'multiple_choice';
}

export function addItem(
  group: Element,
  item: Item | Essay,
  [question, solution]: readonly [Html, Html],
  writer: HtmlWriter,
): void {
  const response = item.kind === 'essay' ? undefined : (item.parts[0] as ItemPart).response;
  const type = nameQuestionType(response);
  // Canvas replaces a question that has the same id, and reads meaning into words such as "all" inside one.
  const element = group.ele('item', {
    ident: `i${computeShortDigest(item.id + question.html + solution.html)}`,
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
  if (response) {
    addResponse(presentation, right.ele('conditionvar'), response, writer);
    right.ele('setvar', { action: 'Set', varname: 'SCORE' }).txt('100');
  } else {
    presentation
      .ele('response_str', { ident: 'response1', rcardinality: 'Single' })
      .ele('render_fib')
      .ele('response_label', { ident: 'answer1', rshuffle: 'No' });
    right.ele('conditionvar').ele('other');
  }
  addHtml(element.ele('itemfeedback', { ident: 'general_fb' }).ele('flow_mat'), solution.html);
}

/** Adds a page that carries no marks. It asks nothing, or only for a file. */
export function addPage(
  section: Element,
  ident: string,
  title: string,
  { html }: Html,
  type: 'text_only' | 'file_upload' = 'text_only',
): void {
  const element = section.ele('item', { ident, title: protectEntities(title) });
  addMetadata(element.ele('itemmetadata'), { question_type: `${type}_question`, points_possible: 0 });
  addHtml(element.ele('presentation'), html);
}
