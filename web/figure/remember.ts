import { alike } from './alike.ts';

/**
 * Keeps the last few results by their inputs, which are plain data and all that `make` depends on.
 * So a drag or a sweep does not redo what it leaves alone.
 */
export function remembering<Result>(count = 8): (inputs: unknown, make: () => Result) => Result {
  const kept: { inputs: unknown; result: Result }[] = [];
  return (inputs, make) => {
    const place = kept.findIndex((entry) => alike(inputs, entry.inputs));
    const entry = place < 0 ? { inputs, result: make() } : kept.splice(place, 1)[0];
    if (kept.unshift(entry) > count) kept.pop();
    return entry.result;
  };
}

/** Calls `make` when its result is first asked for, and not again. */
export function onDemand<Result extends object>(make: () => Result): () => Result {
  let made: Result | undefined;
  return () => (made ??= make());
}
