import type { Link } from '../../model/values.js';
import { articlesOf } from './articles.js';

/** What identifies a record outside its source: a Wikidata item, entries in registers, and Wikipedia articles. */
export interface ExternalIds {
  wikidataId: string | undefined;
  identifiers: readonly string[];
  articles: readonly string[];
}

export function externalIdsOf(record: {
  wikidataId?: string;
  identifiers?: string[];
  links: Link[];
}): ExternalIds {
  return {
    wikidataId: record.wikidataId,
    identifiers: record.identifiers ?? [],
    articles: articlesOf(record.links),
  };
}

export function listExternalIds({ wikidataId, identifiers, articles }: ExternalIds): string[] {
  return [...(wikidataId === undefined ? [] : [wikidataId]), ...identifiers, ...articles];
}

export function shareItem(first: ExternalIds, second: ExternalIds): boolean {
  return first.wikidataId !== undefined && first.wikidataId === second.wikidataId;
}

export function shareIdentifier(first: ExternalIds, second: ExternalIds): boolean {
  return first.identifiers.some((identifier) => second.identifiers.includes(identifier));
}

export function sharedArticles(first: ExternalIds, second: ExternalIds): string[] {
  return first.articles.filter((article) => second.articles.includes(article));
}
