import { z } from 'zod';
import type { CachedLookup } from '../../../cache/cached-lookup.js';
import { append } from '../../../util/lists.js';
import type { SourceEnvironment } from '../../source.js';
import { ENTITY_PREFIX } from '../../wikidata/vocabulary.js';
import { queryService, type RunQuery } from '../../wikimedia/query-service.js';
import type { WikidataValues } from '../extract/join-items.js';

const PREFIXES = `PREFIX wd: <${ENTITY_PREFIX}>
PREFIX wdt: <http://www.wikidata.org/prop/direct/>
PREFIX schema: <http://schema.org/>`;

/** The few questions that list definitions put to Wikidata's query service. Every answer is cached. */
export class WikidataFacts {
  private readonly answers: CachedLookup<string[]>;
  private readonly runQuery: RunQuery;

  constructor(sparqlUrl: string, environment: SourceEnvironment) {
    this.answers = environment.cached('wikidata', z.array(z.string()));
    this.runQuery = queryService(sparqlUrl, environment);
  }

  /** The ids of the items whose `property` has each value. */
  async itemsWith(property: string, values: readonly string[]): Promise<Map<string, string[]>> {
    const items = await this.byValue(`?answer wdt:${property} ?key .`, values);
    return new Map([...items].map(([value, found]) => [value, found.map(withoutPrefix)]));
  }

  /** The titles, on `wiki`, of the lists that hold the items whose `property` has each value. */
  async listPages(
    { property, listProperty, wiki }: { property: string; listProperty: string; wiki: string },
    values: readonly string[],
  ): Promise<Map<string, string[]>> {
    const articles = await this.byValue(
      `?item wdt:${property} ?key ; wdt:${listProperty} ?list .
      ?answer schema:about ?list ; schema:isPartOf <${new URL(wiki).origin}/> .`,
      values,
    );
    const titleOf = (url: string): string => decodeURIComponent(url.replace(/^.*?\/wiki\//, ''));
    return new Map([...articles].map(([value, urls]) => [value, urls.map(titleOf)]));
  }

  async valuesOf(
    ids: readonly string[],
    properties: readonly string[],
  ): Promise<Map<string, WikidataValues>> {
    // All properties share one query, so each answer starts with the property that it is for.
    const branches = properties.map(
      (property) => `?key wdt:${property} ?value BIND(CONCAT("${property} ", STR(?value)) AS ?answer)`,
    );
    // Each branch names the keys, so that no service reads all of a property's statements first.
    const answers = await this.ask(
      (keys) => branches.map((branch) => `{ ${keys}${branch} }`).join(' UNION '),
      ids,
      (id) => `wd:${id}`,
      withoutPrefix,
    );
    return new Map([...answers].map(([id, found]) => [id, groupByProperty(found)]));
  }

  private byValue(pattern: string, values: readonly string[]): Promise<Map<string, string[]>> {
    // SPARQL reads \u escapes before it reads strings. No identifier holds these characters.
    const plain = values.filter((value) => !/[\\\p{Cc}\p{Cs}]/u.test(value));
    return this.ask((keys) => keys + pattern, plain, JSON.stringify, String);
  }

  /** The values that `pattern` gives ?answer for each ?key. It is passed the VALUES clause to put in. */
  private async ask(
    pattern: (keys: string) => string,
    keys: readonly string[],
    toTerm: (key: string) => string,
    fromTerm: (term: string) => string,
  ): Promise<Map<string, string[]>> {
    const prefix = `${pattern('')}\n`;
    const distinct = [...new Set(keys)];
    const fetchMany = async (missing: string[]): Promise<Map<string, string[]>> => {
      const terms = missing.map((cacheKey) => toTerm(cacheKey.slice(prefix.length))).join(' ');
      const found = new Map<string, string[]>(missing.map((cacheKey) => [cacheKey, []]));
      const where = pattern(`VALUES ?key { ${terms} } `);
      const rows = await this.runQuery(`${PREFIXES}\nSELECT DISTINCT ?key ?answer WHERE { ${where} }`);
      for (const { key, answer } of rows)
        if (key !== undefined && answer !== undefined) append(found, prefix + fromTerm(key), answer);
      return found;
    };
    const cacheKeys = distinct.map((key) => prefix + key);
    const entries = await Promise.all(this.answers.getMany(cacheKeys, fetchMany));
    return new Map(distinct.map((key, index) => [key, entries[index]?.value ?? []]));
  }
}

function withoutPrefix(value: string): string {
  return value.startsWith(ENTITY_PREFIX) ? value.slice(ENTITY_PREFIX.length) : value;
}

function groupByProperty(answers: readonly string[]): WikidataValues {
  const grouped: WikidataValues = {};
  for (const answer of answers) {
    const property = answer.slice(0, answer.indexOf(' '));
    const value = answer.slice(property.length + 1);
    grouped[property] ??= { type: value.startsWith(ENTITY_PREFIX) ? 'id' : null, values: [] };
    grouped[property].values.push(withoutPrefix(value));
  }
  return grouped;
}
