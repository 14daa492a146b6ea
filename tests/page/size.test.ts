import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';

// They differ by some kilobytes on this file.
const packers = { "Node's zlib": gzipSync, 'the gzip command': (input) => execFileSync('gzip', { input }) };

for (const [name, pack] of Object.entries(packers)) {
  test(`the page is at most 600 kB, packed by ${name}`, () => {
    const { length } = pack(readFileSync('dist/index.html'));
    assert.ok(length <= 600_000, `${length} bytes`);
  });
}
