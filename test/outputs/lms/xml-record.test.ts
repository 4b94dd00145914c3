import { expect, it } from 'vitest';
import { encodeInBlocks } from '../../../src/io/folders/encode-text.js';
import { formatRecord, toCdata } from '../../../src/outputs/lms/xml-record.js';

it('writes attributes, lists and empty elements, and escapes their text', () => {
  const record = { a: { b: [1, { '#text': '<&>\x01' }], '@id': `"'`, c: '', d: null, e: undefined } };
  expect(formatRecord(record)).toBe('<a id="&quot;&apos;"><b>1</b><b>&lt;&amp;&gt;</b><c></c><d/></a>\n');
});

it('lets no text end a CDATA section, even with a control character in the way', () => {
  expect(formatRecord({ a: toCdata(']]\x01>') })).toBe('<a><![CDATA[]]]]><![CDATA[>]]></a>\n');
});

it('encodes a long file in blocks without losing a character', async () => {
  const pieces = ['a', '−'.repeat(80_000), '𝑥'.repeat(200_000), '', 'é'.repeat(90_000)];
  async function* yieldPieces() {
    yield* pieces;
  }
  const blocks: Buffer[] = [];
  for await (const block of encodeInBlocks(yieldPieces())) blocks.push(Buffer.from(block));
  expect(Buffer.concat(blocks).equals(Buffer.from(pieces.join('')))).toBe(true);
});
