import { fragment } from 'xmlbuilder2';
import type { Policy } from '../../../core/marking/policy.js';
import { dropBinaryNoise } from '../../../core/quantities/numbers.js';
import type { HtmlWriter, Picture } from '../html.js';
import { computeOptionShare } from '../option-share.js';
import type { Item, ItemPart, Range } from '../pools.js';
import { createXmlRoot, dropControlCharacters, type Element, formatXml, protectEntities } from '../xml.js';

export const QTI = 'http://www.imsglobal.org/xsd/imsqti_v2p1';

/** Copies HTML into an element. Where it has an empty `box` element, `fill` makes the answer box. */
function addHtml(parent: Element, html: string, fill?: (place: Element, at: number) => void): Element {
  const xhtml = html
    .replace(/<(t[dh]|ol) [^>]*>/g, '<$1>')
    .replace(/<(\/?)s>/g, '<$1span>')
    .replace(/<([bh]r)>/g, '<$1/>');
  const copy = (from: Node, to: Element): void => {
    for (const node of from.childNodes) {
      if (node.nodeType === node.TEXT_NODE) to.txt(protectEntities(node.nodeValue ?? ''));
      const { localName, namespaceURI, attributes } = node as globalThis.Element;
      if (localName === 'box') fill?.(to, Number(attributes[0]?.value));
      else if (localName)
        copy(
          node,
          to.ele(
            namespaceURI ?? QTI,
            localName,
            Object.fromEntries(
              [...attributes]
                .filter(({ name }) => name !== 'xmlns')
                .map(({ name, value }) => [name, protectEntities(value)]),
            ),
          ),
        );
    }
  };
  copy(
    fragment({ skipWhitespaceOnlyText: false }, `<div>${dropControlCharacters(xhtml)}</div>`).node
      .firstChild as unknown as Node,
    parent,
  );
  return parent;
}

const responseId = (at: number): string => `RESPONSE_${at + 1}`;
/** TAO's reader takes 1.0e-7 for a number, but not 1e-7. */
const written = (text: string | number): string => String(text).replace(/^(-?\d)e/, '$1.0e');
const value = (parent: Element, baseType: string, text: string | number): Element =>
  parent.ele('baseValue', { baseType }).txt(written(text));

/** Absolute, since a relative tolerance refuses every negative answer. The hair's breadth keeps the edges inside. */
function addNear(parent: Element, at: number, { centre, tolerance }: Range): void {
  const within = written(dropBinaryNoise(tolerance * (1 + 1e-9)));
  const equal = parent.ele('equal', { toleranceMode: 'absolute', tolerance: `${within} ${within}` });
  equal.ele('variable', { identifier: responseId(at) });
  value(equal, 'float', centre);
}

function addTo(parent: Element, identifier: string, operator: 'sum' | 'multiple'): Element {
  const expression = parent.ele('setOutcomeValue', { identifier }).ele(operator);
  expression.ele('variable', { identifier });
  return expression;
}

function declareResponse(root: Element, { response, marks }: ItemPart, at: number, policy: Policy): void {
  const several = response.kind === 'choice' && response.several;
  const declaration = root.ele('responseDeclaration', {
    identifier: responseId(at),
    cardinality: several ? 'multiple' : 'single',
    baseType: response.kind === 'number' ? 'float' : 'identifier',
  });
  const right =
    response.kind === 'number'
      ? [response.accept.centre]
      : response.options.filter((option) => option.right).map(({ letter }) => choiceId(at, letter));
  declaration.ele('correctResponse').ele({ value: right.map(written) });
  if (response.kind === 'number') return;
  const mapping = declaration.ele('mapping', { defaultValue: '0', ...(several ? { lowerBound: '0' } : {}) });
  for (const option of response.options) {
    const share = computeOptionShare(option, response.options, several, policy);
    mapping.ele('mapEntry', {
      mapKey: choiceId(at, option.letter),
      mappedValue: String(dropBinaryNoise((option.right ? marks : -marks) * share) || 0),
    });
  }
}

