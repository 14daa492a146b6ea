import { untracked } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { chapterOf } from '../../lessons/order.ts';
import type { AnyLesson } from '../../widgets/lesson.ts';
import { rest } from '../arrivals.ts';
import { Header } from '../header.tsx';
import { useFileTarget } from '../import/target.ts';
import type { PageProps } from '../pages/page.ts';
import { useLastScene } from '../saved/last-scene.ts';
import { openSession } from '../session/open-session.ts';
import { Stage } from './stage.tsx';
import { useAddress } from './use-address.ts';
import { useSessionKeys } from './use-session-keys.ts';

export function LessonPage({ lesson, sb, parameters }: PageProps & { lesson: AnyLesson }): JSX.Element {
  const session = useMemo(
    () => untracked(() => openSession(lesson, sb, parameters)),
    [lesson, sb, parameters],
  );
  const { t } = session.context.value;
  const [presenting, setPresenting] = useState(false);
  useAddress(session);
  useLastScene(session);
  useFileTarget(session);
  useSessionKeys(session, { enabled: !presenting });
  useEffect(() => () => session.player.stop(), [session]);
  const { Actions, Presentation, Reading } = rest.value ?? {};
  if (presenting && Presentation)
    return <Presentation session={session} title={t.plain('title')} leave={() => setPresenting(false)} />;
  return (
    <div class="page fills-screen">
      <Header
        t={t}
        title={t.plain('title')}
        trail={[`chapter.${chapterOf(lesson.id)}`, 'title'].map((key) => t.plain(key))}
      >
        {Actions ? <Actions session={session} present={() => setPresenting(true)} /> : false}
      </Header>
      <main class="lesson">
        <Stage session={session} />
        {Reading ? <Reading session={session} /> : <div class="reading" />}
      </main>
    </div>
  );
}
