// A live panel's canvases. Copying from WebGL to a 2D canvas can take longer than the rest of a frame,
// so a shaded surface has a canvas of its own, between the backdrop's and that of all else.
import { alike } from '../alike.ts';
import type { Drawing } from '../marks.ts';
import { contextChanges, Shader } from '../surface/webgl.ts';
import type { Palette } from '../tones.ts';
import { blank, fillCanvas, paintMarks, shadedAsFacets } from './canvas.ts';
import { Ground } from './ground.ts';

export class Layers {
  private readonly ground = new Ground();
  private under?: { backdrop: HTMLCanvasElement; shader: Shader; isShaded?: boolean };
  /** What each of the lower layers was last painted from. */
  private painted: { backdrop?: unknown; surface?: unknown } = {};

  paint(top: HTMLCanvasElement, drawing: Drawing, palette: Palette, pixels: number, lit?: string): void {
    const { marks, ground = 0, shaded, width, height } = drawing;
    if (!shaded) {
      this.releaseUnder();
      const context = this.ground.paint(top, drawing, palette, pixels);
      if (context) paintMarks(context, marks.slice(ground), palette, pixels, lit);
      return;
    }
    if (!this.under) {
      this.under = { backdrop: document.createElement('canvas'), shader: Shader.borrow() };
      top.before(this.under.backdrop, this.under.shader.canvas);
    }
    const { under } = this;
    const setting = [width, height, pixels, palette];
    const grid = marks.slice(0, ground);
    const meshes = shaded.meshes.map(({ shape, vertices, facets }) => [
      vertices,
      facets,
      shape.tone,
      shape.opacity,
      shape.ruled,
    ]);
    const next = { backdrop: [setting, grid], surface: [setting, meshes, contextChanges.peek()] };
    if (!alike(next.backdrop, this.painted.backdrop))
      fillCanvas(under.backdrop, { width, height, marks: grid }, palette, pixels);
    if (!alike(next.surface, this.painted.surface)) {
      under.isShaded = under.shader.draw(shaded.meshes, drawing, pixels, palette);
      // A browser paints its own picture of a lost context.
      under.shader.canvas.hidden = !under.isShaded;
    }
    this.painted = next;
    const context = blank(top, drawing, pixels);
    const facets = under.isShaded ? [] : shadedAsFacets(shaded);
    if (context) paintMarks(context, facets.concat(marks.slice(ground)), palette, pixels, lit);
  }

  release(): void {
    this.ground.release();
    this.releaseUnder();
  }

  private releaseUnder(): void {
    this.under?.backdrop.remove();
    this.under?.shader.giveBack();
    this.under = undefined;
    this.painted = {};
  }
}
