import { unescape } from 'node:querystring';
import type { Link } from '../../model/values.js';

const ARTICLE = /^https?:\/\/([a-z-]+)\.(?:m\.)?wikipedia\.org\/wiki\/([^#?]+)$/;
const LIST = /^(?:lists? of|liste|lista över) /;

/** Wikipedia articles, as `<language>:<name>`. A list or a section is about more than one thing. */
export function articlesOf(links: readonly Link[]): string[] {
  return links.flatMap(({ url }) => {
    const [, language, path] = ARTICLE.exec(url) ?? [];
    if (path === undefined) return [];
    const name = unescape(path).replaceAll('_', ' ').toLowerCase();
    return LIST.test(name) ? [] : `${language}:${name}`;
  });
}

/** Without its qualifier: "clothespin" for `en:clothespin (oldenburg)`. */
export function subjectOf(article: string): string {
  return article.slice(article.indexOf(':') + 1).split(' (')[0] ?? '';
}
