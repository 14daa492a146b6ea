import { fromBase64 } from '../../library/core/base64.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** The named pieces of one compressed stream, which is unpacked only as far as is asked. */
export class Archive {
  private element: HTMLElement | null;
  private readonly lengths: Record<string, number>;
  /** The names and lengths of the pieces still packed. */
  private readonly packed: [string, number][];
  private reader?: ReadableStreamDefaultReader<Uint8Array>;
  private spare: Uint8Array = new Uint8Array();

  /** What it unpacks goes to `pieces`. */
  constructor(
    id: string,
    private readonly unpack: (packed: ReadableStream<Bytes>) => ReadableStream<Uint8Array>,
    private readonly pieces: Map<string, Bytes>,
  ) {
    this.element = document.getElementById(`packed-${id}`);
    this.element?.remove();
    this.lengths = JSON.parse(this.element?.dataset.pieces ?? '');
    this.packed = Object.entries(this.lengths);
  }

  holds(name: string): boolean {
    return name in this.lengths;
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
  async take(wanted: string): Promise<Uint8Array | undefined> {
    const count = this.packed.findIndex(([name]) => name === wanted) + 1;
    for (const [name, length] of this.packed.splice(0, count)) this.pieces.set(name, await this.read(length));
    // The checksum comes at the very end.
    if (this.packed.length === 0) while (!(await this.next()).done);
    const piece = this.pieces.get(wanted);
    this.pieces.delete(wanted);
    return piece;
  }
}
