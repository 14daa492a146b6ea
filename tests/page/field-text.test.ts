import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fieldText } from '../../web/widgets/numbers/field-text.ts';
import { formatter } from '../../web/widgets/numbers/format.ts';
import { parseNumber } from '../../web/widgets/numbers/parse.ts';

test('a field writes multiples of π by name, and reads them back', () => {
  for (const [value, text] of [
    [Math.PI, 'π'],
    [2 * Math.PI, '2π'],
    [-Math.PI / 2, '−π/2'],
    [(3 * Math.PI) / 4, '3π/4'],
    [Math.PI / 64, 'π/64'],
    [0, '0'],
    [22 / 7, '22/7'],
    [0.785398, '0,785398'],
  ]) {
    assert.equal(fieldText(formatter('cs'), value), text);
    assert.ok(Math.abs(parseNumber(text) - value) < 1e-14, text);
  }
});
