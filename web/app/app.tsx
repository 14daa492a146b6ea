import type { JSX } from 'preact';
import { useEffect, useErrorBoundary, useLayoutEffect } from 'preact/hooks';
import type { Splinebook } from '../library/index.ts';
import { arrived, rest } from './arrivals.ts';
import { contextFor } from './context.ts';
import { closeDialog, Dialogs } from './dialog.tsx';
import { EmbedPage, isEmbedded } from './embed/embed-page.tsx';
import { LessonPage } from './lesson/lesson-page.tsx';
import { Notices, notify } from './notices.tsx';
import { StartPage } from './pages/start-page.tsx';
import { type Route, route } from './route.ts';

function RoutedPage({ sb, page, parameters }: Route & { sb: Splinebook }): JSX.Element | null {
  const [fault] = useErrorBoundary((error) => reportError(error));
  const { t } = contextFor(sb);
  const { pages, ContentsPage } = rest.value ?? {};
  const lesson = arrived.lessons.find(({ id }) => id === page);
  const Known = page === '' ? StartPage : pages?.get(page);
  const problem = fault
    ? t.plain('page.fault')
    : pages && !lesson && !Known && t.plain('page.unknown', { page: page.slice(0, 60) });
  useEffect(() => {
    if (problem) notify(problem);
  }, [problem]);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    return closeDialog;
  }, []);
  const Lesson = isEmbedded(parameters) ? EmbedPage : LessonPage;
  if (lesson && !fault) return <Lesson lesson={lesson} sb={sb} parameters={parameters} />;
  const Page = (!fault && Known) || ContentsPage;
  return Page ? <Page sb={sb} parameters={parameters} /> : null;
}

export function App({ sb }: { sb: Splinebook }): JSX.Element {
  const { t } = contextFor(sb);
  const { page, parameters } = route.value;
  const FileDrop = rest.value?.FileDrop;
  useLayoutEffect(() => {
    document.documentElement.lang = t.language;
  }, [t.language]);
  return (
    <>
      <RoutedPage key={`${page}?${parameters}`} sb={sb} page={page} parameters={parameters} />
      {FileDrop && !isEmbedded(parameters) && <FileDrop sb={sb} />}
      <Dialogs t={t} />
      <Notices t={t} />
    </>
  );
}
