// The URL is the only store of what is shown, so every view can be shared, reloaded and gone back to.
import { type ComponentProps, type ReactNode, useSyncExternalStore } from 'react';

export type Route = Partial<Record<string, string>>;

function subscribe(onChange: () => void): () => void {
  addEventListener('popstate', onChange);
  return () => {
    removeEventListener('popstate', onChange);
  };
}

const parse = (search: string): Route => Object.fromEntries(new URLSearchParams(search));
export const currentRoute = (): Route => parse(location.search);
export const useRoute = (): Route => parse(useSyncExternalStore(subscribe, () => location.search));

function hrefOf(route: Route): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(route)) if (value) search.set(name, value);
  return `?${search.toString().replace(/%2C|%3A/g, decodeURIComponent)}`;
}

export function go(route: Route, method: 'pushState' | 'replaceState' = 'pushState'): void {
  history[method](null, '', hrefOf(route));
  dispatchEvent(new PopStateEvent('popstate'));
}

/** Changes the view without adding a step to the history. */
export function adjust(change: Route): void {
  go({ ...currentRoute(), ...change }, 'replaceState');
}

export function Link({ to, ...rest }: { to: Route } & ComponentProps<'a'>): ReactNode {
  return (
    <a
      {...rest}
      href={hrefOf(to)}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        go(to);
      }}
    />
  );
}

/** Reads "latitude,longitude" and an optional ",zoom". */
export function parsePlace(text = ''): { latitude: number; longitude: number; zoom: number } | undefined {
  const [latitude = NaN, longitude = NaN, zoom = 15] = text.split(',').map(parseFloat);
  const isValid = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && zoom >= 0 && zoom <= 22;
  return isValid ? { latitude, longitude, zoom: Math.round(zoom) } : undefined;
}
