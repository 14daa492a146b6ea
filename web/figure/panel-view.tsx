// One live panel: a canvas, with a focusable element over each handle.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from '../library/index.ts';
import type { Camera } from './camera.ts';
import { lit, palette, pixelRatio } from './environment.ts';
import { HandleButtons } from './handle-buttons.tsx';
import type { PanelHost } from './interact/host.ts';
import { panelListeners } from './interact/listeners.ts';
import type { LabelMemory } from './layout/labels.ts';
import { layOut } from './layout/layout.ts';
import { Layers } from './paint/layers.ts';
import type { Panel } from './panel.ts';
import { line } from './shapes.ts';
import { contextChanges } from './surface/webgl.ts';
import { useAlike } from './use-alike.ts';
import { useSize } from './use-size.ts';
import { createView, type Size } from './view.ts';

interface Props<State> {
  panel: Panel<State>;
  camera?: Camera;
  host: PanelHost<State>;
  /** Enlarges lines, dots and labels. */
  magnification: number;
  /** Leaves the wheel and vertical swipes to the page, for a figure in running text. */
  inline?: boolean;
}

function Surface<State>({
  panel,
  camera,
  host,
  magnification,
  inline,
  size,
}: Props<State> & { size: Size }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [stroke, setStroke] = useState<Point[]>();
  const [isHeld, setHeld] = useState(false);
  const memory = useMemo((): LabelMemory => new Map(), []);
  // A change builds every panel anew, and only those that look different are laid out and painted.
  const view = useMemo(() => {
    const inner = { width: size.width / magnification, height: size.height / magnification };
    return createView(panel.view, camera, inner, Boolean(panel.title));
  }, [
    useAlike([{ ...panel.view, frame: undefined }, camera, Boolean(panel.title)]),
    host,
    size,
    magnification,
  ]);
  const drawing = useMemo(() => {
    const drawn = stroke ? { ...panel, shapes: [panel.shapes, line(stroke, 'pink')] } : panel;
    if (memory.size > 500) memory.clear();
    return layOut(drawn, view, { sb: host.sb, writeNumber: host.writeNumber, memory });
  }, [useAlike(panel.shapes), useAlike(panel.handles, true), panel.title, view, stroke]);

  const shown = { panel, view, host, magnification, inline, marks: drawing.marks };
  const latest = useRef(shown);
  latest.current = shown;
  const listeners = useMemo(() => panelListeners(() => latest.current, setStroke, setHeld), []);
  // The buttons are unseen, so they can wait until the pointer lets go.
  const buttons = useMemo(() => <HandleButtons {...shown} />, [isHeld || shown]);

  const [colours, pixels, light] = [palette.value, pixelRatio.value * magnification, lit.value];
  const shading = drawing.shaded && contextChanges.value;
  const layers = useMemo(() => new Layers(), []);
  useLayoutEffect(() => () => layers.release(), []);
  useLayoutEffect(() => {
    if (canvas.current) layers.paint(canvas.current, drawing, colours, pixels, light);
  }, [drawing, colours, pixels, light, shading]);

  return (
    <div
      class={`surface${inline || (!camera && !panel.draw) ? ' scrolls' : ''}${isHeld ? ' held' : ''}`}
      role="application"
      aria-label={panel.name}
      tabIndex={camera ? 0 : -1}
      {...listeners}
    >
      <div>
        <canvas ref={canvas} />
      </div>
      {buttons}
    </div>
  );
}

export function PanelView<State>(props: Props<State>): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  return (
    <div ref={frame} class="panel" data-panel={props.panel.id}>
      {size && <Surface {...props} size={size} />}
    </div>
  );
}
