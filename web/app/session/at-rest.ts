import type { Session } from './session.ts';

export interface Postponed {
  /** Starts the wait, or starts it again. */
  request(): void;
  /** Returns whether it was still waiting. */
  cancel(): boolean;
}

/** Runs `action` once `quietMs` have passed since the last request, and nothing moves. */
export function atRest(session: Session, quietMs: number, action: () => void): Postponed {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function cancel(): boolean {
    const wasWaiting = timer !== undefined;
    clearTimeout(timer);
    timer = undefined;
    return wasWaiting;
  }
  function look(): void {
    timer = session.isInMotion() || session.player.isEasing ? setTimeout(look, quietMs) : undefined;
    if (timer === undefined) action();
  }
  function request(): void {
    if (timer !== undefined && session.isInMotion()) return;
    cancel();
    timer = setTimeout(look, quietMs);
  }
  return { request, cancel };
}
