import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

// The page's decoder allocates the whole dictionary, and knows CRC-32.
const settings = ['--stdout', '--threads=1', '--check=crc32', '--lzma2=preset=9e,dict=2MiB,pb=0'];

/** An inert element that holds the pieces, in order, as base64 of one xz stream, for web/app/loader/archive.ts. */
export async function packedElement(pieces: [name: string, content: string | Buffer][]): Promise<string> {
  const running = promisify(execFile)('xz', settings, { encoding: 'base64', maxBuffer: Infinity });
  running.child.stdin?.end(Buffer.concat(pieces.map(([, content]) => Buffer.from(content))));
  const lengths = Object.fromEntries(pieces.map(([name, content]) => [name, Buffer.byteLength(content)]));
  const { stdout } = await running;
  return `<script id="packed" type="application/x-xz" data-pieces='${JSON.stringify(lengths)}'>${stdout}</script>`;
}
