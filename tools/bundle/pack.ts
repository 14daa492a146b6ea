import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';

export type Piece = [name: string, content: string | Buffer];

// The page's decoder allocates the whole dictionary, and knows CRC-32.
const xzSettings = ['--stdout', '--threads=1', '--check=crc32', '--lzma2=preset=9e,dict=2MiB,pb=0'];

const packers = {
  // Less memory means shorter blocks, whose codes fit the core and the script better.
  gzip: async (bytes: Buffer): Promise<Buffer> => gzipSync(bytes, { level: 9, memLevel: 6 }),
  async xz(bytes: Buffer): Promise<Buffer> {
    const running = promisify(execFile)('xz', xzSettings, { encoding: 'buffer', maxBuffer: Infinity });
    running.child.stdin?.end(bytes);
    return (await running).stdout;
  },
};

/** An inert element that holds the pieces, in order, as base64 of one stream, for web/app/loader/archive.ts. */
export async function packedElement(format: keyof typeof packers, pieces: Piece[]): Promise<string> {
  const packed = await packers[format](Buffer.concat(pieces.map(([, content]) => Buffer.from(content))));
  const lengths = Object.fromEntries(pieces.map(([name, content]) => [name, Buffer.byteLength(content)]));
  const attributes = `id="packed-${format}" type="text/plain" data-pieces='${JSON.stringify(lengths)}'`;
  return `<script ${attributes}>${packed.toString('base64')}</script>`;
}
