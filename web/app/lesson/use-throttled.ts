import { effect, untracked } from '@preact/signals';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Session } from '../session/session.ts';

const INTERVAL_MS = 80;

export const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * Follows the signals that `read` uses, but only about ten times a second through a drag or a sweep,
 * and then waits for `prepare`. Nobody reads numbers faster. Any other change shows at once, so that
 * a field never edits a stale scene.
 */
export function useThrottled<Value>(
  read: () => Value,
  session: Session,
  prepare?: (value: Value) => Promise<void>,
): Value {
  const [, refresh] = useState(0);
  const [shown] = useState<{ session?: Session; value?: Value }>({});
  if (shown.session !== session) Object.assign(shown, { session, value: untracked(read) });
  useLayoutEffect(() => {
    let latest = shown.value as Value;
    let timer: ReturnType<typeof setTimeout> | undefined;
    function cancel(): void {
      clearTimeout(timer);
      timer = undefined;
    }
    function show(value: Value): void {
      cancel();
      shown.value = value;
      refresh((count) => count + 1);
      if (value !== latest) timer = setTimeout(catchUp, INTERVAL_MS);
    }
    async function catchUp(): Promise<void> {
      const [value, turn] = [latest, timer];
      await prepare?.(value);
      // Not in the frame that has just paid for preparing.
      await nextFrame();
      if (timer === turn) show(value);
    }
    let isFirst = true;
    const stop = effect(() => {
      const [old, value] = [latest, read()];
      if (!isFirst && value !== old) {
        latest = value;
        if (session.isInMotion()) timer ??= setTimeout(catchUp, INTERVAL_MS);
        else show(value);
      }
      isFirst = false;
    });
    return () => {
      stop();
      cancel();
    };
  }, [session]);
  return shown.value as Value;
}
