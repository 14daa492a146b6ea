// Labels on a canvas, stamped whole or digit by digit.
import type { Face, Run } from '../label-text.ts';
import type { TextMark } from '../marks.ts';
import { cached } from '../recent.ts';
import type { Palette } from '../tones.ts';
import { hasStamp, IN_TURN, type Stamp, stampFor, WHOLE } from './stamps.ts';

const pieceKey = (face: Face, text: string, sub = '', sup = ''): string => [face, text, sub, sup].join('\n');

const pieceOf = cached(200, (key): Run[] => {
  const [face, text, sub, sup] = key.split('\n');
  return [{ face: face as Face, text, sub, sup }];
});

const pieces = new WeakMap<Run[], Run[][]>();

/** A label such as “t = 0.35” is another one in each frame, so its numbers are set from single digits. */
function piecesOf({ runs }: TextMark): Run[][] | undefined {
  if (hasStamp(runs)) return undefined;
  let found = pieces.get(runs);
  if (found || !runs.some(({ text }) => /[=≈] ?[−\d]/.test(text))) return found;
  found = runs.flatMap(({ face, text, sub = '', sup = '' }) =>
    (sub || sup ? [text] : (text.match(/\d|\D+/g) ?? [])).map((part) =>
      pieceOf(pieceKey(face, part, sub, sup)),
    ),
  );
  pieces.set(runs, found);
  return found;
}

/** For each look of a label, the pixel ratio that its digits were last cut for. */
const stocked = new Map<string, number>();

/** Cuts all the digits of a label's look while the page is idle, or a drag's first frames would have to. */
function stockDigits(mark: TextMark, palette: Palette, pixels: number): void {
  const face = mark.runs.find(({ text }) => /\d/.test(text))?.face;
  // Grey numbers are ticks, which stand still.
  if (!face || mark.colour === 'grey') return;
  const look = [face, mark.size, palette[mark.colour]].join();
  if (stocked.get(look) === pixels) return;
  stocked.set(look, pixels);
  let digit = 0;
  globalThis.requestIdleCallback?.(function cut(idle) {
    if (stocked.get(look) !== pixels) return;
    for (; digit < 10 && idle.timeRemaining() > 2; digit++)
      for (const coats of IN_TURN)
        stampFor(mark, pieceOf(pieceKey(face, `${digit}`)), coats, palette, pixels);
    if (digit < 10) requestIdleCallback(cut);
  });
}

/** For a painting that another will follow. It leaves out the new labels that it has no time to cut. */
export interface Haste {
  until?: number;
  hasLeftOut?: boolean;
}

const CUTTING_MS = 0.6;

function hasTime(haste: Haste): boolean {
  const now = performance.now();
  haste.until ??= now + CUTTING_MS;
  haste.hasLeftOut = now > haste.until;
  return !haste.hasLeftOut;
}

/** On whole device pixels, which keeps them sharp. */
export function paintTexts(
  context: CanvasRenderingContext2D,
  marks: TextMark[],
  palette: Palette,
  pixels: number,
  haste?: Haste,
): void {
  if (marks.length === 0) return;
  const press = (stamp: Stamp, x: number, y: number): void =>
    context.drawImage(stamp.image, Math.round(x - stamp.x), Math.round(y - stamp.y));
  context.resetTransform();
  let opacity = Number.NaN;
  for (const mark of marks) {
    const isNew = !hasStamp(mark.runs) && !pieces.has(mark.runs);
    if (isNew && haste && !hasTime(haste)) continue;
    if (isNew) stockDigits(mark, palette, pixels);
    if (mark.opacity !== opacity) context.globalAlpha = opacity = mark.opacity;
    const parts = piecesOf(mark);
    if (!parts) {
      const stamp = stampFor(mark, mark.runs, WHOLE, palette, pixels);
      if (stamp) press(stamp, mark.x * pixels, mark.y * pixels);
      continue;
    }
    // All the rims first, or each would bite into the character before it.
    for (const coats of IN_TURN) {
      const row = parts.flatMap((runs) => stampFor(mark, runs, coats, palette, pixels) ?? []);
      let x = mark.x * pixels - row.reduce((sum, { width }) => sum + width, 0) / 2;
      for (const stamp of row) {
        press(stamp, x + stamp.width / 2, mark.y * pixels);
        x += stamp.width;
      }
    }
  }
  context.scale(pixels, pixels);
}
