// The main panel comes first in a frame. The other panels and the working take turns after it, for as long
// as the frame has time: on a quick device all of them, on a slow one about one a frame.

/** A turn may always begin this early. On a slower device, also until a little after the usual time. */
const QUICK_MS = 1.5;
const LEEWAY = 1.05;
/** What a piece of work is taken to cost, beside the main panel. */
const PIECE_SHARE = 0.5;
/** While every frame is slower than the last, the rest must still follow. */
const MOST_FRAMES_SKIPPED = 3;

interface Turn {
  take(): void;
  /** Only a piece of work has this. It goes on in promises, untimed, so a frame has one, at its end. */
  isWanted?(): boolean;
}

/** The longest waiting first. */
const waiting = new Set<Turn>();
let [usualMs, skipped] = [0, 0];
let request: number | undefined;
let hasHadTurns = false;

function giveTurns(start: number): void {
  for (const turn of waiting) if (turn.isWanted?.() === false && waiting.delete(turn)) turn.take();
  skipped = waiting.size > 0 ? skipped + 1 : 0;
  let deadline = start + Math.max(QUICK_MS, LEEWAY * usualMs);
  let piece: Turn | undefined;
  for (const turn of [...waiting]) {
    if (skipped <= MOST_FRAMES_SKIPPED && performance.now() > deadline) break;
    if (turn.isWanted && piece) continue;
    waiting.delete(turn);
    skipped = 0;
    if (turn.isWanted) [piece, deadline] = [turn, deadline - PIECE_SHARE * usualMs];
    else turn.take();
  }
  piece?.take();
}

/** For the frames in which the figure does not change. */
function requestTurns(): void {
  request ??= requestAnimationFrame(() => {
    if (!hasHadTurns) giveTurns(performance.now());
    [request, hasHadTurns] = [undefined, false];
    if (waiting.size > 0) requestTurns();
  });
}

/** Asks for an animation's first frame. Turns that came before it would not know what time it leaves. */
export function beforeTurns(callback: FrameRequestCallback): number {
  const first = requestAnimationFrame(callback);
  if (request !== undefined) {
    cancelAnimationFrame(request);
    request = undefined;
    requestTurns();
  }
  return first;
}

/** Changes the figure, and gives out what time that leaves, with the render that it queues. */
export function timed<Result>(change: () => Result): Result {
  const start = performance.now();
  const result = change();
  // A promise stays inside V8, and so costs a frame less than `queueMicrotask`.
  Promise.resolve().then(() => {
    const figureMs = performance.now() - start;
    hasHadTurns = request !== undefined;
    giveTurns(start);
    // One stall must not pass for the device's pace.
    usualMs += (Math.min(figureMs, 2 * Math.max(usualMs, QUICK_MS)) - usualMs) / 8;
  });
  return result;
}

/** Returns what asks for a turn, in which `draw` is called. Asking again meanwhile adds none. */
export function inTurns(draw: () => void): () => void {
  const turn = { take: draw };
  return () => {
    waiting.add(turn);
    requestTurns();
  };
}

/** Resolves in a frame with time to spare, for one caller a frame; or with false, if no longer wanted. */
function spareTime(isWanted: () => boolean): Promise<boolean> {
  return new Promise((resume) => {
    waiting.add({ take: () => resume(isWanted()), isWanted });
    requestTurns();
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
