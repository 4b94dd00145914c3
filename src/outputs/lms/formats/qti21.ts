import temml from 'temml';
import type { Typesetter } from '../../html/markup.js';
import type { Files, Format, Job } from '../format.js';
import { computeShortDigest, HtmlWriter } from '../html.js';
import { createXmlRoot, formatManifest, formatXml, protectEntities, type Resource, zipFiles } from '../xml.js';
import { formatEssayXml, formatItemXml, QTI } from './qti21-item.js';

/** Typesets TeX as the MathML 2 that QTI 2.1 takes, which lacks the styles and some attributes that Temml writes. */
const texToMathMl2: Typesetter = (tex, displayMode) =>
  temml
    .renderToString(tex, { displayMode, xml: true, throwOnError: true, wrap: 'none' })
    .replace(/ (style|class)="[^"]*"|(?<=<mpadded) lspace="0"/g, '')
    .replace(/(<(?!mstyle\b)\w+[^<>]*?) scriptlevel="[^"]*"/g, '$1');

/**
 * Writes the test, which selects one item from each pool.
 * @param itemIdsByPool The ids of each pool's items.
 */
function formatTestXml(id: string, { exam, pools }: Job, itemIdsByPool: readonly (readonly string[])[]): string {
  const root = createXmlRoot('assessmentTest', QTI, { identifier: id, title: protectEntities(exam.title) });
  root.ele('outcomeDeclaration', { identifier: 'SCORE', cardinality: 'single', baseType: 'float' });
  const part = root.ele('testPart', {
    identifier: 'part',
    navigationMode: 'nonlinear',
    submissionMode: 'simultaneous',
  });
  for (const [index, { name }] of pools.entries()) {
    const section = part.ele('assessmentSection', {
      identifier: `pool-${index + 1}`,
      title: protectEntities(name),
      visible: 'false',
    });
    section.ele('selection', { select: '1' });
    for (const identifier of itemIdsByPool[index] ?? [])
      section.ele('assessmentItemRef', { identifier, href: `${identifier}.xml` });
  }
  root
    .ele('outcomeProcessing')
    .ele('setOutcomeValue', { identifier: 'SCORE' })
    .ele('sum')
    .ele('testVariables', { variableIdentifier: 'SCORE' });
  return formatXml(root);
}

export const qti21: Format = {
  title: 'QTI 2.1',
  holds: { parts: true, figures: true, numbers: true, quiz: false },
  async write(job) {
    const writer = new HtmlWriter(job, { typesetter: texToMathMl2, source: (name) => `images/${name}` });
    const files: Files = {};
    const items: Resource[] = [];
    const itemIdsByPool: string[][] = [];
    for (const pool of job.pools) {
      const first = items.length;
      for await (const item of pool.items()) {
        const { xml, pictures } =
          item.kind === 'essay'
            ? formatEssayXml(item, writer, pool.hasDrawing)
            : formatItemXml(item, writer, job.exam.marking);
        const own: Files = { [`${item.id}.xml`]: xml };
        for (const { name, bytes } of pictures) own[`images/${name}`] = bytes;
        Object.assign(files, own);
        items.push({ id: item.id, type: 'imsqti_item_xmlv2p1', files: Object.keys(own) });
      }
      itemIdsByPool.push(items.slice(first).map(({ id }) => id));
    }
    const id = `test-${computeShortDigest(job.exam.title + items.map((item) => item.id))}`;
    const test = { id, type: 'imsqti_test_xmlv2p1', files: ['test.xml'], needs: items.map((item) => item.id) };
    const contents = formatManifest(`manifest-${id}`, [test, ...items], { name: 'QTIv2.1 Package', version: '1.0.0' });
    return {
      'qti21.zip': zipFiles({
        'imsmanifest.xml': contents,
        'test.xml': formatTestXml(id, job, itemIdsByPool),
        ...files,
      }),
    };
  },
  steps: [
    'Import qti21.zip as a test package. The test selects one item from each pool.',
    "Check when your system shows an item's feedback: it holds the worked solution.",
  ],
  limits: [
    'Do not use it for Canvas, which would compare the numbers as text, or for Moodle, which does not import QTI.',
  ],
  essayAdvice:
    "An essay's model answer and scheme are a rubric for the scorer. Preview one as a student, to check that your system hides it. An essay that asks for a sketch also takes a file.",
};
