const CHUNK_BYTES = 2 ** 18;

export const formatReference = (id: number): string => `${id} 0 R`;

export const formatReferences = (ids: readonly number[]): string => `[${ids.map(formatReference).join(' ')}]`;

/** Writes text in any script as a PDF string, which is big-endian UTF-16. */
export const formatTextString = (text: string): string =>
  `<FEFF${Buffer.from(text, 'utf16le').swap16().toString('hex')}>`;

/** Writes numbered PDF objects in any order, and remembers only where each began. */
export class PdfWriter {
  readonly #output: (bytes: Uint8Array) => void;
  readonly #offsets = [0];
  readonly #chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  #filled = 0;
  #length = 0;

  /** @param output Takes each piece of the file. It must use or copy the bytes before it returns. */
  constructor(output: (bytes: Uint8Array) => void) {
    this.#output = output;
    this.#append('%PDF-1.7\n%\xe2\xe3\xcf\xd3\n');
  }

  /** Returns a number for an object that is to be written later. */
  reserve(): number {
    return this.#offsets.push(0) - 1;
  }

  /** Writes an object, given as Latin-1 text, and returns its number. */
  write(object: string, id = this.reserve()): number {
    this.#offsets[id] = this.#length;
    this.#append(`${id} 0 obj\n${object}\nendobj\n`);
    return id;
  }

  /** Writes the cross-reference table and the trailer. */
  finish(catalog: number, info: number): void {
    const start = this.#length;
    const size = this.#offsets.length;
    this.#append(`xref\n0 ${size}\n`);
    for (const offset of this.#offsets) {
      this.#append(offset ? `${String(offset).padStart(10, '0')} 00000 n \n` : '0000000000 65535 f \n');
    }
    this.#append(
      `trailer\n<</Size ${size}\n/Root ${formatReference(catalog)}\n/Info ${formatReference(info)}>>\nstartxref\n${start}\n%%EOF\n`,
    );
    this.#flush();
  }

  #append(text: string): void {
    if (this.#filled + text.length > CHUNK_BYTES) this.#flush();
    if (text.length > CHUNK_BYTES) this.#output(Buffer.from(text, 'latin1'));
    else this.#filled += this.#chunk.write(text, this.#filled, 'latin1');
    this.#length += text.length;
  }

  #flush(): void {
    this.#output(this.#chunk.subarray(0, this.#filled));
    this.#filled = 0;
  }
}
