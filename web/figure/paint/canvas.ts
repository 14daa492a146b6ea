import type { DiscMark, Drawing, Mark, PathMark, TextMark } from '../marks.ts';
import { facetMarks } from '../surface/facets.ts';
import { Shader } from '../surface/webgl.ts';
import { colourOf, type Palette } from '../tones.ts';
import type { Size } from '../view.ts';
import { type Haste, paintTexts } from './canvas-text.ts';

type Context = CanvasRenderingContext2D;

const SOLID: number[] = [];
/** In coordinates. */
const LONG_PATH = 32;

/** Tells the context only of what changes, as each call costs more than the comparing. */
class Pen {
  private opacity?: number;
  private fillColour?: string;
  private strokeColour?: string;
  private width?: number;
  private dash?: number[];

  constructor(private readonly context: Context) {}

  private fade(opacity: number): void {
    if (opacity !== this.opacity) this.context.globalAlpha = this.opacity = opacity;
  }

  fill(colour: string, opacity: number, path?: Path2D): void {
    this.fade(opacity);
    if (colour !== this.fillColour) this.context.fillStyle = this.fillColour = colour;
    if (path) this.context.fill(path);
    else this.context.fill();
  }

  stroke(colour: string, opacity: number, width: number, dash: number[], path?: Path2D): void {
    const { context } = this;
    this.fade(opacity);
    if (colour !== this.strokeColour) context.strokeStyle = this.strokeColour = colour;
    if (width !== this.width) context.lineWidth = this.width = width;
    if (dash.length > 0 || this.dash?.length !== 0) context.setLineDash(dash);
    this.dash = dash;
    if (path) context.stroke(path);
    else context.stroke();
  }

  /** `glow` widens the mark by so many pixels. */
  paint(mark: PathMark | DiscMark, colour: string, glow = 0): void {
    const opacity = glow ? 0.25 * mark.opacity : mark.opacity;
    this.context.beginPath();
    if (mark.kind === 'disc') {
      this.context.arc(mark.x, mark.y, mark.radius + glow, 0, 2 * Math.PI);
      this.fill(colour, opacity);
      return;
    }
    const path = keptPath(mark);
    if (!path) trace(this.context, mark);
    if (mark.fill) this.fill(colour, opacity * mark.fill, path);
    if (mark.width + glow) this.stroke(colour, opacity, mark.width + glow, glow ? SOLID : mark.dash, path);
  }
}

function trace(context: CanvasPath, { points, closed }: PathMark): void {
  let penDown = false;
  for (let i = 0; i < points.length; i += 2) {
    if (penDown) context.lineTo(points[i], points[i + 1]);
    else context.moveTo(points[i], points[i + 1]);
    penDown = !Number.isNaN(points[i]);
  }
  if (closed) context.closePath();
}

/** The layout gives a line that has not changed the same points as before. */
const paths = new WeakMap<number[], Path2D | undefined>();

/** For a long line that is painted again. */
function keptPath(mark: PathMark): Path2D | undefined {
  if (mark.points.length < LONG_PATH) return undefined;
  let path = paths.get(mark.points);
  if (path) return path;
  if (paths.has(mark.points)) {
    path = new Path2D();
    trace(path, mark);
  }
  paths.set(mark.points, path);
  return path;
}

/** Paints over what is there, with the texts on top. Marks of the class `lit` glow. */
export function paintMarks(
  context: Context,
  marks: Mark[],
  palette: Palette,
  pixels: number,
  lit?: string,
  haste?: Haste,
): void {
  const pen = new Pen(context);
  const texts: TextMark[] = [];
  for (const mark of marks) {
    if (mark.kind === 'text') {
      texts.push(mark);
      continue;
    }
    const colour = colourOf(mark, palette);
    const isSurface = mark.kind === 'path' && mark.shade !== undefined;
    if (lit !== undefined && !isSurface && (mark.light === lit || `tone-${mark.colour}` === lit))
      pen.paint(mark, colour, 7);
    pen.paint(mark, colour);
  }
  paintTexts(context, texts, palette, pixels, haste);
  context.globalAlpha = 1;
}

/** With `pixels` device pixels to each of `size`. Without `alpha`, the browser need not blend it with the page. */
export function sizedContext(
  canvas: HTMLCanvasElement,
  size: Size,
  pixels: number,
  alpha: boolean,
): Context | null {
  const [width, height] = [Math.round(size.width * pixels), Math.round(size.height * pixels)];
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  const context = canvas.getContext('2d', { alpha });
  if (!context) return null;
  context.setTransform(pixels, 0, 0, pixels, 0, 0);
  context.lineCap = context.lineJoin = 'round';
  return context;
}

/** What stands in for the shading where there is no WebGL. */
export function shadedAsFacets({ meshes, view }: NonNullable<Drawing['shaded']>): Mark[] {
  return facetMarks(
    meshes.map(({ shape }) => shape),
    view,
  );
}

/** Paints the whole drawing afresh on one canvas. */
export function fillCanvas(
  canvas: HTMLCanvasElement,
  drawing: Drawing,
  palette: Palette,
  pixels: number,
): void {
  const context = sizedContext(canvas, drawing, pixels, false);
  if (!context) return;
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, drawing.width + 1, drawing.height + 1);
  const { marks, ground = 0, shaded } = drawing;
  paintMarks(context, marks.slice(0, ground), palette, pixels);
  if (shaded) {
    const shader = Shader.borrow();
    if (shader.draw(shaded.meshes, drawing, pixels, palette))
      context.drawImage(shader.canvas, 0, 0, drawing.width, drawing.height);
    else paintMarks(context, shadedAsFacets(shaded), palette, pixels);
    shader.giveBack();
  }
  paintMarks(context, marks.slice(ground), palette, pixels);
}