const choiceId = (at: number, letter: string): string => `CHOICE_${at + 1}${letter}`;

/** Adds a part's scoring, and returns the feedback that it can set off: id and Markdown. */
function addScoring(
  processing: Element,
  { response, marks }: ItemPart,
  at: number,
  policy: Policy,
): [string, string][] {
  const condition = processing.ele('responseCondition');
  const right = condition.ele('responseIf');
  if (response.kind === 'number') addNear(right, at, response.accept);
  else
    right
      .ele('match')
      .ele('variable', { identifier: responseId(at) })
      .up()
      .ele('correct', { identifier: responseId(at) });
  value(addTo(right, 'SCORE', 'sum'), 'float', marks);

  if (response.kind === 'choice') {
    if (response.several && !policy.partialChoices) return [];
    const other = condition.ele('responseElseIf');
    other
      .ele('not')
      .ele('isNull')
      .ele('variable', { identifier: responseId(at) });
    addTo(other, 'SCORE', 'sum').ele('mapResponse', { identifier: responseId(at) });
    return [];
  }
  return response.mistakes.map((mistake, place) => {
    const [branch, id] = [condition.ele('responseElseIf'), `MISTAKE_${at + 1}_${place + 1}`];
    addNear(branch, at, mistake);
    value(addTo(branch, 'FEEDBACK', 'multiple'), 'identifier', id);
    return [id, mistake.say];
  });
}

export function formatItemXml(item: Item, writer: HtmlWriter, policy: Policy): { xml: string; pictures: Picture[] } {
  const root = createXmlRoot('assessmentItem', QTI, {
    identifier: item.id,
    title: protectEntities(item.name),
    adaptive: 'false',
    timeDependent: 'false',
  });
  for (const [at, part] of item.parts.entries()) declareResponse(root, part, at, policy);
  for (const [identifier, start] of [
    ['SCORE', 0],
    ['MAXSCORE', item.marks],
  ] as const)
    root
      .ele('outcomeDeclaration', {
        identifier,
        cardinality: 'single',
        baseType: 'float',
        normalMaximum: String(item.marks),
      })
      .ele({ defaultValue: { value: String(start) } });
  root.ele('outcomeDeclaration', { identifier: 'FEEDBACK', cardinality: 'multiple', baseType: 'identifier' });

  const [question, solution] = [writer.question(item, (_, at) => `<box at="${at}"/>`), writer.solution(item)];
  addHtml(root.ele('itemBody'), question.html, (place, at) => {
    const { response } = item.parts[at] as ItemPart;
    const responseIdentifier = responseId(at);
    if (response.kind === 'number') place.ele('textEntryInteraction', { responseIdentifier, expectedLength: '10' });
    else {
      const list = place.ele('choiceInteraction', {
        responseIdentifier,
        shuffle: 'false',
        maxChoices: response.several ? '0' : '1',
      });
      for (const { letter, text } of response.options)
        addHtml(list.ele('simpleChoice', { identifier: choiceId(at, letter) }), writer.markup.inline(text));
    }
  });

  const processing = root.ele('responseProcessing');
  value(processing.ele('setOutcomeValue', { identifier: 'SCORE' }), 'float', 0);
  value(processing.ele('setOutcomeValue', { identifier: 'FEEDBACK' }).ele('multiple'), 'identifier', 'SOLUTION');
  const feedback = item.parts
    .flatMap((part, at) => addScoring(processing, part, at, policy))
    .map(([id, say]) => [id, writer.markup.block(say)]);
  for (const [identifier, html = ''] of [...feedback, ['SOLUTION', solution.html]])
    addHtml(root.ele('modalFeedback', { outcomeIdentifier: 'FEEDBACK', identifier, showHide: 'show' }), html);
  return { xml: formatXml(root, false), pictures: [...question.pictures, ...solution.pictures] };
}
