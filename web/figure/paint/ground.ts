// A panel's grid and ticks. Once they stand still, copying a picture of them is cheaper than painting them.
import { alike } from '../alike.ts';
import type { Drawing } from '../marks.ts';
import type { Palette } from '../tones.ts';
import { blank, fillCanvas, paintMarks } from './canvas.ts';

/** Taking the picture costs several paintings, so it waits until this many in a row were alike. */
const STILL_AFTER = 4;

export class Ground {
  private picture?: HTMLCanvasElement;
  private looks?: unknown;
  private timesAlike = 0;

  /** Covers `canvas`, and returns its context for the marks that go on top. */
  paint(
    canvas: HTMLCanvasElement,
    { width, height, marks, ground }: Drawing,
    palette: Palette,
    pixels: number,
  ): CanvasRenderingContext2D | null {
    const drawing = { width, height, marks: marks.slice(0, ground) };
    const looks = [width, height, drawing.marks, palette, pixels];
    this.timesAlike = alike(looks, this.looks) ? this.timesAlike + 1 : 0;
    this.looks = looks;
    const context = blank(canvas, drawing, pixels, palette.paper);
    if (!context) return null;
    if (
      this.timesAlike < STILL_AFTER ||
      drawing.marks.at(-1)?.kind !== 'text' ||
      canvas.width * canvas.height === 0
    ) {
      paintMarks(context, drawing.marks, palette, pixels);
      return context;
    }
    this.picture ??= this.newPicture();
    if (this.timesAlike === STILL_AFTER) fillCanvas(this.picture, drawing, palette, pixels);
    context.drawImage(this.picture, 0, 0, canvas.width / pixels, canvas.height / pixels);
    return context;
  }

  /** Phones limit the memory of all canvases, and are slow to collect a dropped one. */
  release(): void {
    if (this.picture) this.picture.width = 0;
    this.looks = undefined;
  }

  private newPicture(): HTMLCanvasElement {
    const picture = document.createElement('canvas');
    // A reset of the graphics process leaves it empty.
    picture.addEventListener('contextrestored', () => this.release());
    return picture;
  }
}
