import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertFails, sb } from '../support.ts';
import { crowds } from './crowded.ts';
import { assertRefused, dxf, read, svg } from './support.ts';

const [ITEMS, SHAPES] = [2400, 200];

/** The readers look their limits up as they go. At the real ones, each boundary would take seconds. */
const underLowLimits = (work) => () => {
  const real = { ...sb.fileLimits };
  Object.assign(sb.fileLimits, { items: ITEMS, shapes: SHAPES });
  try {
    work();
  } finally {
    Object.assign(sb.fileLimits, real);
  }
};

function assertTooMuch(text, pattern = /limit/) {
  assert.equal(assertFails('too-large', () => read(text), pattern).reason, 'file-too-much');
}

for (const { name, limit, text } of crowds) {
  const most = limit === 1_000_000 ? ITEMS : SHAPES;
  test(`${name}: one past the limit is refused`, () =>
    assertTooMuch(text(limit + 1), new RegExp(limit.toLocaleString('en'))));
  test(
    `${name}: the limit is exact`,
    underLowLimits(() => {
      read(text(most));
      assertTooMuch(text(most + 1));
    }),
  );
}

test('a table of a million points is read, and one of too many lines is not', () => {
  assert.equal(read(`x,y\n${'1,2\n'.repeat(1_000_000)}`).points.length, 1_000_000);
  assertTooMuch(`1,2\n3,4${'\n'.repeat(3_000_001)}`, /3,000,000 lines/);
});

test(
  'what only looks like a row is not counted',
  underLowLimits(() => {
    const many = (text) => text.repeat(ITEMS);
    for (const text of [
      many('x1,y1\n1,2\n'),
      many('1,2\n# 3,4\n\n'),
      `name,x,y\n${many('"a\n5,6,7\n",1,2\n')}`,
      `${many('1,2\n')}${many('total,3\n')}`,
    ])
      assert.equal(read(text).points.length, ITEMS, text.slice(0, 20));
    const columns = { x: 0, y: 1 };
    assert.equal(read(many('1,2\n3,4\n'), 'a', { transpose: true, columns }).points.length, 2);
    assert.equal(read(`${many('1,2,')}3\n`.repeat(2), 'a', { transpose: false, columns }).points.length, 2);
    assert.equal(read(`x = [${many('1,5 ')}]\ny = [${many('2,5 ')}]`).points.length, ITEMS);
  }),
);

test(
  'nor is what only looks like a vertex, an element, a spline or a point',
  underLowLimits(() => {
    const many = (text) => text.repeat(ITEMS + 1);
    assert.equal(read(`v 1 2 3\n${many('g \\\nv 1 2 3\n')}`).points.length, 1);
    const shape = '<path d="M0 0h1"/>';
    assert.equal(read(svg(`<!--${many(shape)}-->${shape}`)).curves.length, 1);
    assert.equal(read(svg(`<defs>${shape.repeat(SHAPES + 1)}</defs>${shape}`)).curves.length, 1);
    assert.equal(read(svg(`<path d="M0 0h1${many('M0 0h0')}"/>`)).curves.length, 1);
    const leg = '0 SPLINE 71 1 10 0 20 0 10 1 20 0 ';
    assert.equal(read(dxf(leg, `0 BLOCK 2 A ${many(leg)} 0 ENDBLK`)).curves.length, 1);
    const [crowd, pair] = [`{"points":[${many('[1,2],')}[3,4]]}`, '{"points":[[1,2],[3,4]]}'];
    for (const more of [`"trims":[{"control_points":${crowd}}]`, `"control_points":${crowd}`]) {
      const text = `{"shape":{"type":"curve","data":{"degree":1,${more},"control_points":${pair}}}}`;
      assert.equal(read(text).curves[0].points.length, 2);
    }
  }),
);

test('a block may lie 100 deep inside another, however shallow its first use', () => {
  const nested = (depth) => {
    const blocks = Array.from({ length: depth }, (_, i) => `0 BLOCK 2 B${i + 1} 0 INSERT 2 B${i} 0 ENDBLK`);
    const first = '0 BLOCK 2 B0 0 SPLINE 71 1 10 0 20 0 10 1 20 0 0 ENDBLK';
    return dxf(`0 INSERT 2 B50 0 INSERT 2 B${depth}`, `${first} ${blocks.join(' ')}`);
  };
  assert.equal(read(nested(100)).curves.length, 2);
  assert.match(assertRefused(nested(101), 'nesting').message, /100 deep/);
});

test('the other limits of a file are named too', () => {
  assert.match(assertRefused('1\n65 1\n0 0 0\n', 'bad-patch', 2).message, /64/);
  const long = 'a'.repeat(1_000_000);
  const entities = `<!DOCTYPE svg [<!ENTITY a "${long}">]>${svg('<g id="&a;"/>'.repeat(26))}`;
  assertFails('too-large', () => read(entities), /25 MB/);
  const uses = svg(`<g id="a" class="${long}"/>${'<use href="#a"/>'.repeat(50)}`);
  assertFails('too-large', () => read(uses), /50 MB/);
});
