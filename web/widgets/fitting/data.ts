// What the lessons that fit a curve to data points share.
import * as v from 'valibot';
import type { Note, Point } from '../../library/index.ts';
import type { Context } from '../lesson.ts';
import { type Formatter, formatter } from '../numbers/format.ts';
import { coordinate, listOf } from '../schema.ts';
import { type Block, text } from '../working/blocks.ts';

export const MOST_DATA = 1000;

/** In the plane or in space; the core refuses a mixture. */
export const anyPoint = listOf(coordinate, 2, 3);
export const dataPoints = listOf(anyPoint, 2, MOST_DATA);

export const spacing = v.picklist(['uniform', 'chord', 'centripetal']);

export const viewFor = (points: Point[]): 'plane' | 'space' => (points[0].length === 3 ? 'space' : 'plane');

export const inDimension = (point: Point, dimension: number): Point => [...point, 0].slice(0, dimension);

/** Evenly picked points with both ends, if there are too many. */
export function thinned(points: Point[], most = MOST_DATA): Point[] {
  if (points.length <= most) return points;
  return Array.from({ length: most }, (_, i) => points[Math.round((i * (points.length - 1)) / (most - 1))]);
}

export const noteBlocks = ({ t }: Context, notes: Note[]): Block<never>[] =>
  notes.map(({ code, details }) => text(t(`note.${code}`, details)));

/** Writes these points alike: once one is rounded, none is a fraction. */
export const formatterFor = (f: Formatter, points: Point[]): Formatter =>
  f.relation(...points) === '=' ? f : formatter(f.language, true);
