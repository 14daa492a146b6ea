import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzippedSize } from '../../tools/gzipped.ts';

test('the page is at most 600 kB gzipped', () => {
  const size = gzippedSize(readFileSync('dist/index.html'));
  assert.ok(size <= 600_000, `${size} bytes`);
});
