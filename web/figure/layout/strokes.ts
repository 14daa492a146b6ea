// Lines, arrows, curves and circles as marks.
import { type Point, type Splinebook, SplinebookError } from '../../library/index.ts';
import { type Mark, type PathMark, pathMark } from '../marks.ts';
import {
  type CircleShape,
  type CurveShape,
  type LineShape,
  rows,
  type Stroke,
  type Style,
} from '../shapes.ts';
import type { DepthMap } from '../surface/hiding.ts';
import type { View } from '../view.ts';
import { clipPath } from './clip.ts';

const TOLERANCE_IN_PIXELS = 0.12;
const HIDDEN_OPACITY = 0.2;

export const lightOf = ({ tag, tone }: Style): string => (tag ? `tag-${tag}` : `tone-${tone}`);

function stroked(
  points: number[],
  shape: Style & Stroke,
  usualWidth: number,
  view: View,
  closed = false,
): PathMark {
  const { width = usualWidth, fill = 0, opacity = 1 } = shape;
  const dash = !shape.dash ? [] : shape.dash === 'dashed' ? [4 + width, 3 + width] : [0.1, 2.5 + 1.5 * width];
  const outline = fill ? { points, closed } : clipPath(points, closed, view);
  return pathMark(outline.points, shape.tone, {
    closed: outline.closed,
    width,
    fill,
    opacity,
    dash,
    light: lightOf(shape),
  });
}

function projected(points: Point[], view: View): number[] {
  const flat: number[] = [];
  for (let i = 0; i < points.length; i++) {
    const pixel = view.project(points[i]);
    if (Number.isFinite(pixel[0] + pixel[1])) flat.push(pixel[0], pixel[1]);
    else flat.push(Number.NaN, Number.NaN);
  }
  return flat;
}

function polylineMarks(
  points: Point[],
  shape: LineShape | CurveShape,
  usualWidth: number,
  view: View,
  depths?: DepthMap,
): Mark[] {
  const closed = shape.kind === 'line' && shape.closed;
  if (!depths || shape.through || shape.fill)
    return [stroked(projected(points, view), shape, usualWidth, view, closed)];
  const { seen, hidden } = depths.split(closed ? [...points, points[0]] : points);
  const marks = seen.length > 0 ? [stroked(seen, shape, usualWidth, view)] : [];
  if (hidden.length === 0) return marks;
  const faint = { ...shape, opacity: HIDDEN_OPACITY * (shape.opacity ?? 1) };
  return [stroked(hidden, faint, usualWidth, view), ...marks];
}

export function lineMarks(shape: LineShape, view: View, depths?: DepthMap): Mark[] {
  if (!shape.arrow) return polylineMarks(shape.points, shape, 1.75, view, depths);
  const points = projected(shape.points, view);
  const [fromX, fromY, x, y] = points.slice(-4);
  const length = Math.hypot(x - fromX, y - fromY);
  if (!(length > 1)) return [];
  const head = Math.min(7 + 2.4 * (shape.width ?? 1.75), 0.7 * length);
  const [dx, dy] = [(head * (x - fromX)) / length, (head * (y - fromY)) / length];
  // The shaft stops inside the head, or its round end would blunt the tip.
  points.splice(-2, 2, x - 0.8 * dx, y - 0.8 * dy);
  const tip = [x, y, x - dx - 0.38 * dy, y - dy + 0.38 * dx, x - dx + 0.38 * dy, y - dy - 0.38 * dx];
  return [stroked(points, shape, 1.75, view), stroked(tip, { ...shape, width: 0, fill: 1 }, 0, view, true)];
}

export function curveMarks(shape: CurveShape, view: View, sb: Splinebook, depths?: DepthMap): Mark[] {
  const [[left, bottom], [right, top]] = [view.unproject([0, view.height]), view.unproject([view.width, 0])];
  const inSpace = view.spec.kind === 'space';
  const window = inSpace ? undefined : ([left, bottom, right, top] as const);
  // In space no window limits the work, so a curve far larger than the view is drawn more coarsely.
  const { points } = shape.curve;
  const reach = (most: number, point: Point): number =>
    Math.max(most, ...point.map((value, axis) => Math.abs(value - points[0][axis])));
  const finest = inSpace ? 1e-7 * points.reduce(reach, 0) : 0;
  try {
    const flat = sb.tessellate(shape.curve, Math.max(finest, TOLERANCE_IN_PIXELS / Math.max(...view.scale)), {
      range: shape.range,
      window,
    });
    return polylineMarks(rows(flat, shape.curve.points[0].length), shape, 3, view, depths);
  } catch (error) {
    // Zoomed far into a space curve, the polyline can pass the core's limit; the rest still draws.
    if (error instanceof SplinebookError && error.code === 'too-large') return [];
    throw error;
  }
}

export function circleMarks(shape: CircleShape, view: View): Mark[] {
  const [x, y] = view.project(shape.centre);
  const radius = shape.radius * view.scale[0];
  if (!Number.isFinite(x + y + radius)) return [];
  // Of a circle much larger than the view, only the arc that faces the view is sampled.
  const [towardsX, towardsY] = [view.width / 2 - x, view.height / 2 - y];
  const reach = Math.hypot(view.width, view.height);
  const whole = radius < 2 * reach;
  const [middle, half] = [Math.atan2(towardsY, towardsX), whole ? Math.PI : reach / radius];
  const count = Math.ceil(Math.max(24, Math.min(360, 4 * half * Math.sqrt(radius))));
  const points: number[] = [];
  for (let i = 0; i <= count; i++) {
    const angle = middle + half * ((2 * i) / count - 1);
    points.push(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
  }
  return [stroked(points, whole ? shape : { ...shape, fill: 0 }, 1.75, view, whole)];
}
