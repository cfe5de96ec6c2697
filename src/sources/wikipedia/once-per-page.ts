import type { PageText } from './fetch/wiki-pages.js';

/** What is read from a page is kept for as long as the cache holds that copy of it in memory. */
export function oncePerPage<T>(compute: (page: PageText) => T): (page: PageText) => T {
  const results = new WeakMap<PageText, T>();
  return (page) => {
    const result = results.get(page) ?? compute(page);
    results.set(page, result);
    return result;
  };
}
