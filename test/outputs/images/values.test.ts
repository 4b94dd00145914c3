import { expect, test } from 'vitest';
import { practice } from '../../../src/commands/practice/practice.js';
import { composeQuestion } from '../../../src/core/variant/question.js';
import { makeMarkup } from '../../../src/outputs/html/markup.js';
import { renderFigure } from '../../../src/outputs/html/views.js';
import { folderWith } from '../../support/folders.js';
import { fromUri, picturedTank, readLabels } from '../../support/pictures.js';
import { problemFrom, variantsOf } from '../../support/problems.js';
import { examOf, exported } from '../lms/exported.js';

const filesWith = (words, more = '') => ({
  'exam.yaml': examOf(['mine.yaml'], `edition: 2\n${more}`),
  'mine.yaml': picturedTank(`<text>${words}</text>`),
});

test("a picture's values have the course's decimal comma, on a page and in an export", async () => {
  const files = filesWith('{{g}}', 'conventions: { decimal: comma }');
  const { figure } = composeQuestion(variantsOf(problemFrom(files['mine.yaml']), 1)[0]);
  expect(readLabels(fromUri(/src="([^"]*)/.exec(renderFigure(figure, makeMarkup('comma')))[1]))).toEqual(['9,81 m/s²']);
  const { written } = await exported('moodle', files);
  const [, data] = /<file [^>]*><!.CDATA.([^\]]*)/.exec(String(written['moodle.xml']));
  expect(readLabels(fromUri(`,${data}`))).toEqual(['9,81 m/s²']);
});

test('a fault in a picture stops the practice page from being written, so no student meets it', async () => {
  const folder = folderWith(filesWith('{{depth}}'));
  await expect(practice(folder.path('exam.yaml'), { out: folder.path('out') })).rejects.toThrow('label {{depth}}');
});

test('in edition 1, an unused given that only the picture has stays out of the key, as it was released', () => {
  const text = picturedTank('<text>{{L}}</text>', [['\ngiven:', '\ngiven:\n  L: { pick: [2, 3], unit: m }']]);
  const listPrinted = (edition) => problemFrom(text, 'darcy', edition).printed.map(({ symbol }) => symbol);
  expect(listPrinted(1)).toEqual(['h', 'd']);
  expect(listPrinted(2)).toEqual(['L', 'h', 'd']);
});
