// A problem file from a stranger cannot run code, read a file outside its folder or make a request.
import { symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { build } from '../../../src/commands/build/build.js';
import { grade } from '../../../src/commands/grade/grade.js';
import { practice } from '../../../src/commands/practice/practice.js';
import { locateProblem, readProblem } from '../../../src/course/bank/problem-file.js';
import { makeSvgInert } from '../../../src/io/images/svg.js';
import { renderPng } from '../../../src/outputs/images/png.js';
import { TARGETS } from '../../../src/outputs/lms/targets.js';
import { exported } from '../../outputs/lms/exported.js';
import { all, xml } from '../../outputs/lms/xml.js';
import { press, useBrowser, waitForText } from '../../support/browser.js';
import { folderWith } from '../../support/folders.js';
import { edited, problemFrom } from '../../support/problems.js';

const newTab = useBrowser();
const EXAM = 'title: T\nseed: s\nquestions: [mine.yaml]';
const svg = (inside, more = '') => `<svg xmlns="http://www.w3.org/2000/svg"${more}>${inside}</svg>`;
const dataUri = (text, type = 'svg+xml') => `data:image/${type};base64,${Buffer.from(text).toString('base64')}`;
const pictured = (image) =>
  edited([['given:', `figure: { image: '${image}', alt: A tank., altSuffices: true }\ngiven:`]]);
const load = (folder) => readProblem(locateProblem(folder.path('own/mine.yaml')), { friction: 'darcy', edition: 2 });
const tenfold = (at) => `<g id="a${at + 1}">${`<use href="#a${at}"/>`.repeat(10)}</g>`;

test.each([
  [svg('<script>run()</script>'), /<script> element/],
  [svg('', ' onload="run()"'), /script, in "onload"/],
  [svg('<foreignObject/>'), /<foreignObject> element/],
  [svg('<set attributeName="href" to="other.svg"/>'), /<set> element/],
  [svg('<image href="../secret.png"/>'), /outside itself: "..\/secret.png"/],
  [svg('<use x:href="other.svg#a"/>', ' xmlns:x="http://www.w3.org/1999/xlink"'), /outside itself/],
  [svg(`<image href="${dataUri(svg('<script/>'), 'png')}"/>`), /outside itself/],
  [svg('<rect fill="&#117;rl(other.svg#a)"/>'), /outside itself/],
  [svg('<rect style="fill: \\75rl(other.svg#a)"/>'), /outside itself/],
  [svg('<style>@im<!-- --><![CDATA[port]]> "other.css";</style>'), /outside itself/],
  [`<!DOCTYPE svg [<!ENTITY a SYSTEM "../secret.txt">]>${svg('&a;')}`, /declares entities/],
  [svg(`<g id="a0"/>${[0, 1, 2, 3, 4, 5, 6, 7, 8].map(tenfold).join('')}`), /too many parts/],
  [svg('<g id="a"><use href="#a"/></g>'), /too many parts/],
  [svg('<g>'), /XML is broken/],
  [Buffer.from('89504e470d0a1a0a0000000d494844520000c3500000c350', 'hex'), /50 million pixels/],
  [Buffer.from('ffd8ffe000040000ffc0001108c350c35003', 'hex'), /50 million pixels/],
])('a picture that does more than draw is refused, as a file or written in (%#)', (picture, message) => {
  for (const image of ['a.svg', dataUri(picture, 'png')])
    expect(() => load(folderWith({ 'own/mine.yaml': pictured(image), 'own/a.svg': picture }))).toThrow(message);
});

test("a drawing program's notes are dropped, and its drawing is kept", () => {
  const drawing = '<style>a{fill:url(#b)}</style><text x="1">p &#60; q</text>';
  const notes = '<metadata><a/></metadata><ink:view/><!-- made by -->';
  expect(makeSvgInert(`<?xml version="1.0"?>\n${svg(notes + drawing, ' ink:file="C:\\a.png"')}\n`)).toBe(svg(drawing));
});

test('an image cannot lie outside the folder, by its name or through a link', () => {
  const folder = folderWith({ 'secret.svg': svg(''), 'own/mine.yaml': '' });
  symlinkSync(folder.path(), folder.path('own/up'), 'junction');
  for (const image of ['../secret.svg', '..\\secret.svg', folder.path('secret.svg'), 'up/secret.svg']) {
    folder.write('own/mine.yaml', pictured(image));
    expect(() => load(folder)).toThrow(/line 3: .*outside the problem's folder/);
  }
});

test('a very tall picture is drawn for Canvas at a bounded size', async () => {
  const png = Buffer.from(await renderPng(Buffer.from(svg('', ' width="100" height="100000"'))));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([4, 4000]);
});

test("TeX cannot link, even through a given's words or an LMS's own MathJax", async () => {
  expect(() => problemFrom(edited([['given:', "given:\n  w: { pick: ['$\\href{a}{b}$'] }"]]))).toThrow('use \\href');
  const disguised = edited([['Water', '\\\\(&#92;href{a}{b} \\\\)']]);
  await expect(exported('moodle', { 'exam.yaml': EXAM, 'mine.yaml': disguised })).rejects.toThrow('use \\href');
});

/** All that an LMS would take from this file as HTML. A question's name is plain text. */
function htmlIn([name, bytes]) {
  if (/\.(zip|mbz)$/.test(name)) return Object.entries(unzipSync(bytes)).flatMap(htmlIn);
  if (/^(key|how-to|files\/)|\.(png|svg)$/.test(name)) return [];
  const text = Buffer.from(bytes).toString();
  if (!name.endsWith('.xml')) return text.replace(/^Title,.*/gm, '');
  const elements = (...tags) => tags.flatMap((tag) => all(xml(text), tag));
  return [
    ...elements('text', 'mattext')
      .filter(({ parentNode }) => !/^(name|category)$/.test(parentNode.nodeName))
      .map((field) => field.textContent),
    // In a Moodle backup these hold their HTML directly, and nothing cleans a name.
    ...elements('questiontext', 'generalfeedback', 'answertext', 'feedback', 'name', 'intro')
      .filter((field) => all(field, 'text').length === 0)
      .map((field) => field.textContent),
    ...elements('itemBody', 'modalFeedback'),
  ];
}

test('markup in every text stays text in every output, and nothing is requested', async () => {
  const requests = [];
  const server = createServer((request, reply) => reply.end(void requests.push(request.url)));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  const bait = `"></script></title><img src="${url}/a" onerror="document.ran=1"> ![a](${url}/b)`;
  const texts = ['Tank', 'A tank.', 'Torricelli.', 'Find the speed.', 'The 2 is missing.'];
  const files = {
    'exam.yaml': EXAM,
    'mine.yaml': edited(
      [
        ...texts.map((text) => [text, `'Bait ${bait}'`]),
        ['Water', 'Water {{w}}'],
        ['given:', `given:\n  w: { pick: ['${bait}'] }`],
      ],
      pictured('a.svg'),
    ),
    'a.svg': `<?xml-stylesheet href="${url}/c"?><!DOCTYPE svg SYSTEM "${url}/d">${svg(
      `<h:script src="${url}/e">document.ran=1</h:script><rect width="9" height="9"/>`,
      ' xmlns:h="http://www.w3.org/1999/xhtml" width="9" height="9"',
    )}`,
  };
  const folder = folderWith(files);
  const page = await newTab();
  const harm = () => page.evaluate(() => document.ran ?? document.querySelector('[onerror]')?.outerHTML);

  await build(folder.path('exam.yaml'), { copies: 1, out: folder.path('out') });
  expect(folder.bytes('out/solutions/001.pdf').includes('/URI')).toBe(false);
  await grade(folder.path('out/key.json'), folder.write('answers.csv', 'id,1a,1b\n001,1,1'), {
    out: folder.path('marks'),
  });
  for (const name of ['report.html', 'feedback/001.html']) {
    await page.goto(pathToFileURL(folder.path('marks', name)).href);
    await waitForText(page, 'onerror');
    expect(await harm(), name).toBeUndefined();
  }
  await practice(folder.path('exam.yaml'), { out: folder.path('practice') });
  await page.goto(pathToFileURL(folder.path('practice/index.html')).href);
  await press(page, 'Bait');
  await waitForText(page, 'Water');
  expect(await harm()).toBeUndefined();

  // The picture as an LMS holds it, opened by itself.
  const { image } = folder.json('out/key.json').problems.mine.figure;
  await page.goto(pathToFileURL(folder.write('alone.svg', Buffer.from(image.split(',')[1], 'base64'))).href);
  expect(await page.$('rect')).not.toBeNull();
  expect(await harm()).toBeUndefined();
  await page.goto('about:blank');
  for (const to of TARGETS) {
    const { written } = await exported(to, files, { variants: 1 });
    if (to === 'moodle') expect(String(written['moodle.xml'])).toContain(image.split(',')[1]);
    const html = Object.entries(written).flatMap(htmlIn).join('\n');
    expect(html, to).toContain('onerror');
    await page.setContent(html);
    expect(await harm(), to).toBeUndefined();
  }
  expect(requests).toEqual([]);
});
