// Goes from one working to another by small changes, each cheap enough to share a frame with the figure.
import { alike } from '../../figure/alike.ts';
import { type Blocks, card } from './blocks.ts';

const CELLS_A_DEGREE = 6;

type Entry<State> = Blocks<State>[number];

const kindOf = <State>(entry: Entry<State>): string => (entry ? entry.kind : 'none');

function* entryByDegrees<State>(from: Entry<State>, to: Entry<State>): Generator<Entry<State>> {
  if (alike(from, to)) return;
  if (from && to && from.kind === 'card' && to.kind === 'card') {
    for (const blocks of byDegrees(from.blocks, to.blocks)) yield card(...blocks);
  } else if (from && to && from.kind === 'table' && to.kind === 'table' && fitsOver(from, to)) {
    let cells = 0;
    for (const [i, row] of to.rows.entries()) {
      const changed = row.filter((cell, j) => cell !== from.rows[i][j]).length;
      if (cells > 0 && cells + changed > CELLS_A_DEGREE && changed > 0) {
        yield { ...to, rows: [...to.rows.slice(0, i), ...from.rows.slice(i)] };
        cells = 0;
      }
      cells += changed;
    }
    yield to;
  } else yield to;
}

const fitsOver = (from: { head: string[]; rows: unknown[] }, to: typeof from): boolean =>
  from.rows.length === to.rows.length && alike(from.head, to.head);

/** Each differs from the one before in one text, formula or few rows, and the last is alike to `to`. */
export function* byDegrees<State>(from: Blocks<State>, to: Blocks<State>): Generator<Blocks<State>> {
  // Blocks that come or go change what the others mean.
  if (from.length !== to.length || to.some((block, i) => kindOf(block) !== kindOf(from[i]))) {
    yield to;
    return;
  }
  for (const [i, wanted] of to.entries())
    for (const entry of entryByDegrees(from[i], wanted))
      yield [...to.slice(0, i), entry, ...from.slice(i + 1)];
}
