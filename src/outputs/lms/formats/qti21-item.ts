import { fragment } from 'xmlbuilder2';
import type { Policy } from '../../../core/marking/policy.js';
import { dropBinaryNoise } from '../../../core/quantities/numbers.js';
import type { HtmlWriter, Picture } from '../html.js';
import type { Essay, Item, ItemHead, ItemPart, Range } from '../item.js';
import { computeOptionShare } from '../option-share.js';
import { createXmlRoot, type Element, formatXml, protectEntities } from '../xml.js';
import { dropControlCharacters } from '../xml-record.js';

export const QTI = 'http://www.imsglobal.org/xsd/imsqti_v2p1';

/**
 * Copies HTML into an element, without the styles that QTI 2.1 forbids. Where it has an empty `box` element, `fill`
 * makes the answer box.
 */
function addHtml(parent: Element, html: string, fill?: (container: Element, partIndex: number) => void): Element {
  const xhtml = html
    .replace(/<(table|t[dh]|ol) [^>]*>/g, '<$1>')
    .replace(/<(\/?)s>/g, '<$1span>')
    .replace(/<([bh]r)>/g, '<$1/>');
  const copyChildren = (from: Node, to: Element): void => {
    for (const node of from.childNodes) {
      if (node.nodeType === node.TEXT_NODE) to.txt(protectEntities(node.nodeValue ?? ''));
      const { localName, namespaceURI, attributes } = node as globalThis.Element;
      if (localName === 'box') {
        fill?.(to, Number(attributes[0]?.value));
      } else if (localName) {
        const copiedAttributes = [...attributes]
          .filter(({ name }) => !['xmlns', 'style'].includes(name))
          .map(({ name, value }) => [name, protectEntities(value)]);
        copyChildren(node, to.ele(namespaceURI ?? QTI, localName, Object.fromEntries(copiedAttributes)));
      }
    }
  };
  const parsed = fragment({ skipWhitespaceOnlyText: false }, `<div>${dropControlCharacters(xhtml)}</div>`);
  copyChildren(parsed.node.firstChild as unknown as Node, parent);
  return parent;
}

const responseId = (partIndex: number): string => `RESPONSE_${partIndex + 1}`;
/** Writes 1e-7 as 1.0e-7, because TAO's reader accepts only the second as a number. */
const formatValue = (text: string | number): string => String(text).replace(/^(-?\d)e/, '$1.0e');
const addBaseValue = (parent: Element, baseType: string, text: string | number): Element =>
  parent.ele('baseValue', { baseType }).txt(formatValue(text));

/**
 * Adds a test that the response is in the range. The tolerance is absolute, since a relative one refuses every negative
 * answer, and it is widened very slightly so that the ends of the range are accepted.
 */
function addRangeTest(parent: Element, partIndex: number, { centre, tolerance }: Range): void {
  const within = formatValue(dropBinaryNoise(tolerance * (1 + 1e-9)));
  const equal = parent.ele('equal', { toleranceMode: 'absolute', tolerance: `${within} ${within}` });
  equal.ele('variable', { identifier: responseId(partIndex) });
  addBaseValue(equal, 'float', centre);
}

function addToOutcome(parent: Element, identifier: string, operator: 'sum' | 'multiple'): Element {
  const expression = parent.ele('setOutcomeValue', { identifier }).ele(operator);
  expression.ele('variable', { identifier });
  return expression;
}

function declareResponse(root: Element, { response, marks }: ItemPart, partIndex: number, policy: Policy): void {
  const several = response.kind === 'choice' && response.several;
  const declaration = root.ele('responseDeclaration', {
    identifier: responseId(partIndex),
    cardinality: several ? 'multiple' : 'single',
    baseType: response.kind === 'number' ? 'float' : 'identifier',
  });
  const right =
    response.kind === 'number'
      ? [response.accept.centre]
      : response.options.filter((option) => option.right).map(({ letter }) => choiceId(partIndex, letter));
  declaration.ele('correctResponse').ele({ value: right.map(formatValue) });
  if (response.kind === 'number') return;
  const mapping = declaration.ele('mapping', { defaultValue: '0', ...(several ? { lowerBound: '0' } : {}) });
  for (const option of response.options) {
    const share = computeOptionShare(option, response, policy);
    mapping.ele('mapEntry', {
      mapKey: choiceId(partIndex, option.letter),
      mappedValue: String(dropBinaryNoise((option.right ? marks : -marks) * share) || 0),
    });
  }
}

const choiceId = (partIndex: number, letter: string): string => `CHOICE_${partIndex + 1}${letter}`;

