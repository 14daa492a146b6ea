import assert from 'node:assert/strict';
import { test } from 'node:test';
import { card, math, table } from '../../web/widgets/working/blocks.ts';
import { byDegrees } from '../../web/widgets/working/by-degrees.ts';

test('a working changes one formula at a time, inside its card too, and passes over what stays', () => {
  const working = (a, b) => [card(math(a), math('same')), false, math(b)];
  assert.deepEqual(
    [...byDegrees(working('1', '2'), working('3', '4'))],
    [working('3', '2'), working('3', '4')],
  );
  assert.deepEqual([...byDegrees(working('1', '2'), working('1', '2'))], []);
});

test('a table changes by whole rows, about six cells at a time', () => {
  const working = (...values) => [
    table(
      ['i', 'x', 'y', 'z'],
      values.map((value, i) => [`${i}`, value, value, value]),
    ),
  ];
  assert.deepEqual(
    [...byDegrees(working('a', 'a', 'a', 'a', 'a'), working('b', 'b', 'b', 'b', 'b'))],
    [working('b', 'b', 'a', 'a', 'a'), working('b', 'b', 'b', 'b', 'a'), working('b', 'b', 'b', 'b', 'b')],
  );
});

test('blocks that come, go or change their kind change all at once', () => {
  const from = [math('1'), math('2')];
  for (const to of [[math('3')], [math('3'), false], [math('3'), card(math('4'))]])
    assert.deepEqual([...byDegrees(from, to)], [to]);
});
