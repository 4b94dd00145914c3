const BLOCK_BYTES = 2 ** 18;
/** UTF-8 takes at most this many bytes for one unit of a string. */
const MAX_BYTES_PER_UNIT = 3;

/**
 * Encodes pieces of text as UTF-8, in blocks that are large enough to write cheaply. The blocks share their memory, so
 * each is good only until the next is asked for.
 */
export async function* encodeInBlocks(pieces: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  let block = Buffer.allocUnsafe(BLOCK_BYTES);
  let used = 0;
  for await (const piece of pieces) {
    const room = MAX_BYTES_PER_UNIT * piece.length;
    if (used + room > block.length) {
      yield block.subarray(0, used);
      used = 0;
      if (room > block.length) block = Buffer.allocUnsafe(room);
    }
    used += block.write(piece, used);
  }
  yield block.subarray(0, used);
}
