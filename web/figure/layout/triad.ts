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
const STEPS_ASIDE = [0, 4, -4, 8, -8, 12, -12, 16, -16, 20, -20];
/** No label has this text. */
const MEMORY_KEY = '\\triad';

/** From the origin. Where two axes line up, a letter steps aside, or it would name the wrong one. */
function letterPlaces(axes: Pixel[], arm: number): Pixel[] {
  const places: Pixel[] = [];
  for (const axis of [2, 0, 1]) {
    const [dx, dy] = axes[axis];
    // The gap does not shorten with its axis, unless that points at the viewer.
    const reach = arm + LETTER_GAP / Math.max(0.3, Math.hypot(dx, dy));
    const angle = Math.atan2(dy, dx);
    const choices = STEPS_ASIDE.map(
      (aside): Pixel => [reach * dx - aside * Math.sin(angle), reach * dy + aside * Math.cos(angle)],
    );
    const isFree = ([x, y]: Pixel): boolean =>
      places.every((other) => Math.abs(other[0] - x) >= 12 || Math.abs(other[1] - y) >= 16) &&
      axes.every(([across, down]) =>
        [0.3, 0.65, 1].every((share) => Math.hypot(share * arm * across - x, share * arm * down - y) >= 7),
      );
    // The upright axis keeps its letter on top.
    places[axis] = (axis < 2 && choices.find(isFree)) || choices[0];
  }
  return places;
}

/** Bottom left, bottom right and top right. The fourth corner is the title's. */
export function triads({ width, height }: Size, camera: Camera): Triad[] {
  const [right, up] = screenAxes(camera);
  const axes = right.map((across, axis): Pixel => [across, -up[axis]]);
  const arm = Math.min(width, height) < 400 ? 20 : 26;
  const letters = letterPlaces(axes, arm);
  const inset = arm + LETTER_GAP + 8;
  const origins = [
    [inset, height - inset],
    [width - inset, height - inset],
    [width - inset, inset],
  ];
  return origins.map(([x, y]) => {
    const tips = letters.map(([dx, dy]): Pixel => [x + dx, y + dy]);
    const [xs, ys] = [x, y].map((start, i) => [start, ...tips.map((at) => at[i])]);
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    const [across, down] = [Math.max(...xs) - left, Math.max(...ys) - top];
    return {
      marks: axes.map(([dx, dy]) => pathMark([x, y, x + arm * dx, y + arm * dy], 'grey', { width: 1.25 })),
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
