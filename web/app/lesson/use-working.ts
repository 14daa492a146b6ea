import { useLayoutEffect } from 'preact/hooks';
import type { Scene } from '../../widgets/lesson.ts';
import { dropBuilt } from '../../widgets/text/show-typeset.ts';
import type { Source } from '../../widgets/text/tex.ts';
import { readying, typesetAhead } from '../../widgets/text/typesetter.ts';
import type { Blocks } from '../../widgets/working/blocks.ts';
import type { Session } from '../session/session.ts';
import { inSpareTime, type Pieces } from '../session/spare-time.ts';
import { useHeldMathml } from './use-held-mathml.ts';
import { useThrottled } from './use-throttled.ts';

type Working = Blocks<object>;

interface Place {
  scene: Scene<object>;
  step: number;
  /** Shown on the way to the step's own working. */
  partial?: Working;
}

const workings = new WeakMap<Scene<object>, Working[]>();

/** Worked once, to be typeset ahead, shown and spoken. */
export function workingOf(scene: Scene<object>, step: number): Working {
  const bySteps = workings.get(scene) ?? [];
  workings.set(scene, bySteps);
  bySteps[step] ??= scene.working(step);
  return bySteps[step];
}

const blocksAt = ({ scene, step, partial }: Place): Working => partial ?? workingOf(scene, step);

/**
 * The working to show now. Its `formulas` are made ready in spare time, through a drag and for the steps
 * beside it. Through a drag it changes by the `degrees`, and from step to step all at once.
 */
export function useWorking(
  session: Session,
  formulas: (blocks: Working) => Source[],
  degrees: (from: Working, to: Working) => Iterable<Working> = () => [],
): Working {
  const { player } = session;
  useHeldMathml(session);

  function* towardsStep(from: Place, to: Place): Pieces {
    // This frame is the figure's, or has just shown a working.
    yield;
    const present = new Set(formulas(blocksAt(from)));
    yield* readying(formulas(blocksAt(to)).filter((source) => !present.has(source)));
  }

  function* throughDrag(from: Place, to: Place): Pieces<Place> {
    yield typesetAhead(formulas(blocksAt(to)));
    for (const partial of [...degrees(blocksAt(from), blocksAt(to))].slice(0, -1)) yield { ...to, partial };
  }

  function* towardsNeighbours(from: Place): Pieces {
    for (const step of [player.neighbour(1), player.neighbour(-1)]) {
      if (step < 0 || step > from.scene.steps.length) continue;
      yield* towardsStep(from, { scene: from.scene, step });
    }
  }

  const place = useThrottled(
    (): Place => ({ scene: session.scene.value, step: player.step.value }),
    session,
    {
      towards: (from, to) => (from.scene === to.scene ? towardsStep : throughDrag)(from, to),
      eases: (from, to) => from.scene === to.scene && player.isEasing.peek(),
    },
  );
  useLayoutEffect(() => {
    if (session.inMotion.peek() || place.partial) return;
    let isWanted = true;
    // Once the step has changed, this would only take turns from the working that is awaited.
    const isCurrent = (): boolean => player.step.peek() === place.step && !session.inMotion.peek();
    inSpareTime(towardsNeighbours(place), () => isWanted && isCurrent());
    return () => {
      isWanted = false;
      dropBuilt();
    };
  }, [place]);
  return blocksAt(place);
}
