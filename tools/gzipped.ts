import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';

/** The larger of what Node's zlib and the gzip command make, as they differ by kilobytes on the page. */
export const gzippedSize = (input: Buffer): number =>
  Math.max(gzipSync(input).length, execFileSync('gzip', { input }).length);
