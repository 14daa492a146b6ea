// The three axes in a corner of a view of space.
import { type Camera, screenAxes } from '../camera.ts';
import { type Mark, pathMark } from '../marks.ts';
import type { Pixel, Size } from '../view.ts';
import { type Box, type Crowding, costs } from './crowding.ts';
import type { LabelMemory, LabelRequest } from './labels.ts';

export interface Triad {
  marks: Mark[];
  labels: LabelRequest[];
  box: Box;
}

const LETTER_GAP = 10;
/** No label has this text. */
const MEMORY_KEY = '\\triad';

/** Bottom left, bottom right and top right. The fourth corner is the title's. */
export function triads({ width, height }: Size, camera: Camera): Triad[] {
  const [right, up] = screenAxes(camera);
  const arm = Math.min(width, height) < 400 ? 20 : 26;
  const inset = arm + LETTER_GAP + 8;
  const origins = [
    [inset, height - inset],
    [width - inset, height - inset],
    [width - inset, inset],
  ];
  return origins.map(([x, y]) => {
    const tip = (axis: number, length: number): Pixel => [x + length * right[axis], y - length * up[axis]];
    // The gap does not shorten with its axis, unless that points at the viewer.
    const tips = [0, 1, 2].map((axis) =>
      tip(axis, arm + LETTER_GAP / Math.max(0.3, Math.hypot(right[axis], up[axis]))),
    );
    const [xs, ys] = [x, y].map((start, i) => [start, ...tips.map((at) => at[i])]);
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    const [across, down] = [Math.max(...xs) - left, Math.max(...ys) - top];
    return {
      marks: [0, 1, 2].map((axis) => pathMark([x, y, ...tip(axis, arm)], 'grey', { width: 1.25 })),
      labels: tips.map((anchor, axis) => ({
        text: 'xyz'[axis],
        anchor,
        side: 'centre',
        gap: 0,
        size: 14,
        colour: 'grey',
        opacity: 1,
      })),
      box: { x: left + across / 2, y: top + down / 2, halfWidth: across / 2 + 6, halfHeight: down / 2 + 6 },
    };
  });
}

/** It stays in its corner until the figure comes there, and then takes the emptiest. */
export function freeTriad(corners: Triad[], crowding: Crowding, memory?: LabelMemory): Triad {
  let best = memory?.get(MEMORY_KEY) ?? 0;
  let fewest = crowding.measure(corners[best].box, costs.line).clashes;
  for (let corner = 0; corner < corners.length && fewest > 0; corner++) {
    const { clashes } = crowding.measure(corners[corner].box, costs.line);
    // Only a clear gain is worth a jump.
    if (2 * clashes < fewest) [best, fewest] = [corner, clashes];
  }
  memory?.set(MEMORY_KEY, best);
  return corners[best];
}
