import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { writeIfChanged } from '../files.ts';

export type Piece = [name: string, content: string | Buffer];

const commands = {
  // Zopfli writes gzip that is 4% smaller than zlib's.
  gzip: ['zopfli', '--i3'],
  // The page's decoder allocates the whole dictionary, and knows CRC-32.
  xz: ['xz', '--threads=1', '--check=crc32', '--lzma2=preset=9e,dict=2MiB,pb=0'],
};

/** An inert element that holds the pieces, in order, as base64 of one stream, for web/app/loader/archive.ts. */
export async function packedElement(
  id: string,
  format: keyof typeof commands,
  pieces: Piece[],
): Promise<string> {
  const path = `build/unpacked/${id}`;
  writeIfChanged(path, Buffer.concat(pieces.map(([, content]) => Buffer.from(content))));
  const [program, ...settings] = commands[format];
  const { stdout } = await promisify(execFile)(program, [...settings, '-c', path], {
    encoding: 'buffer',
    maxBuffer: Infinity,
  });
  const lengths = Object.fromEntries(pieces.map(([name, content]) => [name, Buffer.byteLength(content)]));
  const attributes = `id="packed-${id}" type="text/plain" data-pieces='${JSON.stringify(lengths)}'`;
  return `<script ${attributes}>${stdout.toString('base64')}</script>`;
}
