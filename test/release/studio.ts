// Asks a studio for what its page would ask for.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser } from '@xmldom/xmldom';
import { editionLine, FRICTIONS } from './variants.js';

/** Runs `work` with a function that calls the studio of this folder. A call with a body is a POST. */
export async function withStudio({ studio }, course, work) {
  const { url, close } = await studio(course, { port: 0 });
  async function call(path, body) {
    const post = { method: 'POST', body: JSON.stringify(body), headers: { origin: new URL(url).origin } };
    const response = await fetch(new URL(path, url), body && post);
    const text = await response.text();
    if (!response.ok) throw new Error(`The studio answered ${path} with ${text}`);
    return text;
  }
  try {
    return await work(call);
  } finally {
    await close();
  }
}

/** A long job reports its progress line by line, and its outcome last. */
export function readOutcome(text) {
  return JSON.parse(text.trim().split('\n').at(-1));
}

const BLOCKS = new Set(['h2', 'p', 'li', 'tr', 'div']);
const CELLS = new Set(['th', 'td', 'span']);
const LEFT_OUT = new Set(['svg', 'style', 'annotation']);

/** How to write each MathML element whose meaning lies in the places of its children. */
const MATHS = {
  mfrac: ([over, under]) => `(${over})/(${under})`,
  msqrt: (parts) => `√(${parts.join('')})`,
  msub: ([base, index]) => `${base}_{${index}}`,
  msup: ([base, power]) => `${base}^{${power}}`,
  msubsup: ([base, index, power]) => `${base}_{${index}}^{${power}}`,
};

function readText(node) {
  if (node.nodeType === node.TEXT_NODE) return node.data.replace(/\s+/g, ' ');
  if (LEFT_OUT.has(node.localName)) return '';
  const parts = Array.from(node.childNodes, readText);
  if (node.localName in MATHS) return MATHS[node.localName](parts);
  if (BLOCKS.has(node.localName)) return `\n${parts.join('')}\n`;
  return CELLS.has(node.localName) ? `${parts.join('')} ` : parts.join('');
}

/** The words of one student's questions and formula sheet, a paragraph a line. Drawings and layout are left out. */
export async function readPaperWords(call, { name }, student, classNames = ['question', 'formulas']) {
  const html = await call(`/api/paper?exam=${name}.yaml&student=${student}`);
  const page = new DOMParser({ onError: () => {} }).parseFromString(html, 'text/html');
  const blocks = classNames.flatMap((className) => Array.from(page.getElementsByClassName(className)));
  return blocks
    .flatMap((block) => readText(block).split('\n'))
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter((line) => line !== '');
}

/** Each chapter's own formula sheet, in each convention. */
export async function readFormulaSheets(call, course, edition, chapters) {
  const exam = join(course, 'sheet.yaml');
  const sheets = {};
  for (const chapter of chapters) {
    for (const friction of FRICTIONS) {
      const settings = `conventions: { friction: ${friction} }\nformulaSheet: [${chapter}]`;
      writeFileSync(exam, `${editionLine(edition)}title: Sheet\nseed: sheet\n${settings}\nquestions: [own/tank.yaml]`);
      sheets[`${chapter}, ${friction}`] = await readPaperWords(call, { name: 'sheet' }, 0, ['formulas']);
    }
  }
  rmSync(exam);
  return sheets;
}
