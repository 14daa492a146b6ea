import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { inSpareTime, timed } from '../../web/app/session/spare-time.ts';

// A clock and frames that move only when told to.
let now = 0;
const callbacks = [];
mock.method(performance, 'now', () => now);
globalThis.requestAnimationFrame = (callback) => callbacks.push(callback);

async function frame(figureMs) {
  timed(() => {
    now += figureMs;
  });
  await new Promise(setImmediate);
  for (const callback of callbacks.splice(0)) callback();
  await new Promise(setImmediate);
}

/** How many pieces of endless work have been done after each of the frames. */
async function piecesAfter(costs) {
  let [done, isWanted] = [0, true];
  function* endless() {
    for (;;) yield ++done;
  }
  const finished = inSpareTime(endless(), () => isWanted);
  const counts = [];
  for (const cost of costs) {
    await frame(cost);
    counts.push(done);
  }
  isWanted = false;
  await frame(0);
  assert.equal(await finished, false);
  return counts;
}

test('a quick frame takes one piece of other work, and a slow one none', async () => {
  assert.deepEqual(await piecesAfter([1, 1, 9, 9, 1]), [1, 2, 2, 2, 3]);
});

test('work goes on while every frame is slower than the last', async () => {
  const counts = await piecesAfter(Array.from({ length: 14 }, (_, i) => 20 + i));
  assert.deepEqual(counts, [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 2]);
});

test('on a slow device, a frame no slower than usual takes a piece', async () => {
  for (let i = 0; i < 100; i++) await frame(10);
  assert.deepEqual(await piecesAfter([9, 9, 15, 9]), [1, 2, 2, 3]);
});
