// Labels on a canvas. Each is drawn once and then stamped: text is slow to paint, and setting a font
// makes the browser bring the page's styles up to date.

import { type Face, faceOf, type Run, SCRIPT_SCALE } from '../label-text.ts';
import type { TextMark } from '../marks.ts';
import { cached } from '../recent.ts';
import type { Palette } from '../tones.ts';
import { fontOf } from './fonts.ts';

interface Glyphs {
  text: string;
  font: string;
  x: number;
  y: number;
}

type Coat = 'strokeText' | 'fillText';

interface Stamp {
  size: number;
  colour: string;
  paper: string;
  pixels: number;
  coats: Coat[];
  image: ImageBitmap;
  /** Of the text, in device pixels. */
  width: number;
  /** The label's centre in the image. */
  x: number;
  y: number;
}

const RIM = 3.5;
const WHOLE: Coat[] = ['strokeText', 'fillText'];
const IN_TURN: Coat[][] = [['strokeText'], ['fillText']];
/** In ems, from the baseline. */
const [ABOVE, BELOW, CENTRE] = [1.05, 0.5, 0.32];
/** A label's looks on the panels of one page, in both colour schemes. */
const STAMPS_A_LABEL = 16;

/** They go when `parseLabel` forgets the label. */
const stamps = new WeakMap<Run[], Stamp[]>();
let scratch: OffscreenCanvasRenderingContext2D | null | undefined;

function setText(
  context: CanvasText & CanvasTextDrawingStyles,
  { runs, size }: TextMark,
): { glyphs: Glyphs[]; width: number } {
  const glyphs: Glyphs[] = [];
  function put(text: string, font: string, x: number, y: number): number {
    context.font = font;
    glyphs.push({ text, font, x, y });
    return x + context.measureText(text).width;
  }
  const putScript = (text: string, from: number, y: number): number =>
    [...text].reduce((x, letter) => put(letter, fontOf(faceOf(letter), size * SCRIPT_SCALE), x, y), from);
  let width = 0;
  for (const { text, face, sub = '', sup = '' } of runs) {
    const end = put(text, fontOf(face, size), width, 0);
    const slant = face === 'italic' && /[A-Z]$/.test(text) ? 0.13 * size : 0.03 * size;
    const subEnd = putScript(sub, end, (sup ? 0.27 : 0.2) * size);
    width = Math.max(subEnd, sup ? putScript(sup, end + slant, -0.4 * size) : 0);
  }
  return { glyphs, width };
}

function cutStamp(
  mark: TextMark,
  coats: Coat[],
  colour: string,
  paper: string,
  pixels: number,
): Stamp | undefined {
  scratch ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!scratch) return undefined;
  const { size } = mark;
  const { glyphs, width } = setText(scratch, mark);
  // An italic letter leans out of its box.
  const left = Math.ceil((RIM / 2 + 0.2 * size) * pixels);
  const baseline = Math.ceil((RIM / 2 + ABOVE * size) * pixels);
  scratch.canvas.width = Math.ceil(width * pixels) + 2 * left;
  scratch.canvas.height = baseline + Math.ceil((RIM / 2 + BELOW * size) * pixels);
  scratch.setTransform(pixels, 0, 0, pixels, left, baseline);
  Object.assign(scratch, { fillStyle: colour, strokeStyle: paper, lineWidth: RIM, lineJoin: 'round' });
  for (const draw of coats) {
    for (const { text, font, x, y } of glyphs) {
      scratch.font = font;
      scratch[draw](text, x, y);
    }
  }
  const [x, y] = [left + (width * pixels) / 2, baseline - CENTRE * size * pixels];
  const image = scratch.canvas.transferToImageBitmap();
  return { size, colour, paper, pixels, coats, image, width: width * pixels, x, y };
}

function stampFor(
  mark: TextMark,
  runs: Run[],
  coats: Coat[],
  palette: Palette,
  pixels: number,
): Stamp | undefined {
  const colour = palette[mark.colour];
  const { paper } = palette;
  const kept = stamps.get(runs) ?? [];
  for (let i = 0; i < kept.length; i++) {
    const stamp = kept[i];
    const isSameInk = stamp.colour === colour && stamp.paper === paper && stamp.coats === coats;
    if (isSameInk && stamp.size === mark.size && stamp.pixels === pixels) return stamp;
  }
  const stamp = cutStamp({ ...mark, runs }, coats, colour, paper, pixels);
  if (stamp) stamps.set(runs, [stamp, ...kept].slice(0, STAMPS_A_LABEL));
  return stamp;
}

const pieceOf = cached(200, (key): Run[] => {
  const [face, text, sub, sup] = key.split('\n');
  return [{ face: face as Face, text, sub, sup }];
});

const pieces = new WeakMap<Run[], Run[][]>();

/** A label such as “t = 0.35” is another one in each frame, so its numbers are set from single digits. */
function piecesOf({ runs }: TextMark): Run[][] | undefined {
  if (stamps.has(runs)) return undefined;
  let found = pieces.get(runs);
  if (found || !runs.some(({ text }) => /[=≈] ?[−\d]/.test(text))) return found;
  found = runs.flatMap(({ face, text, sub = '', sup = '' }) =>
    (sub || sup ? [text] : (text.match(/\d|\D+/g) ?? [])).map((part) =>
      pieceOf([face, part, sub, sup].join('\n')),
    ),
  );
  pieces.set(runs, found);
  return found;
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
    if (haste && !stamps.has(mark.runs) && !pieces.has(mark.runs) && !hasTime(haste)) continue;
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
