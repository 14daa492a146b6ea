// Labels on a canvas. Each is drawn once and then stamped: text is slow to paint, and setting a font
// makes the browser bring the page's styles up to date.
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

interface Stamp {
  size: number;
  colour: string;
  paper: string;
  pixels: number;
  image: ImageBitmap;
  /** The label's centre in the image. */
  x: number;
  y: number;
}

const RIM = 3.5;
/** In ems, from the baseline. */
const [ABOVE, BELOW, CENTRE] = [1.05, 0.5, 0.32];
/** A label's looks on the panels of one page, in both colour schemes. */
const STAMPS_A_LABEL = 8;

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

function cutStamp(mark: TextMark, colour: string, paper: string, pixels: number): Stamp | undefined {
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
  for (const draw of ['strokeText', 'fillText'] as const) {
    for (const { text, font, x, y } of glyphs) {
      scratch.font = font;
      scratch[draw](text, x, y);
    }
  }
  const [x, y] = [left + (width * pixels) / 2, baseline - CENTRE * size * pixels];
  return { size, colour, paper, pixels, image: scratch.canvas.transferToImageBitmap(), x, y };
}

function stampFor(mark: TextMark, palette: Palette, pixels: number): Stamp | undefined {
  const colour = palette[mark.colour];
  const { paper } = palette;
  const kept = stamps.get(mark.runs) ?? [];
  const found = kept.find(
    (stamp) =>
      stamp.size === mark.size && stamp.colour === colour && stamp.paper === paper && stamp.pixels === pixels,
  );
  const stamp = found ?? cutStamp(mark, colour, paper, pixels);
  if (stamp && !found) stamps.set(mark.runs, [stamp, ...kept].slice(0, STAMPS_A_LABEL));
  return stamp;
}

/** On whole device pixels, which keeps them sharp. */
export function paintTexts(context: CanvasRenderingContext2D, marks: TextMark[], palette: Palette): void {
  if (marks.length === 0) return;
  const pixels = context.getTransform().a;
  context.save();
  context.resetTransform();
  let opacity = Number.NaN;
  for (const mark of marks) {
    const stamp = stampFor(mark, palette, pixels);
    if (!stamp) continue;
    if (mark.opacity !== opacity) context.globalAlpha = opacity = mark.opacity;
    context.drawImage(
      stamp.image,
      Math.round(mark.x * pixels - stamp.x),
      Math.round(mark.y * pixels - stamp.y),
    );
  }
  context.restore();
}
