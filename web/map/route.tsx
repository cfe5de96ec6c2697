// The URL is the only store of what is shown, so every view can be shared, reloaded and gone back to.
import type { ComponentProps, ReactNode } from 'react';
import { createStore, useStore } from './store.js';

export type Route = Partial<Record<string, string>>;

/** One entry of the browser's history. */
export interface Visit {
  id: string;
  /** Whether the entry before it is of this page too. */
  canGoBack: boolean;
}

const newVisit = (canGoBack: boolean): Visit => ({ id: String(Math.random()), canGoBack });
const isVisit = (state: unknown): state is Visit =>
  typeof state === 'object' && state !== null && 'id' in state && 'canGoBack' in state;

function read(): { route: Route; visit: Visit } {
  const state: unknown = history.state;
  const visit = isVisit(state) ? state : newVisit(false);
  if (visit !== state) history.replaceState(visit, '');
  return { route: Object.fromEntries(new URLSearchParams(location.search)), visit };
}

const current = createStore(read());
addEventListener('popstate', () => {
  current.set(read());
});

export const currentRoute = (): Route => current.get().route;
export const useRoute = (): Route => useStore(current).route;
export const useVisit = (): Visit => useStore(current).visit;

function hrefOf(route: Route): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(route)) if (value) search.set(name, value);
  return `?${search.toString().replace(/%2C|%3A/g, decodeURIComponent)}`;
}

export function go(route: Route, { replace = false } = {}): void {
  if (replace) history.replaceState(newVisit(current.get().visit.canGoBack), '', hrefOf(route));
  else history.pushState(newVisit(true), '', hrefOf(route));
  current.set(read());
}

/** Changes the view within the same visit, so the panel keeps its scroll. */
export function adjust(change: Route): void {
  history.replaceState(history.state, '', hrefOf({ ...currentRoute(), ...change }));
  current.set(read());
}

export const pick = (route: Route, names: readonly string[]): Route =>
  Object.fromEntries(names.map((name) => [name, route[name]]));

export function Link({
  to,
  replace,
  ...rest
}: { to: Route; replace?: boolean } & ComponentProps<'a'>): ReactNode {
  return (
    <a
      {...rest}
      href={hrefOf(to)}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        go(to, { replace });
      }}
    />
  );
}
