/** A parameter's value, whatever the case of its name. A blank value counts as none. */
export function parameterOf(url: URL, name: string): string | undefined {
  const found = [...url.searchParams].find(([key]) => key.toLowerCase() === name.toLowerCase());
  return found?.[1].trim() ? found[1] : undefined;
}

/** Sets parameters, whatever the case of their names, and removes those that are undefined. */
export function withParameters(url: URL, changes: Record<string, string | number | undefined>): URL {
  const names = Object.keys(changes).map((name) => name.toLowerCase());
  const changed = withoutParameters(url, (name) => names.includes(name.toLowerCase()));
  const added = Object.entries(changes).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encodeURIComponent(value)}`,
  );
  changed.search = [changed.search.slice(1), ...added].filter(Boolean).join('&');
  return changed;
}

/** The other parameters keep their exact spelling, which URLSearchParams would change and a signature may cover. */
export function withoutParameters(url: URL, isUnwanted: (name: string, value: string) => boolean): URL {
  const changed = new URL(url);
  changed.search = url.search
    .slice(1)
    .split('&')
    .filter((pair) => ![...new URLSearchParams(pair)].some(([name, value]) => isUnwanted(name, value)))
    .join('&');
  return changed;
}

export function withPath(url: URL, pathname: string): URL {
  return Object.assign(new URL(url), { pathname });
}
