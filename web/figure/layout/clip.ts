import type { Size } from '../view.ts';

const MARGIN = 20;

/**
 * Cuts a polyline to the view, by Liang and Barsky's method. Zoomed in, a dashed line is millions of
 * pixels long, which stalls a canvas and overflows TeX's dimensions.
 */
export function clipPath(
  points: number[],
  closed: boolean,
  size: Size,
): { points: number[]; closed: boolean } {
  const limits = [size.width + MARGIN, size.height + MARGIN];
  let first = 0;
  while (first < points.length && !(points[first] < -MARGIN || points[first] > limits[first % 2])) first++;
  if (first === points.length) return { points, closed };
  const path = closed ? [...points, points[0], points[1]] : points;
  const kept: number[] = [];
  let joined = false;
  for (let i = 0; i + 3 < path.length; i += 2) {
    let enter = 0;
    let leave = 1;
    for (let axis = 0; axis < 2; axis++) {
      const change = path[i + 2 + axis] - path[i + axis];
      const low = (-MARGIN - path[i + axis]) / change;
      const high = (limits[axis] - path[i + axis]) / change;
      enter = Math.max(enter, Math.min(low, high));
      leave = Math.min(leave, Math.max(low, high));
    }
    if (enter <= leave) {
      const dx = path[i + 2] - path[i];
      const dy = path[i + 3] - path[i + 1];
      if (!joined) kept.push(Number.NaN, Number.NaN, path[i] + enter * dx, path[i + 1] + enter * dy);
      kept.push(path[i] + leave * dx, path[i + 1] + leave * dy);
    }
    joined = enter <= leave && leave === 1;
  }
  return { points: kept.slice(2), closed: false };
}
