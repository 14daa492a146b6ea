/**
 * Runs `work`, which yields the size of what it will do next, and pauses whenever that would make more
 * than `most` since the last pause. Returns whether there was any work.
 */
export function* inPieces(work: Iterable<number>, most: number): Generator<undefined, boolean> {
  let done = 0;
  for (const size of work) {
    if (done > 0 && done + size > most) {
      yield;
      done = 0;
    }
    done += size;
  }
  return done > 0;
}
