import { effect, untracked } from '@preact/signals';
import { useLayoutEffect, useState } from 'preact/hooks';
import { STEP_MS } from '../session/player.ts';
import type { Session } from '../session/session.ts';
import { inSpareTime, type Pieces } from '../session/spare-time.ts';

const INTERVAL_MS = 80;

interface Approach<Value> {
  /** What to do, and to show, on the way to a value that need not show at once. */
  towards(from: Value, to: Value): Pieces<Value>;
  /** Whether a change outside a drag may wait too, for as long as a step eases. */
  eases(from: Value, to: Value): boolean;
}

/**
 * Follows the signals that `read` uses, but only a few times a second through a drag or a sweep.
 * Nobody reads numbers faster. Any other change shows at once, so that a field never edits a stale scene.
 */
export function useThrottled<Value>(read: () => Value, session: Session, approach?: Approach<Value>): Value {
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
      shown.value = value;
      refresh((count) => count + 1);
    }
    function arrive(value: Value): void {
      cancel();
      show(value);
      if (value !== latest) timer = setTimeout(catchUp, INTERVAL_MS);
    }
    async function catchUp(): Promise<void> {
      const [value, turn] = [latest, timer];
      const pieces = approach?.towards(shown.value as Value, value) ?? [];
      if (await inSpareTime(pieces, () => timer === turn, show)) arrive(value);
    }
    function follow(old: Value): void {
      if (session.inMotion.peek()) timer ??= setTimeout(catchUp, INTERVAL_MS);
      else if (timer !== undefined || !approach?.eases(old, latest)) arrive(latest);
      else {
        timer = setTimeout(() => arrive(latest), STEP_MS);
        catchUp();
      }
    }
    let isFirst = true;
    const stop = effect(() => {
      const [old, value] = [latest, read()];
      if (!isFirst && value !== old) {
        latest = value;
        follow(old);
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
