import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { PanelView } from '../../figure/panel-view.tsx';
import { order } from '../../lessons/order.ts';
import type { Splinebook } from '../../library/index.ts';
import { RichText } from '../../widgets/text/rich-text.tsx';
import { rest } from '../arrivals.ts';
import { contextFor } from '../context.ts';
import { Header } from '../header.tsx';
import { hashFor } from '../route.ts';
import { Session } from '../session/session.ts';
import { cover } from './cover.ts';
import type { PageProps } from './page.ts';

function CoverFigure({ sb }: { sb: Splinebook }): JSX.Element {
  const session = useMemo(() => new Session(cover, sb), [sb]);
  const [panel] = session.panels.value;
  return (
    <PanelView
      inline
      panel={panel}
      camera={session.cameraFor(panel)}
      host={session.host.value}
      magnification={1}
    />
  );
}

export function StartPage({ sb }: PageProps): JSX.Element {
  const { t } = contextFor(sb);
  const Contents = rest.value?.Contents;
  return (
    <div class="page">
      <Header t={t} />
      <main class="sheet">
        <section class="cover">
          <div>
            <h1>{t.plain('start.title')}</h1>
            <div class="prose">
              <RichText text={t('start.intro')} />
            </div>
            <a class="button primary" href={hashFor(Object.values(order)[0][0])}>
              {t.plain('start.begin')}
            </a>
          </div>
          <CoverFigure sb={sb} />
        </section>
        {Contents && (
          <>
            <Contents sb={sb} />
            <footer class="hint">
              <RichText text={t('start.credits')} />
            </footer>
          </>
        )}
      </main>
    </div>
  );
}
