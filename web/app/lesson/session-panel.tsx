// One of a scene's panels. While the scene moves, only the leading one and the one that is held follow it
// on every frame; the others are drawn in their turn.
import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Subject } from '../../figure/live-surface.ts';
import { FollowedPanel } from '../../figure/panel-view.tsx';
import type { Session } from '../session/session.ts';
import { inTurns } from '../session/spare-time.ts';

function subjectOf(session: Session, id: string): ReadonlySignal<Subject<object>> {
  let kept: Subject<object> | undefined;
  return computed(() => {
    const panels = session.panels.value;
    const found = panels.find((other) => other.id === id);
    // A panel that has left the scene stays as it is until its element goes.
    if (kept && !found) return kept;
    const panel = found ?? panels[0];
    const [isMoving, isEasing] = [session.inMotion.value, session.player.isEasing.value];
    kept = { panel, camera: session.cameraFor(panel), isMoving, isEasing };
    return kept;
  });
}

interface Props {
  session: Session;
  id: string;
  leads: boolean;
  magnification: number;
  inline?: boolean;
}

export function SessionPanel({ session, id, leads, ...setting }: Props): JSX.Element {
  const { latest, drawn, subject } = useMemo(() => {
    const latest = subjectOf(session, id);
    const drawn = leads ? undefined : signal(latest.peek());
    return { latest, drawn, subject: (isHeld: boolean) => (drawn && !isHeld ? drawn : latest).value };
  }, [session, id, leads]);
  useLayoutEffect(() => {
    if (!drawn) return;
    const draw = (): void => {
      drawn.value = latest.value;
    };
    const askForTurn = inTurns(draw);
    return effect(() => {
      if (session.isStill.value) draw();
      else if (session.panels.value) askForTurn();
    });
  }, [drawn]);
  return <FollowedPanel id={id} subject={subject} host={session.host.value} {...setting} />;
}
