// One live panel: canvases, with a focusable element over each handle.
import { computed, effect, signal } from '@preact/signals';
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
import { useSize } from './use-size.ts';
import type { Size } from './view.ts';

export interface Subject<State> {
  panel: Panel<State>;
  camera?: Camera;
  /** It changes on every frame. */
  isMoving?: boolean;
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
  subject(isHeld: boolean): Subject<State>;
}

/** What a surface keeps from one render to the next. */
function surfaceParts<State>() {
  const [stroke, isHeld] = [signal<Point[]>(), signal(false)];
  const latest = {} as { shown: LaidOut<State> & { inline?: boolean }; layers: Layers };
  const listeners = panelListeners(() => latest.shown, stroke, isHeld);
  const [backdrop, top] = [createRef<HTMLCanvasElement>(), createRef<HTMLCanvasElement>()];
  return { stroke, isHeld, latest, listeners, backdrop, top, live: new LivePanel<State>() };
}

const hasSameElements = <State,>(a: LaidOut<State>, b: LaidOut<State>): boolean =>
  a.handles === b.handles &&
  a.view === b.view &&
  a.panel.name === b.panel.name &&
  !a.panel.draw === !b.panel.draw;

/** A change of the subject is laid out and painted by signals alone. Only its elements are rendered. */
function Surface<State>({
  subject,
  host,
  magnification,
  inline,
  size,
}: Props<State> & { size: Size }): JSX.Element {
  const { stroke, isHeld, latest, listeners, backdrop, top, live } = useMemo(surfaceParts<State>, []);
  const { drawing, elements } = useMemo(() => {
    const laidOut = computed(() => {
      const { panel, camera, isMoving } = subject(isHeld.value);
      const shown = live.layOut({ panel, camera, host, magnification, size, stroke: stroke.value });
      latest.shown = Object.assign(shown, { inline });
      return { shown, isMoving: isMoving || isHeld.value };
    });
    let kept: LaidOut<State> | undefined;
    // The buttons are unseen, so they can wait until the panel rests.
    const resting = computed(() => {
      const { shown, isMoving } = laidOut.value;
      if (!kept || !(isMoving || hasSameElements(shown, kept))) kept = shown;
      return kept;
    });
    const isMoving = computed(() => laidOut.value.isMoving);
    return { drawing: computed(() => laidOut.value.shown.drawing), elements: { resting, isMoving } };
  }, [subject, host, magnification, inline, size]);

  useLayoutEffect(() => {
    if (!backdrop.current || !top.current) return;
    latest.layers = new Layers(backdrop.current, top.current);
    return () => latest.layers.release();
  }, []);
  useLayoutEffect(
    () =>
      effect(() =>
        latest.layers.paint(drawing.value, palette.value, pixelRatio.value * magnification, lit.value),
      ),
    [drawing],
  );

  const shown = elements.resting.value;
  const { panel, view } = shown;
  const scrolls = inline || (!view.camera && !panel.draw);
  return (
    <div
      class={`surface${scrolls ? ' scrolls' : ''}${elements.isMoving.value ? ' held' : ''}`}
      role="application"
      aria-label={panel.name}
      tabIndex={view.camera ? 0 : -1}
      {...listeners}
    >
      <div>
        <canvas ref={backdrop} />
        <canvas ref={top} />
      </div>
      <HandleButtons {...shown} />
    </div>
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
