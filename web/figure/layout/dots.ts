import { type Mark, pathMark } from '../marks.ts';
import type { DotStyle, Style } from '../shapes.ts';
import type { Colour } from '../tones.ts';
import type { Pixel } from '../view.ts';
import { lightOf } from './strokes.ts';

export const DOT_RADIUS = 5;
export const HANDLE_RADIUS = 7;
const RIM = 1.5;

const outlines = {
  square: [-0.88, -0.88, 0.88, -0.88, 0.88, 0.88, -0.88, 0.88],
  diamond: [0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0],
  triangle: [0, -1.1, 1.1, 0.9, -1.1, 0.9],
};

function disc(at: Pixel, radius: number, colour: Colour, opacity: number, light?: string): Mark {
  return { kind: 'disc', x: at[0], y: at[1], radius, colour, opacity, light };
}

/** A marker on a rim of paper, which keeps it apart from the lines under it. */
export function dotMarks(at: Pixel, style: Style & DotStyle, radius: number): Mark[] {
  const { tone, marker = 'disc', opacity = 1 } = style;
  const light = lightOf(style);
  if (marker === 'halo') return [];
  if (marker === 'disc' || marker === 'ring') {
    const marks = radius >= 3 ? [disc(at, radius + RIM, 'paper', opacity)] : [];
    marks.push(disc(at, radius, tone, opacity, light));
    if (marker === 'ring') marks.push(disc(at, Math.max(radius - 2, radius / 2), 'paper', opacity));
    return marks;
  }
  const points = outlines[marker].map((value, i) => at[i % 2] + radius * value);
  return [
    pathMark(points, 'paper', { opacity, closed: true, width: 2 * RIM }),
    pathMark(points, tone, { opacity, light, closed: true, width: 0, fill: 1 }),
  ];
}

/** The halo tells what can be dragged from what cannot. */
export function haloMark(at: Pixel, style: Style, radius: number): Mark {
  return disc(at, 2 * radius, style.tone, 0.14 * (style.opacity ?? 1));
}
