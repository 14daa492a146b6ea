// One of a scene's panels. While the scene moves, only the leading one and the one that is held follow it
// on every frame; the others are drawn in their turn.
import { effect, signal, untracked } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Subject } from '../../figure/live-surface.ts';
import { FollowedPanel } from '../../figure/panel-view.tsx';
import type { Session } from '../session/session.ts';
import { inTurns } from '../session/spare-time.ts';

function subjectOf(session: Session, id: string): Subject<object> {
  const panels = session.panels.value;
  const panel = panels.find((other) => other.id === id) ?? panels[0];
  return {
    panel,
    camera: session.cameraFor(panel),
    isMoving: session.inMotion.value,
    isEasing: session.player.isEasing.value,
  };
}

interface Props {
  session: Session;
  id: string;
  leads: boolean;
  magnification: number;
  inline?: boolean;
}

export function SessionPanel({ session, id, leads, ...setting }: Props): JSX.Element {
  const latest = (): Subject<object> => subjectOf(session, id);
  const drawn = useMemo(() => (leads ? undefined : signal(untracked(latest))), [session, id, leads]);
  useLayoutEffect(() => {
    if (!drawn) return;
    const draw = (): void => {
      drawn.value = latest();
    };
    const askForTurn = inTurns(draw);
    return effect(() => {
      if (session.isStill.value) draw();
      else if (session.panels.value) askForTurn();
    });
  }, [drawn]);
  return (
    <FollowedPanel
      id={id}
      subject={(isHeld) => (drawn && !isHeld ? drawn.value : latest())}
      host={session.host.value}
      {...setting}
    />
  );
}
