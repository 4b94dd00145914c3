import { existsSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { Document, Packer, Paragraph } from 'docx';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { readExam } from '../../../src/course/exam/exam.js';
import { drawPapers } from '../../../src/course/papers/papers.js';
import { build, list, rekey } from '../../../src/index.js';
import { makeMarkup, texToMathML } from '../../../src/outputs/html/markup.js';
import { prepareComposer } from '../../../src/outputs/page/compose.js';
import { WordWriter } from '../../../src/outputs/word/document.js';
import { EquationWriter } from '../../../src/outputs/word/equations.js';
import { prepareTex } from '../../../src/outputs/word/prepare-tex.js';
import { folderWith } from '../../support/folders.js';
import { keepDistinctShapes, viewWithoutFigure } from '../../support/formulas.js';
import { REAL_PAPER } from '../../support/real-paper.js';

afterEach(() => vi.unstubAllEnvs());

function readWord(bytes) {
  const files = unzipSync(bytes);
  const parse = (name) => {
    const onError = (_, message) => expect.fail(message);
    return new DOMParser({ onError }).parseFromString(strFromU8(files[`word/${name}.xml`]), 'text/xml');
  };
  const document = parse('document');
  const find = (tag, root = document) => [...root.getElementsByTagName(tag)];
  return {
    find,
    parse,
    files,
    text: find('w:p')
      .map(({ textContent }) => textContent)
      .join('\n'),
  };
}

async function writeWord(file, kind = 'paper', name = '') {
  const exam = readExam(file);
  const [paper] = drawPapers(exam, [{ id: '7', name }]);
  const writer = new WordWriter();
  return { writer, ...readWord(await writer.write(prepareComposer(exam, false)(kind, paper))) };
}

const saveExam = (text) => folderWith({ 'exam.yaml': text }).path('exam.yaml');

test('a paper has named styles, equations, described figures and a numbered footer, and no answer', async () => {
  const { find, parse, text } = await writeWord(saveExam(`${REAL_PAPER}paper: Letter`), 'paper', 'A\u0001 <w:p> & *B*');
  expect(text).toMatch(
    /Final <b> & more.*17 marks.*A <w:p> & \*B\*.*any 2 of these 3.*CO1Remember.*4\(a\).*\nOR\n.*4\(b\)/s,
  );
  expect(text).not.toMatch(/parabola|accepted/);
  const defined = find('w:style', parse('styles')).map((style) => style.getAttribute('w:styleId'));
  const used = ['w:pStyle', 'w:rStyle', 'w:tblStyle']
    .flatMap((tag) => find(tag))
    .map((use) => use.getAttribute('w:val'));
  expect(defined).toEqual(expect.arrayContaining([...new Set(used)]));
  expect(find('w:pStyle')).toHaveLength(find('w:p').length);
  expect(['w:b', 'w:i', 'w:sz', 'w:spacing', 'w:ind', 'w:rFonts'].flatMap((tag) => find(tag))).toEqual([]);
  expect(find('m:oMath').map(({ textContent }) => textContent.replace(/\s/g, ''))).toContain('g=9.81m/s2');
  expect(find('wp:docPr').map((picture) => picture.getAttribute('descr'))).toEqual([
    expect.stringMatching(/plunger/),
    expect.stringMatching(/throat/),
  ]);
  expect(parse('footer1').documentElement.textContent).toMatch(/^7 · paper \S+page PAGE of NUMPAGES$/);
  expect(['w:w', 'w:h'].map((side) => find('w:pgSz')[0].getAttribute(side))).toEqual(['12240', '15840']);
});

test('a solution has the model answer as a real list, and its scheme', async () => {
  const { find, text } = await writeWord(saveExam(REAL_PAPER), 'solution');
  expect(text).toMatch(/A parabola: \nu=2V.*\nZero at the wall\nGreatest on the axis\nThe shape \[0\.5\smarks\]/);
  expect(find('w:numPr')).toHaveLength(2);
  expect(find('m:f').length).toBeGreaterThan(5);
});

test('a wide table keeps every column', async () => {
  const { find, text } = await writeWord('test/fixtures/faults/wide-table/exam-cut.yaml');
  expect(text.match(/Station\d+/g)).toHaveLength(16);
  // The text of an A4 page is 170 mm wide, which is 9638 twips.
  for (const grid of find('w:tblGrid'))
    expect(find('w:gridCol', grid).reduce((sum, column) => sum + Number(column.getAttribute('w:w')), 0)).toBeLessThan(
      9639,
    );
});

test('large print is 18 pt, and a formula that Word cannot hold is kept as text', async () => {
  const exam = String.raw`{ title: T, seed: s, largePrint: [7], questions: [{ written: 'Use $\reflectbox{a} + 12$.', marks: 1, answer: No. }] }`;
  const { find, parse, writer, text } = await writeWord(saveExam(exam));
  expect(find('w:sz', parse('styles'))[0].getAttribute('w:val')).toBe('36');
  expect([writer.flattened.size, text]).toEqual([1, expect.stringContaining('a + 12')]);
});

test.for([
  ['(a + b)^2', '\\left(a + b\\right)^2'],
  ['|x| \\sqrt[3]{[0, 1)}', '\\left|x\\right| \\sqrt[3]{\\left[0, 1\\right)}'],
  ['\\frac{(a}{b)} p^*', '\\frac{\\text{(}a}{b\\text{)}} p^\\text{*}'],
  ['\\left(\\mathrm{Re}\\right) \\text{(m)}', '\\left(\\text{Re}\\right) \\text{(m)}'],
  ['\\sum xy / \\sum x^2', '\\sum xy \\text{/} \\sum x^2'],
])('%s is rewritten so that LibreOffice reads it', ([tex, expected]) => {
  expect(prepareTex(tex)).toBe(expected);
});

test('every formula of the bank keeps its letters, digits, fractions and roots', async () => {
  const formulas = new Set();
  const markup = makeMarkup('point', (tex) => formulas.add(tex) && '');
  const ids = list().map(({ id }) => id);
  for (let start = 0; start < ids.length; start += 50) {
    const definition = {
      title: 'T',
      seed: 's',
      edition: 2,
      formulaSheet: true,
      questions: ids.slice(start, start + 50),
    };
    const exam = readExam(saveExam(JSON.stringify(definition)));
    for (const { tex } of exam.formulaSheet) formulas.add(tex);
    for (const { variant } of drawPapers(exam, [{ id: '7', name: '' }])[0].questions)
      viewWithoutFigure(variant, markup);
  }
  const shapes = keepDistinctShapes(formulas);
  const writer = new EquationWriter('point');
  const children = shapes.map((tex) => new Paragraph({ children: [writer.writeInline(tex)] }));
  const xml = strFromU8(
    unzipSync(await Packer.toBuffer(new Document({ sections: [{ children }] })))['word/document.xml'],
  );
  const describe = (markup, fraction, root) => [
    markup
      .replace(/<[^>]*>|&\w+;/g, '')
      .normalize('NFKC')
      .replace(/[^\p{L}\d.=+×/−-]|ˆ/gu, '')
      .replaceAll('-', '−'),
    markup.split(fraction).length,
    markup.split(root).length,
  ];
  expect([shapes.length > 2000, [...writer.flattened]]).toEqual([true, []]);
  // Temml, which reads the TeX for the PDF, gives the expected values.
  expect(
    xml
      .split('<m:oMath>')
      .slice(1)
      .map((omml) => describe(omml, '<m:f>', '<m:rad>')),
  ).toEqual(shapes.map((tex) => describe(texToMathML(tex, false), '<mfrac', /<m(?:sqrt|root)/)));
});

test('Word files need no browser, and are never left stale', async () => {
  const makeExam = (more = '') => `title: T\nseed: s\nedition: 2\nquestions: [{ problem: pressure-force-area${more} }]`;
  const folder = folderWith({ 'exam.yaml': makeExam(), 'broken.txt': '' });
  vi.stubEnv('FLOWSET_BROWSER', folder.path('broken.txt'));
  const run = (options) => build(folder.path('exam.yaml'), { out: folder.path('out'), copies: 2, ...options });
  const listWord = (name) =>
    Object.keys(folder.snapshot(`out/${name}`))
      .filter((file) => file.endsWith('.docx'))
      .sort();
  const readSolution = () => readWord(folder.bytes('out/solutions/001.docx')).text;

  await run({ docx: true });
  await run({ docx: true });
  expect(existsSync(folder.path('out/replaced'))).toBe(false);
  const printed = folder.bytes('out/papers/001.docx');
  await run({ copies: 3 });
  expect(listWord('papers')).toEqual(['001.docx', '002.docx', '003.docx']);
  expect(folder.bytes('out/papers/001.docx')).toEqual(printed);

  expect(readSolution()).not.toContain('earns its full marks');
  folder.write('exam.yaml', makeExam(', void: credit'));
  await rekey(folder.path('exam.yaml'), { out: folder.path('out') });
  expect(readSolution()).toContain('earns its full marks');

  await run({ versions: 2, force: true });
  expect([listWord('papers'), listWord('solutions')]).toEqual(Array(2).fill(['version-A.docx', 'version-B.docx']));
  expect(readWord(folder.bytes('out/papers/version-B.docx')).text).toMatch(/Version B\nName\n\nStudent id\n\n/);
});
