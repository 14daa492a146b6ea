// Which points and lines lie behind a surface, read from a coarse depth map that serves every painter.

import type { Point } from '../../library/index.ts';
import { alike } from '../alike.ts';
import { screenAxes } from '../camera.ts';
import { slide } from '../shapes.ts';
import type { View } from '../view.ts';
import { DEPTH, isSolid, type LitMesh, STRIDE, X, Y } from './lighting.ts';

export type IsHidden = (point: Point) => boolean;

/** In pixels. A line on the surface, a little behind its facets, must still be seen. */
const [CELL, SLACK] = [5, 4];
const [MOST_PIECES, MOST_TRIES_PER_CELL] = [200, 60];

/** Keeps the nearest depth at each grid point that the triangle covers. Returns how many it tried. */
function raise(
  depths: Float32Array,
  columns: number,
  vertices: Float32Array,
  a: number,
  b: number,
  c: number,
): number {
  const x = vertices[a + X] / CELL;
  const y = vertices[a + Y] / CELL;
  const bx = vertices[b + X] / CELL - x;
  const by = vertices[b + Y] / CELL - y;
  const cx = vertices[c + X] / CELL - x;
  const cy = vertices[c + Y] / CELL - y;
  const area = bx * cy - by * cx;
  if (!area) return 0;
  const right = Math.min(columns - 1, x + Math.max(0, bx, cx));
  const bottom = Math.min(depths.length / columns - 1, y + Math.max(0, by, cy));
  const left = Math.max(0, Math.ceil(x + Math.min(0, bx, cx)));
  let tried = 0;
  for (let row = Math.max(0, Math.ceil(y + Math.min(0, by, cy))); row <= bottom; row++) {
    for (let column = left; column <= right; column++, tried++) {
      const s = ((column - x) * cy - (row - y) * cx) / area;
      const t = (bx * (row - y) - by * (column - x)) / area;
      if (s < -1e-4 || t < -1e-4 || s + t > 1.0001) continue;
      const depth = (1 - s - t) * vertices[a + DEPTH] + s * vertices[b + DEPTH] + t * vertices[c + DEPTH];
      if (depth > depths[row * columns + column]) depths[row * columns + column] = depth;
    }
  }
  return tried;
}

function behind(solid: LitMesh[], view: View): IsHidden | undefined {
  if (solid.length === 0 || !view.camera) return undefined;
  const [columns, rows] = [view.width, view.height].map((size) => Math.ceil(size / CELL) + 1);
  const depths = new Float32Array(columns * rows).fill(-Infinity);
  let tries = MOST_TRIES_PER_CELL * depths.length;
  for (const { vertices, facets } of solid) {
    for (let at = 0; at < facets.length; at += 4) {
      if (tries < 0) return undefined;
      for (let k = 1; k < 3; k++)
        tries -= raise(
          depths,
          columns,
          vertices,
          STRIDE * facets[at],
          STRIDE * facets[at + k],
          STRIDE * facets[at + k + 1],
        );
    }
  }
  const [{ centre }, [, , towards]] = [view.camera, screenAxes(view.camera)];
  return (point) => {
    const pixel = view.project(point);
    const column = Math.floor(pixel[0] / CELL);
    const row = Math.floor(pixel[1] / CELL);
    if (!(column >= 0 && row >= 0 && column + 1 < columns && row + 1 < rows)) return false;
    let depth = 0;
    for (let axis = 0; axis < 3; axis++) depth += towards[axis] * ((point[axis] ?? 0) - centre[axis]);
    const at = row * columns + column;
    const cover = Math.min(depths[at], depths[at + 1], depths[at + columns], depths[at + columns + 1]);
    return cover > depth * view.scale[0] + SLACK;
  };
}

const lastMap = new WeakMap<View, { vertices: Float32Array[]; isHidden?: IsHidden }>();

/** Nothing, if no mesh is solid, or a far-flung point has stretched the facets right across the view. */
export function hiddenBy(meshes: LitMesh[], view: View): IsHidden | undefined {
  const solid = meshes.filter(({ shape }) => isSolid(shape));
  const vertices = solid.map((mesh) => mesh.vertices);
  if (!alike(vertices, lastMap.get(view)?.vertices))
    lastMap.set(view, { vertices, isHidden: behind(solid, view) });
  return lastMap.get(view)?.isHidden;
}

/** The parts of a polyline that are seen, and those that are hidden. Rows of NaN part the pieces. */
export function splitHidden(points: Point[], isHidden: IsHidden, view: View): [Point[], Point[]] {
  const parts: [Point[], Point[]] = [[], []];
  let pen: Point[] | undefined;
  for (let i = 1; i < points.length; i++) {
    const from = points[i - 1];
    const to = points[i];
    const start = view.project(from);
    const end = view.project(to);
    const pieces = Math.min(
      MOST_PIECES,
      Math.floor(Math.hypot(end[0] - start[0], end[1] - start[1]) / CELL) + 1,
    );
    for (let k = 0; k < pieces; k++) {
      const part = parts[Number(isHidden(slide(from, to, (k + 0.5) / pieces)))];
      if (part === pen) continue;
      const turn = slide(from, to, k / pieces);
      pen?.push(turn, [Number.NaN, Number.NaN]);
      pen = part;
      pen.push(turn);
    }
    pen?.push(to);
    if (Number.isNaN(pieces)) pen = undefined;
  }
  return parts;
}
