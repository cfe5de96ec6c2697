import { z } from 'zod';
import type { Permit } from '../../../cache/cached-lookup.js';
import type { SourceEnvironment } from '../../source.js';
import type { SochClient } from '../client.js';
import type { Cql } from '../cql.js';
import type { SochDetails } from '../items/item.js';
import * as answers from './answers.js';
import { type CachedMethod, methodMaker } from './cached-method.js';
import { type FeedItem, feedItemSchema, readFeed } from './feed.js';
import { DetailsFinder, type Hits, hitsSchema, readHits } from './hits.js';

export interface Paging {
  /** From 1. */
  startRecord: number;
  hitsPerPage: number;
}

export interface RelationQuestion {
  relation: string;
  maxCount: number;
  inferSameAs: string;
}

/** SOCH's own methods, with every answer cached. A question that SOCH refuses rejects with an InputError. */
export class SochService {
  private readonly detailsFinder: DetailsFinder;
  private readonly api: {
    search: CachedMethod<Hits>;
    rss: CachedMethod<FeedItem[]>;
    statistic: CachedMethod<answers.Statistic[]>;
    statisticSearch: CachedMethod<answers.Statistic[]>;
    facet: CachedMethod<answers.Statistic[]>;
    uniqueValueCount: CachedMethod<answers.UniqueValueCount[]>;
    searchHelp: CachedMethod<answers.ValueCount[]>;
    organizations: CachedMethod<answers.Organization[]>;
    relations: CachedMethod<answers.Relation[]>;
    relationTypes: CachedMethod<answers.RelationType[]>;
    stem: CachedMethod<string[]>;
  };

  constructor(client: SochClient, environment: SourceEnvironment) {
    const method = methodMaker(client, environment);
    const statistics = answers.statisticSchema.array();
    this.detailsFinder = new DetailsFinder(client, environment);
    this.api = {
      search: method('search', hitsSchema, readHits),
      rss: method('rss', feedItemSchema.array(), readFeed),
      statistic: method('statistic', statistics, answers.readStatistics),
      statisticSearch: method('statisticSearch', statistics, answers.readStatistics),
      facet: method('facet', statistics, answers.readStatistics),
      uniqueValueCount: method(
        'allIndexUniqueValueCount',
        answers.uniqueValueCountSchema.array(),
        answers.readUniqueValueCounts,
      ),
      searchHelp: method('searchHelp', answers.valueCountSchema.array(), answers.readSuggestions),
      organizations: method(
        'getServiceOrganization',
        answers.organizationSchema.array(),
        answers.readOrganizations,
      ),
      relations: method('getRelations', answers.relationSchema.array(), answers.readRelations),
      relationTypes: method(
        'getRelationTypes',
        answers.relationTypeSchema.array(),
        answers.readRelationTypes,
      ),
      stem: method('stem', z.string().array(), answers.readStems),
    };
  }

  search(
    query: Cql,
    paging: Paging,
    sort: { index: string; descending: boolean } | undefined,
    permit: Permit,
  ): Promise<Hits> {
    const order = sort && { sort: sort.index, sortConfig: sort.descending ? 'desc' : 'asc' };
    return this.api.search({ query, ...paging, ...order, recordSchema: 'presentation' }, permit, (reason) =>
      sort && /sortering/i.test(reason) ? 'sort' : 'query',
    );
  }

  details(uris: readonly string[], permit: Permit): Promise<Map<string, SochDetails | null>> {
    return this.detailsFinder.find(uris, permit);
  }

  rss(query: Cql, paging: Paging, permit: Permit): Promise<FeedItem[]> {
    return this.api.rss({ query, ...paging }, permit, () => 'query');
  }

  statistics(
    prefixes: readonly { index: string; prefix: string }[],
    removeBelow: number,
    query: Cql | undefined,
    permit: Permit,
  ): Promise<answers.Statistic[]> {
    const index = prefixes.map(({ index, prefix }) => `${index}=${prefix}*`).join('|');
    return query === undefined
      ? this.api.statistic({ index, removeBelow }, permit, () => 'indexes')
      : this.api.statisticSearch(
          { index, removeBelow, query },
          permit,
          indexesOrQuery(prefixes.map((one) => one.index)),
        );
  }

  async facets(
    query: Cql,
    indexes: readonly string[],
    removeBelow: number,
    permit: Permit,
  ): Promise<{ index: string; values: answers.ValueCount[] }[]> {
    const terms = await this.api.facet(
      { query, index: indexes.join('|'), removeBelow },
      permit,
      indexesOrQuery(indexes),
    );
    const counts = terms.flatMap(({ values, count }) => values.map((value) => ({ ...value, count })));
    return indexes.map((index) => ({ index, values: counts.filter((count) => count.index === index) }));
  }

  uniqueValueCounts(
    query: Cql,
    indexes: readonly string[] | undefined,
    permit: Permit,
  ): Promise<answers.UniqueValueCount[]> {
    return this.api.uniqueValueCount(
      { query, index: indexes?.join('|') },
      permit,
      indexesOrQuery(indexes ?? []),
    );
  }

  /** SOCH takes several indexes here, but answers only for the last. */
  suggestions(
    index: string,
    prefix: string,
    maxValueCount: number,
    permit: Permit,
  ): Promise<answers.ValueCount[]> {
    return this.api.searchHelp({ index, prefix: prefix || undefined, maxValueCount }, permit, () => 'index');
  }

  organizations(value: string, permit: Permit): Promise<answers.Organization[]> {
    return this.api.organizations({ value }, permit, () => 'code');
  }

  relations(objectId: string, question: RelationQuestion, permit: Permit): Promise<answers.Relation[]> {
    return this.api.relations({ objectId, ...question }, permit, () => 'type');
  }

  relationTypes(relation: string, permit: Permit): Promise<answers.RelationType[]> {
    return this.api.relationTypes({ relation }, permit, () => 'type');
  }

  stems(words: string, permit: Permit): Promise<string[]> {
    return this.api.stem({ words }, permit, () => 'words');
  }
}

function indexesOrQuery(indexes: readonly string[]): (reason: string) => string {
  return (reason) => (reason.split(/[\s.:]+/).some((word) => indexes.includes(word)) ? 'indexes' : 'query');
}
