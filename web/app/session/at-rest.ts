import { effect } from '@preact/signals';
import type { Session } from './session.ts';

export interface Postponed {
  /** Starts the wait, or starts it again. */
  request(): void;
  /** Returns whether it was still waiting. */
  cancel(): boolean;
}

/** Runs `action` once `quietMs` have passed with no request and nothing moving. */
export function atRest(session: Session, quietMs: number, action: () => void): Postponed {
  let stopWaiting: (() => void) | undefined;
  function cancel(): boolean {
    const wasWaiting = stopWaiting !== undefined;
    stopWaiting?.();
    stopWaiting = undefined;
    return wasWaiting;
  }
  function request(): void {
    if (stopWaiting && !session.isStill.peek()) return;
    cancel();
    stopWaiting = effect(() => {
      const timer = session.isStill.value ? setTimeout(() => cancel() && action(), quietMs) : undefined;
      return () => clearTimeout(timer);
    });
  }
  return { request, cancel };
}
