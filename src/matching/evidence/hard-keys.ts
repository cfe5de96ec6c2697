import type { Link } from '../../model/values.js';
import { articlesOf } from './articles.js';

export interface HardKeys {
  wikidataId: string | undefined;
  identifiers: readonly string[];
  articles: readonly string[];
}

export function hardKeysOf(record: { wikidataId?: string; identifiers?: string[]; links: Link[] }): HardKeys {
  return {
    wikidataId: record.wikidataId,
    identifiers: record.identifiers ?? [],
    articles: articlesOf(record.links),
  };
}

export function listKeys({ wikidataId, identifiers, articles }: HardKeys): string[] {
  return [...(wikidataId === undefined ? [] : [wikidataId]), ...identifiers, ...articles];
}

export function shareItem(first: HardKeys, second: HardKeys): boolean {
  return first.wikidataId !== undefined && first.wikidataId === second.wikidataId;
}

export function shareIdentifier(first: HardKeys, second: HardKeys): boolean {
  return first.identifiers.some((identifier) => second.identifiers.includes(identifier));
}

export function sharedArticles(first: HardKeys, second: HardKeys): string[] {
  return first.articles.filter((article) => second.articles.includes(article));
}
