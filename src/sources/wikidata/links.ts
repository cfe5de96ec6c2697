import type { Link } from '../../model/values.js';
import { commonsCategoryUrl } from '../../normalize/commons.js';
import { normalizeLinks } from '../../normalize/links.js';
import { normalizeUrl } from '../../normalize/url.js';
import type { Draft } from './draft.js';
import { byLanguage } from './languages.js';
import { best } from './statements.js';
import { PROPERTY } from './vocabulary.js';
import { type Entity, stringValue } from './wire.js';

/** A famous artist has articles in hundreds of languages. */
const ARTICLES_PER_HUMAN = 5;

export function artworkLinks(draft: Draft): Link[] {
  const { articles, others } = sitelinks(draft.entity);
  return distinct(draft, [
    ...articles,
    ...others,
    ...stated(draft, PROPERTY.commonsCategory, 'Wikimedia Commons', commonsCategoryUrl),
    ...stated(draft, PROPERTY.website, 'Official website', String),
    ...stated(draft, PROPERTY.describedAt, undefined, String),
  ]);
}

export function humanLinks(draft: Draft): Link[] {
  const under = (base: string) => (key: string) => (/^\d+$/.test(key) ? base + key : undefined);
  return distinct(draft, [
    ...sitelinks(draft.entity).articles.slice(0, ARTICLES_PER_HUMAN),
    ...stated(draft, PROPERTY.ulan, 'ULAN', under('https://vocab.getty.edu/page/ulan/')),
    ...stated(draft, PROPERTY.viaf, 'VIAF', under('https://viaf.org/viaf/')),
  ]);
}

function stated(
  draft: Draft,
  property: string,
  label: string | undefined,
  toUrl: (value: string) => string | undefined,
): Link[] {
  return draft.take(best(draft.entity, property), stringValue, toUrl).map((url) => ({ url, label }));
}

function sitelinks(entity: Entity): { articles: Link[]; others: Link[] } {
  const articles: (Link & { language: string })[] = [];
  const others: Link[] = [];
  for (const sitelink of Object.values(entity.sitelinks)) {
    const url = normalizeUrl(sitelink?.url);
    if (url === undefined) continue;
    const { hostname } = new URL(url);
    const language = /^([\w-]+)\.wikipedia\.org$/.exec(hostname)?.[1];
    if (language) articles.push({ url, label: `Wikipedia (${language})`, language });
    else others.push({ url, label: hostname === 'commons.wikimedia.org' ? 'Wikimedia Commons' : hostname });
  }
  return { articles: articles.sort((a, b) => byLanguage(a.language, b.language)), others };
}

/** The Commons category is usually both a sitelink and a statement, which is no fault to warn of. */
function distinct(draft: Draft, links: Link[]): Link[] {
  const isFirst = (link: Link, index: number): boolean =>
    links.findIndex(({ url }) => url === link.url) === index;
  return normalizeLinks(links.filter(isFirst), draft.warnings);
}
