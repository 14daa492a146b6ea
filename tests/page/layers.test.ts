import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { filesUnder } from '../../tools/files.ts';

const layers = ['library', 'figure', 'widgets', 'lessons', 'app'];

const imports = filesUnder('web', /\.tsx?$/).flatMap((file) =>
  [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']+)'/g)]
    .map(([, path]) => ({ from: file.split('/'), to: join(dirname(file), path).split('/') }))
    .filter(({ to }) => to[0] === 'web'),
);
const written = (list) => list.map(({ from, to }) => `${from.join('/')} → ${to.join('/')}`);

test('imports point one way', () => {
  assert.ok(imports.length > 0);
  assert.deepEqual(
    written(imports.filter(({ from, to }) => layers.indexOf(to[1]) > layers.indexOf(from[1]))),
    [],
  );
});

test('nothing outside a lesson imports its files', () => {
  const folder = (path) => path.slice(0, 4).join('/');
  const intoLessons = imports.filter(
    ({ to }) => to[1] === 'lessons' && !['contents.ts', 'order.ts'].includes(to[2]),
  );
  assert.deepEqual(written(intoLessons.filter(({ from, to }) => folder(from) !== folder(to))), []);
});
