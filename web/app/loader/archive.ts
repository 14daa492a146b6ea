import { fromBase64 } from '../../library/core/base64.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** The named pieces of one compressed stream, which is unpacked only as far as is asked. */
export class Archive {
  /** The names and lengths of the pieces still packed. */
  private readonly packed: [string, number][];
  private reader?: ReadableStreamDefaultReader<Uint8Array>;
  private spare: Uint8Array = new Uint8Array();

  /** What it unpacks goes to `pieces`. */
  constructor(
    private element: HTMLElement | null,
    private readonly unpack: (packed: ReadableStream<Bytes>) => ReadableStream<Uint8Array>,
    private readonly pieces: Map<string, Bytes>,
  ) {
    element?.remove();
    this.packed = Object.entries(JSON.parse(element?.dataset.pieces ?? ''));
  }

  get names(): string[] {
    return this.packed.map(([name]) => name);
  }

  private next(): Promise<ReadableStreamReadResult<Uint8Array>> {
    this.reader ??= this.unpack(
      new ReadableStream({
        start: (controller) => {
          controller.enqueue(fromBase64(this.element?.textContent ?? ''));
          controller.close();
          // Or its text would stay in memory.
          this.element = null;
        },
      }),
    ).getReader();
    return this.reader.read();
  }

  private async read(length: number): Promise<Bytes> {
    const piece = new Uint8Array(length);
    for (let at = 0; at < length; ) {
      if (this.spare.length === 0) {
        const { value } = await this.next();
        if (!value) throw new Error('The stream ends early.');
        this.spare = value;
      }
      const part = this.spare.subarray(0, length - at);
      piece.set(part, at);
      at += part.length;
      this.spare = this.spare.subarray(part.length);
    }
    return piece;
  }

  /** One call at a time. */
  async take(wanted: string): Promise<Uint8Array> {
    for (const [name, length] of this.packed.splice(0, this.names.indexOf(wanted) + 1))
      this.pieces.set(name, await this.read(length));
    // The checksum comes at the very end.
    if (this.packed.length === 0) while (!(await this.next()).done);
    const piece = this.pieces.get(wanted);
    if (!piece) throw new Error(`There is no piece '${wanted}'.`);
    this.pieces.delete(wanted);
    return piece;
  }
}
