import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as v from 'valibot';
import { between, checkedChange, listOf } from '../../web/widgets/schema.ts';

const fields = v.object({
  t: between(0, 1),
  list: listOf(between(0, 9), 1, 3),
  note: v.optional(v.string()),
});
const old = { t: 0.5, list: [1, 2], note: 'a' };

test('a change keeps the very fields that it leaves alone, and drops those that the schema lacks', () => {
  const state = checkedChange(fields, old, { t: 1, list: old.list, stray: 1 });
  assert.deepEqual(state, { t: 1, list: [1, 2] });
  assert.equal(state.list, old.list);
});

test('a changed or missing field is refused by its cause', () => {
  const refuses = (next, reason) => assert.throws(() => checkedChange(fields, old, next), { reason });
  refuses({ ...old, t: 2 }, 'above-most');
  refuses({ ...old, t: Number.NaN }, 'wrong-shape');
  refuses({ ...old, list: [] }, 'too-few');
  refuses({ t: 0.5 }, 'wrong-shape');
});

test('a check across fields still runs, on the fields that are kept', () => {
  const schema = v.pipe(
    fields,
    v.check(({ t, list }) => t < list[0], 'out-of-domain'),
  );
  assert.throws(() => checkedChange(schema, old, { ...old, t: 1 }), { reason: 'out-of-domain' });
  assert.equal(checkedChange(schema, old, { ...old, t: 0.75 }).list, old.list);
});

test('inside a list or a record, only what changed is copied, and it is still checked', () => {
  const rising = v.pipe(
    listOf(between(0, 9), 2),
    v.check(([low, high]) => low < high, 'out-of-domain'),
  );
  const schema = v.object({ net: v.object({ rows: listOf(rising, 1, 2) }) });
  const before = {
    net: {
      rows: [
        [1, 2],
        [3, 4],
      ],
    },
  };
  const [first] = before.net.rows;
  const changed = (...rows) => checkedChange(schema, before, { net: { rows, stray: 1 } });
  assert.deepEqual(changed(first, [3, 5]), {
    net: {
      rows: [
        [1, 2],
        [3, 5],
      ],
    },
  });
  assert.equal(changed(first, [3, 5]).net.rows[0], first);
  assert.throws(() => changed(first, [3, 10]), { reason: 'above-most' });
  assert.throws(() => changed(first, [5, 4]), { reason: 'out-of-domain' });
  assert.throws(() => changed(first, first, first), { reason: 'too-many' });
  assert.throws(() => checkedChange(schema, before, { net: null }), { reason: 'wrong-shape' });
});
