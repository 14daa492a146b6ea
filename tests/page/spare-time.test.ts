import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { beforeTurns, inSpareTime, inTurns, timed } from '../../web/app/session/spare-time.ts';

// A clock and frames that move only when told to.
let now = 0;
let lastRequest = 0;
const callbacks = new Map();
mock.method(performance, 'now', () => now);
globalThis.requestAnimationFrame = (callback) => {
  callbacks.set(++lastRequest, callback);
  return lastRequest;
};
globalThis.cancelAnimationFrame = (request) => callbacks.delete(request);

async function runCallbacks() {
  for (const [request, callback] of [...callbacks]) {
    if (callbacks.delete(request)) callback();
    await new Promise(setImmediate);
  }
}

async function frame(figureMs) {
  timed(() => {
    now += figureMs;
  });
  await new Promise(setImmediate);
  await runCallbacks();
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
  assert.deepEqual(counts, [0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3]);
});

test('on a slow device, a frame no slower than usual takes a piece', async () => {
  for (let i = 0; i < 100; i++) await frame(10);
  assert.deepEqual(await piecesAfter([9, 9, 15, 9]), [1, 2, 2, 3]);
});

/** Which of three panels that each cost `panelMs` are drawn in each of the frames. All change in every one. */
async function panelsDrawn(figureMs, panelMs, frames) {
  for (let i = 0; i < 100; i++) await frame(figureMs);
  const drawn = [];
  const asks = [...'abc'].map((name) =>
    inTurns(() => {
      now += panelMs;
      drawn[drawn.length - 1] += name;
    }),
  );
  for (let i = 0; i < frames; i++) {
    drawn.push('');
    for (const ask of asks) ask();
    await frame(figureMs);
  }
  return drawn;
}

test('a quick device draws every panel in every frame', async () => {
  assert.deepEqual(await panelsDrawn(0.5, 0.4, 3), ['abc', 'abc', 'abc']);
});

test('a slow device draws the panels in turn, and the last ones once the figure rests', async () => {
  const drawn = await panelsDrawn(8, 3, 4);
  assert.deepEqual(drawn, ['a', 'b', 'c', 'a']);
  for (let i = 0; i < 2; i++) await runCallbacks();
  assert.equal(drawn.at(-1), 'abc');
  assert.equal(callbacks.size, 0, 'an idle page asks for no frames');
});

test('a panel that was already waiting does not go before a slow first frame of an animation', async () => {
  const drawn = [];
  inTurns(() => drawn.push('panel'))();
  beforeTurns(() =>
    timed(() => {
      now += 50;
      drawn.push('figure');
    }),
  );
  await runCallbacks();
  assert.deepEqual(drawn, ['figure']);
  await runCallbacks();
  assert.deepEqual(drawn, ['figure', 'panel']);
});
