// Reads the container of Office 97-2003 files, as [MS-CFB] describes it. SheetJS 0.20.3 has its own reader, but one
// wrong byte can join a chain of sectors into a loop, which that reader follows until memory runs out.

const SECTOR_SHIFT = 30;
const TABLE_SECTOR_COUNT = 44;
const FIRST_DIRECTORY_SECTOR = 48;
const FIRST_SMALL_TABLE_SECTOR = 60;
const FIRST_INDEX_SECTOR = 68;
const HEADER_INDEX = 76;
const HEADER_BYTES = 512;

const ENTRY_BYTES = 128;
/** A stream shorter than this is kept in sectors of 64 bytes, inside the root's own stream. */
const SMALL_STREAM_BYTES = 4096;
const SMALL_SECTOR_BYTES = 64;

interface Entry {
  readonly name: string;
  readonly left: number;
  readonly right: number;
  readonly child: number;
  readonly firstSector: number;
  readonly size: number;
}

/** Sectors, with a table that gives for each the number of the next in its chain. A negative number ends a chain. */
interface Sectors {
  readonly data: Buffer;
  readonly size: number;
  readonly table: Buffer;
}

/** Returns a reader for each top-level stream, by its name in lower case. Throws if the file is damaged. */
export function listStreams(file: Buffer): Map<string, () => Buffer> {
  const sectors = readSectors(file);
  const directory = readChain(sectors, file.readInt32LE(FIRST_DIRECTORY_SECTOR));
  const root = readEntry(directory, 0);
  const readSmallSectors = (): Sectors => ({
    data: readChain(sectors, root.firstSector),
    size: SMALL_SECTOR_BYTES,
    table: readChain(sectors, file.readInt32LE(FIRST_SMALL_TABLE_SECTOR)),
  });
  const streams = new Map<string, () => Buffer>();
  // The entries form a tree. Iterating a Set also visits items that are added on the way, and visits each only once.
  const indices = new Set([root.child]);
  for (const index of indices) {
    if (index < 0) continue;
    const { name, left, right, firstSector, size } = readEntry(directory, index);
    indices.add(left).add(right);
    streams.set(name.toLowerCase(), () => {
      const stream = readChain(size < SMALL_STREAM_BYTES ? readSmallSectors() : sectors, firstSector);
      return stream.subarray(0, size);
    });
  }
  return streams;
}

/**
 * Reads the table of sectors, which is itself stored in sectors. The header lists the first 109 of those, and further
 * sectors list the rest.
 */
function readSectors(file: Buffer): Sectors {
  const size = 2 ** file.readUInt16LE(SECTOR_SHIFT);
  const count = file.readUInt32LE(TABLE_SECTOR_COUNT);
  if ((size !== 512 && size !== 4096) || count * size > file.length) throw new Error('The header is damaged.');
  const data = file.subarray(size);
  const tableSectors: Buffer[] = [];
  let index = file.subarray(HEADER_INDEX, HEADER_BYTES);
  let nextIndexSector = file.readInt32LE(FIRST_INDEX_SECTOR);
  while (tableSectors.length < count) {
    if (index.length === 0) {
      const sector = readSector(data, size, nextIndexSector);
      index = sector.subarray(0, size - 4);
      nextIndexSector = sector.readInt32LE(size - 4);
    }
    tableSectors.push(readSector(data, size, index.readInt32LE(0)));
    index = index.subarray(4);
  }
  return { data, size, table: Buffer.concat(tableSectors) };
}

function readChain({ data, size, table }: Sectors, first: number): Buffer {
  const chain = new Map<number, Buffer>();
  for (let number = first; number >= 0; number = table.readInt32LE(4 * number)) {
    if (chain.has(number)) throw new Error('A chain of sectors is a loop.');
    chain.set(number, readSector(data, size, number));
  }
  return Buffer.concat([...chain.values()]);
}

function readSector(data: Buffer, size: number, number: number): Buffer {
  if (number < 0 || number * size >= data.length) throw new Error('A sector is missing.');
  return data.subarray(number * size, (number + 1) * size);
}

function readEntry(directory: Buffer, index: number): Entry {
  const entry = directory.subarray(index * ENTRY_BYTES, (index + 1) * ENTRY_BYTES);
  return {
    name: entry.toString('utf16le', 0, 64).split('\0')[0] ?? '',
    left: entry.readInt32LE(68),
    right: entry.readInt32LE(72),
    child: entry.readInt32LE(76),
    firstSector: entry.readInt32LE(116),
    size: entry.readUInt32LE(120),
  };
}
