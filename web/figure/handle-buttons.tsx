// A focusable, named element over each handle of a panel.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { alike } from './alike.ts';
import type { Shown } from './interact/gestures.ts';
import { pixelOf } from './layout/layout.ts';
import type { Handle } from './panel.ts';
import { clamp } from './range.ts';

/** More handles than this are still dragged, but the keyboard reaches them through Numbers. */
const FOCUSABLE_HANDLES = 150;

export function HandleButtons<State>({ panel, view, host, magnification }: Shown<State>): JSX.Element {
  // Preact passes over an element that it has had before, and a change moves few of the handles.
  const made = useMemo((): { looks: unknown; element: JSX.Element }[] => [], [view, host, magnification]);
  function button(handle: Handle<State>): JSX.Element {
    const [x, y] = pixelOf(view, handle).map((value) => clamp(value * magnification, [-99, 9999]));
    return (
      <button
        type="button"
        key={handle.id}
        class="handle"
        data-handle={handle.id}
        aria-label={`${handle.name}: ${handle.value ?? host.writePoint(handle.at)}`}
        style={`transform:translate(${x}px,${y}px)`}
        onFocus={() => host.select(handle.id)}
      />
    );
  }
  const buttons = (panel.handles ?? []).slice(0, FOCUSABLE_HANDLES).map((handle, i) => {
    const looks = [handle.id, handle.name, handle.value, handle.at, handle.offset];
    if (!alike(looks, made[i]?.looks)) made[i] = { looks, element: button(handle) };
    return made[i].element;
  });
  return <>{buttons}</>;
}
