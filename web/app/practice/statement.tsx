import type { JSX } from 'preact';
import { Tex } from '../../widgets/text/formula.tsx';
import { RichText } from '../../widgets/text/rich-text.tsx';
import type { Rich } from '../../widgets/text/types.ts';
import type { Exercise } from './exercise.ts';

interface Props extends Pick<Exercise, 'given' | 'breaks'> {
  task?: Rich;
}

export function Statement({ task, given, breaks = [] }: Props): JSX.Element {
  return (
    <div class="statement">
      {task && (
        <p>
          <RichText text={task} />
        </p>
      )}
      {[0, ...breaks].map((start, line) => (
        <p key={start} class="given">
          {given.slice(start, breaks[line]).map((tex) => (
            <Tex key={tex} tex={tex} />
          ))}
        </p>
      ))}
    </div>
  );
}
