// One live panel: a canvas, with a focusable element over each handle.
import { signal } from '@preact/signals';
import { createRef, type JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Point } from '../library/index.ts';
import type { Camera } from './camera.ts';
import { lit, palette, pixelRatio } from './environment.ts';
import { HandleButtons } from './handle-buttons.tsx';
import type { PanelHost } from './interact/host.ts';
import { panelListeners } from './interact/listeners.ts';
import { type LaidOut, LivePanel } from './live-panel.ts';
import { Layers } from './paint/layers.ts';
import type { Panel } from './panel.ts';
import { contextChanges } from './surface/webgl.ts';
import { useSize } from './use-size.ts';
import type { Size } from './view.ts';

export interface Subject<State> {
  panel: Panel<State>;
  camera?: Camera;
}

interface Setting<State> {
  host: PanelHost<State>;
  /** Enlarges lines, dots and labels. */
  magnification: number;
  /** Leaves the wheel and vertical swipes to the page, for a figure in running text. */
  inline?: boolean;
}

interface Props<State> extends Setting<State> {
  id: string;
  /** The signals that it reads draw the panel again, without rendering anything around it. */
  subject(): Subject<State>;
}

/** What a surface keeps from one render to the next. */
function surfaceParts<State>() {
  const [stroke, isHeld] = [signal<Point[]>(), signal(false)];
  const latest = {} as { shown: LaidOut<State> & { inline?: boolean } };
  const listeners = panelListeners(() => latest.shown, stroke, isHeld);
  const [canvas, live, layers] = [createRef<HTMLCanvasElement>(), new LivePanel<State>(), new Layers()];
  return { stroke, isHeld, latest, listeners, canvas, live, layers };
}

function Surface<State>({
  subject,
  host,
  magnification,
  inline,
  size,
}: Props<State> & { size: Size }): JSX.Element {
  const { stroke, isHeld, latest, listeners, canvas, live, layers } = useMemo(surfaceParts<State>, []);
  const { panel, camera } = subject();
  const shown = live.layOut({ panel, camera, host, magnification, size, stroke: stroke.value });
  latest.shown = Object.assign(shown, { inline });

  const { drawing } = shown;
  const [colours, pixels, light] = [palette.value, pixelRatio.value * magnification, lit.value];
  const shading = drawing.shaded && contextChanges.value;
  useLayoutEffect(() => () => layers.release(), []);
  useLayoutEffect(() => {
    if (canvas.current) layers.paint(canvas.current, drawing, colours, pixels, light);
  }, [drawing, colours, pixels, light, shading]);

  const held = isHeld.value;
  const classes = `surface${inline || (!camera && !panel.draw) ? ' scrolls' : ''}${held ? ' held' : ''}`;
  const tabIndex = camera ? 0 : -1;
  return useMemo(
    () => (
      <div class={classes} role="application" aria-label={panel.name} tabIndex={tabIndex} {...listeners}>
        <div>
          <canvas ref={canvas} />
        </div>
        <HandleButtons {...shown} />
      </div>
    ),
    // The buttons are unseen, so they can wait until the pointer lets go.
    [classes, panel.name, tabIndex, held || shown.handles, held || shown.view],
  );
}

export function FollowedPanel<State>(props: Props<State>): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  return (
    <div ref={frame} class="panel" data-panel={props.id}>
      {size && <Surface {...props} size={size} />}
    </div>
  );
}

export function PanelView<State>({
  panel,
  camera,
  ...setting
}: Subject<State> & Setting<State>): JSX.Element {
  return <FollowedPanel id={panel.id} subject={() => ({ panel, camera })} {...setting} />;
}
