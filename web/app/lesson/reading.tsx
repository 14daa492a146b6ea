// The text beside the figure.

import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import { lessons } from '../../lessons/contents.ts';
import { ControlList } from '../../widgets/controls/control-view.tsx';
import { present } from '../../widgets/lesson.ts';
import { NumbersView } from '../../widgets/numbers/numbers-view.tsx';
import { FigureLinks, RichText } from '../../widgets/text/rich-text.tsx';
import { byDegrees } from '../../widgets/working/by-degrees.ts';
import { formulasOf } from '../../widgets/working/formulas.ts';
import { WorkingView } from '../../widgets/working/working-view.tsx';
import { lessonTitle } from '../context.ts';
import { PractiseTab } from '../practice/practise-tab.tsx';
import { hashFor } from '../route.ts';
import type { Session } from '../session/session.ts';
import { StepNote } from './step-note.tsx';
import { Tabs } from './tabs.tsx';
import { useControls } from './use-steady.ts';
import { useThrottled } from './use-throttled.ts';
import { useWorking } from './use-working.ts';

const tabNames = ['working', 'numbers', 'why', 'practise'] as const;

export function Working({ session }: { session: Session }): JSX.Element {
  const blocks = useWorking(session, formulasOf, byDegrees);
  return <WorkingView blocks={blocks} editor={session.editor.value} />;
}

function Numbers({ session }: { session: Session }): JSX.Element {
  const scene = useThrottled(() => session.scene.value, session);
  return <NumbersView fields={present(scene.numbers)} editor={session.editor.value} />;
}

function Options({ session }: { session: Session }): JSX.Element | null {
  const options = useControls(session, 'options');
  return options.length ? <ControlList controls={options} editor={session.editor.value} /> : null;
}

function Neighbours({ session }: { session: Session }): JSX.Element {
  const place = lessons.indexOf(session.lesson);
  const [before, after] = [lessons[place - 1], lessons[place + 1]];
  return (
    <nav class="neighbours" aria-label={session.context.value.t.plain('lesson.neighbours')}>
      {before && <a rel="prev" href={hashFor(before.id)}>{`←\u00a0${lessonTitle(before)}`}</a>}
      {after && <a rel="next" href={hashFor(after.id)}>{`${lessonTitle(after)}\u00a0→`}</a>}
    </nav>
  );
}

export function Reading({ session }: { session: Session }): JSX.Element {
  const { t } = session.context.value;
  const [tab, setTab] = useState<(typeof tabNames)[number]>('working');
  const follow = useCallback(
    (kind: string, name: string) => {
      if (kind === 'example') session.showExample(name);
      else session.player.goTo(name === 'last' ? Infinity : Number(name));
      // On a phone the figure may have scrolled away.
      document.querySelector('.figure')?.scrollIntoView({ block: 'nearest' });
    },
    [session],
  );
  return (
    <FigureLinks.Provider value={follow}>
      <StepNote session={session} />
      <article class="reading">
        <h1>
          <RichText text={t('title')} />
        </h1>
        <div class="prose">
          <RichText text={t('intro')} />
        </div>
        <Options session={session} />
        <Tabs names={tabNames} current={tab} choose={(name) => setTab(name)} t={t}>
          {tab === 'working' && <Working session={session} />}
          {tab === 'numbers' && <Numbers session={session} />}
          {tab === 'why' && (
            <div class="prose">
              <RichText text={t('why')} />
            </div>
          )}
          {tab === 'practise' && <PractiseTab lesson={session.lesson.id} sb={session.sb} />}
        </Tabs>
        <Neighbours session={session} />
      </article>
    </FigureLinks.Provider>
  );
}
