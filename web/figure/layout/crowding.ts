import type { Mark } from '../marks.ts';
import type { Size } from '../view.ts';

export interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

const CELL = 4;
/** What it costs a label to cover one cell. */
export const costs = { faintLine: 1, line: 4, dot: 14, label: 60 } as const;

const cellsOf = ({
  x,
  y,
  halfWidth,
  halfHeight,
}: Box): Record<'left' | 'top' | 'right' | 'bottom', number> => ({
  left: Math.floor((x - halfWidth) / CELL),
  top: Math.floor((y - halfHeight) / CELL),
  right: Math.floor((x + halfWidth) / CELL),
  bottom: Math.floor((y + halfHeight) / CELL),
});

/** A coarse raster of how much ink lies where. */
export class Crowding {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor(size: Size) {
    this.columns = Math.ceil(size.width / CELL);
    this.rows = Math.ceil(size.height / CELL);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  clear(): void {
    this.cells.fill(0);
  }

  add(marks: Mark[]): void {
    for (const mark of marks) {
      if (mark.colour === 'paper' || mark.colour === 'grid') continue;
      const faint = mark.opacity < 0.5 || mark.colour === 'faint' || mark.colour === 'axis';
      if (mark.kind === 'disc') {
        const half = 0.75 * mark.radius;
        this.cover(
          { x: mark.x, y: mark.y, halfWidth: half, halfHeight: half },
          faint ? costs.faintLine : costs.dot,
        );
      } else if (mark.kind === 'path' && (mark.width > 0 || mark.fill === 1)) {
        const points = mark.closed ? [...mark.points, mark.points[0], mark.points[1]] : mark.points;
        this.trace(points, mark.fill === 1 ? costs.dot : faint ? costs.faintLine : costs.line);
      }
    }
  }

  private trace(points: number[], cost: number): void {
    const { cells, columns, rows } = this;
    for (let i = 0; i + 3 < points.length; i += 2) {
      const x = points[i] / CELL;
      const y = points[i + 1] / CELL;
      const dx = points[i + 2] / CELL - x;
      const dy = points[i + 3] / CELL - y;
      const count = Math.min(1000, Math.ceil(Math.max(Math.abs(dx), Math.abs(dy))));
      for (let k = 0; k < count; k++) {
        const column = x + (dx * k) / count;
        const row = y + (dy * k) / count;
        if (!(column >= 0 && row >= 0 && column < columns && row < rows)) continue;
        const index = (row | 0) * columns + (column | 0);
        if (cells[index] < cost) cells[index] = cost;
      }
    }
  }

  cover(box: Box, cost: number): void {
    const { cells, columns, rows } = this;
    const { left, top, right, bottom } = cellsOf(box);
    const last = Math.min(right, columns - 1);
    for (let row = Math.max(top, 0); row <= bottom && row < rows; row++) {
      for (let at = row * columns + Math.max(left, 0); at <= row * columns + last; at++)
        if (cells[at] < cost) cells[at] = cost;
    }
  }

  /** The cost of a label there, and how many cells it would cover that cost `clash` or more. */
  measure(box: Box, clash: number = costs.label): { cost: number; clashes: number } {
    const { cells, columns, rows } = this;
    const { left, top, right, bottom } = cellsOf(box);
    const { dot } = costs;
    let cost = 0;
    let clashes = 0;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const outside = column < 0 || row < 0 || column >= columns || row >= rows;
        const here = outside ? dot : cells[row * columns + column];
        cost += here;
        if (here >= clash && !outside) clashes++;
      }
    }
    return { cost, clashes };
  }
}
