import { XzReadableStream } from 'xz-decompress';
import { fromBase64 } from '../../library/core/base64.ts';

/** The named pieces of one xz stream, which is unpacked only as far as is asked. */
export class Archive {
  readonly pieces = new Map<string, Uint8Array<ArrayBuffer>>();
  /** The names and lengths of the pieces still packed. */
  private packed: [string, number][] = [];
  private input?: ReadableStreamDefaultController<Uint8Array>;
  /** Made before the data are there, so that the decoder is compiled meanwhile. */
  private readonly reader = new XzReadableStream(
    new ReadableStream({
      start: (controller) => {
        this.input = controller;
      },
    }),
  ).getReader();
  private spare: Uint8Array = new Uint8Array();

  /** Takes the element out, so that its text does not stay in memory. */
  fill(element: HTMLElement | null): void {
    element?.remove();
    this.packed = Object.entries(JSON.parse(element?.dataset.pieces ?? ''));
    this.input?.enqueue(fromBase64(element?.textContent ?? ''));
    this.input?.close();
  }

  get names(): string[] {
    return this.packed.map(([name]) => name);
  }

  private async read(length: number): Promise<Uint8Array<ArrayBuffer>> {
    const piece = new Uint8Array(length);
    for (let at = 0; at < length; ) {
      if (this.spare.length === 0) {
        const { value } = await this.reader.read();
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
    if (this.packed.length === 0) while (!(await this.reader.read()).done);
    const piece = this.pieces.get(wanted);
    if (!piece) throw new Error(`There is no piece '${wanted}'.`);
    this.pieces.delete(wanted);
    return piece;
  }
}
