// Labels as bitmaps, each drawn once: text is slow to paint, and setting a font makes the browser bring
// the page's styles up to date.

import { faceOf, type Run, SCRIPT_SCALE } from '../label-text.ts';
import type { TextMark } from '../marks.ts';
import type { Palette } from '../tones.ts';
import { fontOf } from './fonts.ts';

interface Glyphs {
  text: string;
  font: string;
  x: number;
  y: number;
}

type Coat = 'strokeText' | 'fillText';

export interface Stamp {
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
export const WHOLE: Coat[] = ['strokeText', 'fillText'];
export const IN_TURN: Coat[][] = [['strokeText'], ['fillText']];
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

export function stampFor(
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

export const hasStamp = (runs: Run[]): boolean => stamps.has(runs);
