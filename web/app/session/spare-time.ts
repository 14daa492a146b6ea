// The figure comes first in a frame. Other work takes turns after it, a small piece at a time, in the
// frames where the figure was quick.

/** Always quick enough. On a slower device, so is a frame that takes no longer than usual. */
const QUICK_MS = 1.5;
/** While every frame is slower than the last, the text must still follow. */
const MOST_FRAMES_SKIPPED = 6;

let waiting: { resume(isWanted: boolean): void; isWanted(): boolean }[] = [];
let request = 0;
let [figureMs, usualMs, skipped] = [0, 0, 0];

/** Changes the figure, and notes what it costs with the render that it queues. */
export function timed<Result>(change: () => Result): Result {
  const start = performance.now();
  const result = change();
  queueMicrotask(() => {
    figureMs = performance.now() - start;
    // One stall must not pass for the device's pace.
    usualMs += (Math.min(figureMs, 2 * Math.max(usualMs, QUICK_MS)) - usualMs) / 8;
  });
  return result;
}

function giveTurn(): void {
  skipped = figureMs > Math.max(QUICK_MS, usualMs) && skipped < MOST_FRAMES_SKIPPED ? skipped + 1 : 0;
  figureMs = 0;
  for (const { resume, isWanted } of waiting) if (!isWanted()) resume(false);
  waiting = waiting.filter(({ isWanted }) => isWanted());
  if (skipped === 0) waiting.shift()?.resume(true);
  if (waiting.length > 0) request = requestAnimationFrame(giveTurn);
}

/** Puts the turns behind an animation that has just asked for its first frame. */
export function yieldToAnimation(): void {
  cancelAnimationFrame(request);
  if (waiting.length > 0) request = requestAnimationFrame(giveTurn);
}

/** Resolves in a frame with time to spare, for one caller a frame; or with false, if no longer wanted. */
function spareTime(isWanted: () => boolean): Promise<boolean> {
  return new Promise((resume) => {
    if (waiting.push({ resume, isWanted }) === 1) request = requestAnimationFrame(giveTurn);
  });
}

/** Work cut into pieces for spare time. A piece ends in a value to show, a promise to wait for, or nothing. */
export type Pieces<Value = never> = Iterable<Value | Promise<void> | undefined>;

/** Returns whether it was still wanted at the end. */
export async function inSpareTime<Value>(
  pieces: Pieces<Value>,
  isWanted: () => boolean,
  show?: (value: Value) => void,
): Promise<boolean> {
  if (!(await spareTime(isWanted))) return false;
  for (const outcome of pieces) {
    if (outcome instanceof Promise) await outcome;
    else if (outcome !== undefined) show?.(outcome);
    if (!(await spareTime(isWanted))) return false;
  }
  return true;
}