/** Adds a part's scoring, and returns the id and the Markdown of each feedback that it can trigger. */
function addScoring(
  processing: Element,
  { response, marks }: ItemPart,
  partIndex: number,
  policy: Policy,
): [string, string][] {
  const condition = processing.ele('responseCondition');
  const right = condition.ele('responseIf');
  const identifier = responseId(partIndex);
  if (response.kind === 'number') {
    addRangeTest(right, partIndex, response.accept);
  } else {
    const match = right.ele('match');
    match.ele('variable', { identifier });
    match.ele('correct', { identifier });
  }
  addBaseValue(addToOutcome(right, 'SCORE', 'sum'), 'float', marks);

  if (response.kind === 'choice') {
    if (response.several && !policy.partialChoices) return [];
    const other = condition.ele('responseElseIf');
    other.ele('not').ele('isNull').ele('variable', { identifier });
    addToOutcome(other, 'SCORE', 'sum').ele('mapResponse', { identifier });
    return [];
  }
  return response.mistakes.map((mistake, mistakeIndex) => {
    const branch = condition.ele('responseElseIf');
    const id = `MISTAKE_${partIndex + 1}_${mistakeIndex + 1}`;
    addRangeTest(branch, partIndex, mistake);
    addBaseValue(addToOutcome(branch, 'SCORE', 'sum'), 'float', dropBinaryNoise(marks * policy.mistakes));
    addBaseValue(addToOutcome(branch, 'FEEDBACK', 'multiple'), 'identifier', id);
    return [id, mistake.say];
  });
}

function createItemRoot(item: ItemHead): Element {
  return createXmlRoot('assessmentItem', QTI, {
    identifier: item.id,
    title: protectEntities(item.name),
    adaptive: 'false',
    timeDependent: 'false',
  });
}

function declareOutcomes(root: Element, item: ItemHead): void {
  for (const [identifier, start] of Object.entries({ SCORE: 0, MAXSCORE: item.marks })) {
    const declaration = root.ele('outcomeDeclaration', {
      identifier,
      cardinality: 'single',
      baseType: 'float',
      normalMaximum: String(item.marks),
    });
    declaration.ele({ defaultValue: { value: String(start) } });
  }
  root.ele('outcomeDeclaration', { identifier: 'FEEDBACK', cardinality: 'multiple', baseType: 'identifier' });
}

function showSolution(processing: Element): void {
  addBaseValue(processing.ele('setOutcomeValue', { identifier: 'FEEDBACK' }).ele('multiple'), 'identifier', 'SOLUTION');
}

function addFeedback(root: Element, identifier: string, html: string): void {
  addHtml(root.ele('modalFeedback', { outcomeIdentifier: 'FEEDBACK', identifier, showHide: 'show' }), html);
}

interface ItemFile {
  readonly xml: string;
  readonly pictures: readonly Picture[];
}

/**
 * Writes an essay. Nothing sets its score, which is left to a person.
 * @param takesFile Whether the student may attach a file too.
 */
export function formatEssayXml(essay: Essay, writer: HtmlWriter, takesFile: boolean): ItemFile {
  const root = createItemRoot(essay);
  root.ele('responseDeclaration', { identifier: 'RESPONSE', cardinality: 'single', baseType: 'string' });
  if (takesFile) root.ele('responseDeclaration', { identifier: 'FILE', cardinality: 'single', baseType: 'file' });
  declareOutcomes(root, essay);
  const question = writer.renderEssay(essay, '<box at="0"/>');
  const solution = writer.renderModelAnswer(essay);
  const body = addHtml(root.ele('itemBody'), question.html, (container) => {
    container.ele('extendedTextInteraction', { responseIdentifier: 'RESPONSE', expectedLines: '15' });
    if (takesFile)
      container
        .ele('uploadInteraction', { responseIdentifier: 'FILE' })
        .ele('prompt')
        .txt('Attach your sketch, if you made one.');
  });
  addHtml(body.ele('rubricBlock', { view: 'scorer' }), solution.html);
  showSolution(root.ele('responseProcessing'));
  addFeedback(root, 'SOLUTION', solution.html);
  return { xml: formatXml(root, false), pictures: [...question.pictures, ...solution.pictures] };
}

export function formatItemXml(item: Item, writer: HtmlWriter, policy: Policy): ItemFile {
  const root = createItemRoot(item);
  for (const [partIndex, part] of item.parts.entries()) declareResponse(root, part, partIndex, policy);
  declareOutcomes(root, item);

  const question = writer.renderQuestion(item, (_, partIndex) => `<box at="${partIndex}"/>`);
  const solution = writer.renderSolution(item);
  addHtml(root.ele('itemBody'), question.html, (container, partIndex) => {
    const { response } = item.parts[partIndex] as ItemPart;
    const responseIdentifier = responseId(partIndex);
    if (response.kind === 'number') container.ele('textEntryInteraction', { responseIdentifier, expectedLength: '10' });
    else {
      const list = container.ele('choiceInteraction', {
        responseIdentifier,
        shuffle: 'false',
        maxChoices: response.several ? '0' : '1',
      });
      for (const { letter, text } of response.options)
        addHtml(list.ele('simpleChoice', { identifier: choiceId(partIndex, letter) }), writer.markup.inline(text));
    }
  });

  const processing = root.ele('responseProcessing');
  addBaseValue(processing.ele('setOutcomeValue', { identifier: 'SCORE' }), 'float', 0);
  showSolution(processing);
  const feedback = item.parts
    .flatMap((part, partIndex) => addScoring(processing, part, partIndex, policy))
    .map(([id, say]) => [id, `<p>${writer.renderFeedback(say)}</p>`]);
  for (const [identifier = '', html = ''] of [...feedback, ['SOLUTION', solution.html]])
    addFeedback(root, identifier, html);
  return { xml: formatXml(root, false), pictures: [...question.pictures, ...solution.pictures] };
}
