const TURNS = 5;
const TURN_MS = 200;
/** A shorter run is timed by the clock alone, which is finer. */
const UNINTERRUPTED_MS = 10;

/** The clock also counts other programs, and processor time other threads, so the smaller is nearer. */
export function timeOf(work: () => unknown): number {
  const [usage, start] = [process.cpuUsage(), performance.now()];
  work();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  return elapsed < UNINTERRUPTED_MS ? elapsed : Math.min(elapsed, (user + system) / 1000);
}

/** Each work's fastest run, in milliseconds. They take turns, so that a busy moment hits them alike. */
export function fastest(...works: (() => unknown)[]): number[] {
  const best = works.map(() => Infinity);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [i, work] of works.entries()) {
      const end = performance.now() + TURN_MS;
      do {
        best[i] = Math.min(best[i], timeOf(work));
      } while (performance.now() < end);
    }
  }
  return best;
}
