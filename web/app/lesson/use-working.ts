import { useLayoutEffect } from 'preact/hooks';
import type { Scene } from '../../widgets/lesson.ts';
import type { Source } from '../../widgets/text/tex.ts';
import { typesetAhead } from '../../widgets/text/typesetter.ts';
import type { Blocks } from '../../widgets/working/blocks.ts';
import type { Session } from '../session/session.ts';
import { useThrottled } from './use-throttled.ts';

const workings = new WeakMap<Scene<object>, Blocks<object>[]>();

/** Worked once, to be typeset ahead, shown and spoken. */
export function workingOf(scene: Scene<object>, step: number): Blocks<object> {
  const bySteps = workings.get(scene) ?? [];
  workings.set(scene, bySteps);
  bySteps[step] ??= scene.working(step);
  return bySteps[step];
}

/** The working to show now. Its `formulas` are typeset ahead, through a drag and for the steps beside it. */
export function useWorking(session: Session, formulas: (blocks: Blocks<object>) => Source[]): Blocks<object> {
  const { player } = session;
  const { scene, step } = useThrottled(
    () => ({ scene: session.scene.value, step: player.step.value }),
    session,
    (next) => typesetAhead(formulas(workingOf(next.scene, next.step))),
  );
  useLayoutEffect(() => {
    if (session.isInMotion()) return;
    const beside = [player.neighbour(1), player.neighbour(-1)];
    const steps = beside.filter((other) => other >= 0 && other <= scene.steps.length);
    typesetAhead(steps.flatMap((other) => formulas(workingOf(scene, other))));
  }, [scene, step]);
  return workingOf(scene, step);
}
