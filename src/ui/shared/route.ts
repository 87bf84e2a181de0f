import { useMemo, useSyncExternalStore } from 'react';

/** `#/grammar/rules?line=14` is the screen `grammar`, the path `['rules']` and the query `line=14`. */
export interface Route {
  readonly screen: string;
  readonly path: readonly string[];
  readonly query: URLSearchParams;
}

type Query = Readonly<Record<string, string | number | undefined>>;

export function parseRoute(hash: string): Route {
  const [, place = '', query = ''] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash)!;
  const [screen = '', ...path] = place.split('/');
  return { screen, path, query: new URLSearchParams(query) };
}

/** The address of a place such as `grammar/rules`; the first screen is the empty place. */
export function hrefOf(place: string, query: Query = {}): string {
  const items = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, `${value}`]],
  );
  return `#/${place}${items.length > 0 ? `?${new URLSearchParams(items)}` : ''}`;
}

export function navigate(place: string, query?: Query, { replace = false } = {}): void {
  if (replace) location.replace(hrefOf(place, query));
  else location.hash = hrefOf(place, query);
}

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parseRoute(hash), [hash]);
}
