import { effect } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { holdMathml, releaseMathml } from '../../widgets/text/spoken-math.ts';
import type { Session } from '../session/session.ts';
import { inSpareTime } from '../session/spare-time.ts';

/** Formulas change only what is seen while the figure moves, and what is spoken once it rests. */
export function useHeldMathml(session: Session): void {
  useLayoutEffect(() => {
    let hasMoved = false;
    const stop = effect(() => {
      if (!session.isStill.value) {
        hasMoved = true;
        holdMathml();
      } else if (hasMoved) inSpareTime(releaseMathml(), () => session.isStill.peek());
    });
    return () => {
      stop();
      Array.from(releaseMathml());
    };
  }, [session]);
}
