import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serve } from './serve.js';

test('the studio keeps and lists every kind of table, and lists no other web page', async () => {
  const { send, overview } = await serve({ 'practice.html': '<html></html>' });
  for (const kind of ['xls', 'ods', 'fods', 'html', 'xml']) {
    await send(`/api/upload?name=from-${kind}.${kind}`, readFileSync(`test/fixtures/workbooks/class.${kind}`));
  }
  const kept = ['from-fods.fods', 'from-html.xls', 'from-ods.ods', 'from-xls.xls', 'from-xml.xls'];
  expect((await overview()).tables.toSorted()).toEqual(kept);
});
