import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { openClassFile } from '../../../src/outputs/pdf/class-file.js';
import { PdfJoiner } from '../../../src/outputs/pdf/pdf-joiner.js';
import { openPrinter } from '../../../src/outputs/pdf/printer.js';
import { type Pdf, readPdf } from '../../support/pdf.js';

// Text that a careless joiner would take for PDF syntax.
const AWKWARD = 'pipe 3 0 R ) \\ (\n/StructParents 0\n>> stream\nendobj\n';
const CLASS = [
  { name: 'Ada', pages: 1 },
  { name: 'Σοφία (2)', pages: 2 },
  // More pages than one node of Chromium's page tree holds.
  { name: 'Дмитрий', pages: 11 },
  { name: 'Zoë', pages: 2 },
];

const BLANK = 'This page is intentionally blank.';
const isBlank = ({ text }: { text: string }): boolean => text.startsWith(BLANK);

function body({ name, pages }: (typeof CLASS)[number]): string {
  const sheets = Array.from(
    { length: pages },
    (_, page) => `<section id="p${page}" style="break-before: page"><h1>${name} ${page}</h1>
      <div role="img" aria-label="${name} ${page} ${AWKWARD}">figure</div>
      <table><tr><th>Part<th>Marks<tr><td>1a<td><a href="#p${pages - 1}">last</a></table></section>`,
  );
  return sheets.join('');
}

describe('the class file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'flowset-class-'));
  const path = join(folder, 'papers.pdf');
  let papers: Uint8Array[];
  let joined: Pdf;

  beforeAll(async () => {
    const printer = await openPrinter();
    const css = ['@page { size: A5 }'];
    const prints = CLASS.map((each) => printer.print({ title: each.name, lang: 'en', css, body: body(each) }));
    papers = (await Promise.all(prints).finally(printer.close)).map(({ pdf }) => pdf);
    const file = openClassFile(path, { title: 'Ρευστά', lang: 'en-GB' });
    for (const [index, pdf] of papers.entries()) file.add(pdf, CLASS[index]?.name ?? '');
    file.close();
    joined = await readPdf(readFileSync(path));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it('starts each paper on a new sheet, with a bookmark', () => {
    expect(joined.bookmarks).toEqual([1, 3, 5, 17].map((page, index) => ({ title: CLASS[index]?.name, page })));
    expect(joined.pages.flatMap((page, index) => (isBlank(page) ? index + 1 : []))).toEqual([2, 16]);
    // The standard fonts of a PDF have no Cyrillic.
    expect([1, 15].map((index) => joined.pages[index]?.text)).toEqual([`${BLANK} Ada`, BLANK]);
    expect(new Set(joined.pages.map((page) => `${page.width} ${page.height}`)).size).toBe(1);
  });

  it('keeps the text, tags and alt texts of every page', async () => {
    const apart = (await Promise.all(papers.map(readPdf))).flatMap((pdf) => pdf.pages);
    const together = joined.pages.filter((page) => !isBlank(page));
    expect(joined).toMatchObject({ tagged: true, title: 'Ρευστά', lang: 'en-GB' });
    expect(joined.figures[0]).toContain('pipe 3 0 R ) \\ (');
    expect(together.map(({ runs, figures, tags }) => ({ runs, figures, tags }))).toEqual(
      apart.map(({ runs, figures, tags }) => ({ runs, figures, tags: ['Document', 'Part', ...tags.slice(1)] })),
    );
  });

  it('keeps links inside their own paper', () => {
    expect(joined.pages.flatMap((page) => page.links)).toEqual([1, 4, 4, ...Array(11).fill(15), 18, 18]);
  });

  it('gives every table header a name of its own', () => {
    const file = readFileSync(path, 'latin1');
    const names = file.match(/(?<=\n\/ID )\(.*?\)/g) ?? [];
    expect(new Set(names).size).toBe(2 * 16);
    expect(names).toEqual(expect.arrayContaining(file.match(/(?<=\/Headers \[)\(.*?\)/g) ?? ['none']));
  });

  it.each([
    ['is cut short', (pdf: string) => pdf.slice(0, -100), /cross-reference/],
    ['has no tags', (pdf: string) => pdf.replace('\n/StructTreeRoot', '\n/StructTreeRoom'), /StructTreeRoot/],
    ['has a part that would be lost', (pdf: string) => pdf.replace('\n/MarkInfo', '\n/AcroForm'), /AcroForm/],
  ])('refuses a PDF that %s', (_, spoil, message) => {
    const spoilt = Buffer.from(spoil(Buffer.from(papers[0] ?? []).toString('latin1')), 'latin1');
    const file = openClassFile(join(folder, 'spoilt.pdf'), { title: 'Test', lang: 'en' });
    expect(() => file.add(spoilt, 'Ada')).toThrow(message);
    file.close();
  });

  const addCatalogEntry = async (pdf) =>
    Buffer.from(Buffer.from(pdf).toString('latin1').replace('\n/MarkInfo', '\n/NewThing'), 'latin1');
  const useObjectStreams = async (pdf) => (await PDFDocument.load(pdf)).save({ useObjectStreams: true });

  async function joinWith(spoil, spoiltIndex) {
    const joiner = new PdfJoiner(join(folder, 'other.pdf'), { title: 'Ρευστά', lang: 'en-GB' });
    for (const [index, pdf] of papers.entries())
      await joiner.add(index === spoiltIndex ? await spoil(pdf) : pdf, CLASS[index].name);
    return joiner.finish();
  }

  it.each([
    ['an unknown catalog entry in the first paper', addCatalogEntry, 0],
    ['an unknown catalog entry in a later paper', addCatalogEntry, 2],
    ['object streams in the first paper', useObjectStreams, 0],
    ['object streams in the last paper', useObjectStreams, 3],
  ])('has the same pages and bookmarks with %s', async (_, spoil, index) => {
    expect(await joinWith(spoil, index)).toEqual({ kind: 'untagged' });
    const other = await readPdf(readFileSync(join(folder, 'other.pdf')));
    expect(other).toMatchObject({ title: 'Ρευστά', lang: 'en-GB', bookmarks: joined.bookmarks });
    expect(other.pages.map(({ runs, width }) => [runs, width])).toEqual(
      joined.pages.map(({ runs, width }) => [runs, width]),
    );
  });

  it('reports a PDF that no library can read, and does not throw', async () => {
    expect(await joinWith(async () => Buffer.from('not a PDF'), 1)).toMatchObject({ kind: 'failed' });
  });
});
