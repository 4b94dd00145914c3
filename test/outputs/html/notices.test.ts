import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { practice } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';

const readCopyright = (file) => /^.*Copyright.*$/m.exec(readFileSync(`node_modules/${file}`, 'utf8'))[0].trim();

test('the practice page carries the notices of its libraries and fonts, in one comment', async () => {
  const { path, read } = folderWith({ 'exam.yaml': 'title: T\nseed: one\nquestions: [jack-load]\n' });
  await practice(path('exam.yaml'), { out: path('out') });
  const [, comment] = /<\/html>\n<!--(.*)-->\n$/s.exec(read('out/index.html'));
  for (const file of ['preact/LICENSE', 'mathjs/NOTICE', 'temml/LICENSE', 'zod/LICENSE', 'decimal.js/LICENCE.md'])
    expect(comment).toContain(readCopyright(file));
  expect(comment).toContain('SIL OPEN FONT LICENSE');
  expect(comment).not.toContain('--');
});

test('the bundle carries the notices of the packages in it', () => {
  const notices = readFileSync('dist/NOTICES.txt', 'utf8');
  for (const file of ['handlebars/LICENSE', 'yaml/LICENSE', 'markdown-it/LICENSE', 'mathjs/NOTICE'])
    expect(notices).toContain(readCopyright(file));
});
