// One live panel: a canvas, with a focusable element over each handle.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from '../library/index.ts';
import type { Camera } from './camera.ts';
import { lit, palette, pixelRatio } from './environment.ts';
import { HandleButtons } from './handle-buttons.tsx';
import { Gestures } from './interact/gestures.ts';
import type { PanelHost } from './interact/host.ts';
import { cameraKey, handleKey } from './interact/keys.ts';
import { pointedAt } from './interact/pointing.ts';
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

  const shown = useRef({ panel, view, host, magnification });
  shown.current = { panel, view, host, magnification };
  const gestures = useMemo(() => new Gestures(() => shown.current, setStroke), []);

  const [colours, pixels, light] = [palette.value, pixelRatio.value * magnification, lit.value];
  const shading = drawing.shaded && contextChanges.value;
  const layers = useMemo(() => new Layers(), []);
  useLayoutEffect(() => () => layers.release(), []);
  useLayoutEffect(() => {
    if (canvas.current) layers.paint(canvas.current, drawing, colours, pixels, light);
  }, [drawing, colours, pixels, light, shading]);

  function onPointerDown(event: PointerEvent): void {
    const handle = gestures.down(event);
    const surface = event.currentTarget as HTMLElement;
    lit.value = undefined;
    if (handle) host.select(handle.id);
    const button = handle && surface.querySelector<HTMLElement>(`[data-handle="${CSS.escape(handle.id)}"]`);
    (button ?? surface).focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  }

  function onPointerMove(event: PointerEvent): void {
    if (gestures.active) gestures.move(event);
    else if (event.pointerType === 'mouse') {
      (event.currentTarget as HTMLElement).style.cursor = gestures.handleAt(event) ? 'grab' : '';
      lit.value = pointedAt(drawing.marks, gestures.pixelOf(event));
    }
  }

  function onWheel(event: WheelEvent): void {
    if (!camera || (inline && !event.ctrlKey)) return;
    event.preventDefault();
    const distance = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
    gestures.zoom(Math.exp(-0.0015 * Math.max(-200, Math.min(200, distance))), gestures.pixelOf(event));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    const target = event.target as HTMLElement;
    const handle = panel.handles?.find(({ id }) => id === target.dataset.handle);
    if (!(handle ? handleKey(event, handle, shown.current) : cameraKey(event, shown.current))) return;
    event.preventDefault();
    // Removing the last point takes its button away, and the focus must not fall out of the figure.
    const neighbour = target.previousElementSibling as HTMLElement | null;
    requestAnimationFrame(() => target.isConnected || neighbour?.focus({ preventScroll: true }));
  }

  return (
    <div
      class={`surface${inline || (!camera && !panel.draw) ? ' scrolls' : ''}`}
      role="application"
      aria-label={panel.name}
      tabIndex={camera ? 0 : -1}
      onPointerDown={onPointerDown}
      onMouseDown={(event) => event.preventDefault()}
      onPointerMove={onPointerMove}
      onPointerUp={(event) => gestures.up(event)}
      onPointerCancel={(event) => gestures.up(event)}
      onPointerLeave={() => {
        lit.value = undefined;
      }}
      onWheel={onWheel}
      onKeyDown={onKeyDown}
    >
      <div>
        <canvas ref={canvas} />
      </div>
      <HandleButtons {...shown.current} />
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
