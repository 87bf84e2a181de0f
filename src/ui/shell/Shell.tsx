import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { dispatchKey } from '../shared/actions';
import { ErrorBoundary } from '../shared/ErrorBoundary';
import { useLanguage, useMessages } from '../shared/messages';
import { usePreferences } from '../shared/preferences';
import { hrefOf, useRoute } from '../shared/route';
import { Commands } from './Commands';
import { messages } from './messages';
import { Notices } from './Notices';
import { BANNERS, HEADER_PARTS, SCREENS } from './registry';
import './shell.css';

/** The frame around every screen. */
export function Shell(): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const theme = usePreferences((preferences) => preferences.theme);
  const route = useRoute();
  const screen = SCREENS.find(({ name }) => name === route.screen);
  const isBare = screen?.isBare?.(route.path) ?? false;

  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = theme;
    document.title = screen?.name ? `${screen.title[language]} · Feldwerk` : 'Feldwerk';
  }, [language, theme, screen]);
  const main = useRef<HTMLElement>(null);
  const place = [route.screen, ...route.path].join('/');
  useEffect(() => {
    main.current!.scrollTop = 0;
  }, [place]);
  useEffect(() => {
    addEventListener('keydown', dispatchKey);
    return () => removeEventListener('keydown', dispatchKey);
  }, []);

  return (
    <div className="shell">
      {!isBare && (
        <header className="shell-header">
          <a className="shell-brand" href={hrefOf('')} title={t.toStart}>
            <img src="icon.svg" alt="" />
            <span>Feldwerk</span>
          </a>
          <nav aria-label={t.screens}>
            {SCREENS.filter(({ name }) => name !== '').map(({ name, title, prepare }) => (
              <a
                key={name}
                href={hrefOf(name)}
                aria-current={name === route.screen ? 'page' : undefined}
                onPointerEnter={() => prepare?.().catch(() => {})}
                onFocus={() => prepare?.().catch(() => {})}
              >
                {title[language]}
              </a>
            ))}
          </nav>
          <div className="shell-tools">
            {HEADER_PARTS.map((Part, at) => (
              <ErrorBoundary key={at} inline>
                <Part />
              </ErrorBoundary>
            ))}
            <ErrorBoundary inline>
              <Commands />
            </ErrorBoundary>
          </div>
        </header>
      )}
      {!isBare &&
        BANNERS.map((Banner, at) => (
          <ErrorBoundary key={at} inline>
            <Banner />
          </ErrorBoundary>
        ))}
      <main ref={main} className="shell-main">
        <ErrorBoundary key={route.screen}>
          {screen ? (
            <screen.Content />
          ) : (
            <div className="empty">
              <h1>{t.notFound}</h1>
              <a href={hrefOf('')}>{t.toStart}</a>
            </div>
          )}
        </ErrorBoundary>
      </main>
      <Notices />
    </div>
  );
}
