import { z } from 'zod';
import type { FetchQuota } from '../../../cache/cached-lookup.js';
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
    quota: FetchQuota,
  ): Promise<Hits> {
    const order = sort && { sort: sort.index, sortConfig: sort.descending ? 'desc' : 'asc' };
    return this.api.search({ query, ...paging, ...order, recordSchema: 'presentation' }, quota, (reason) =>
      sort && /sortering/i.test(reason) ? 'sort' : 'query',
    );
  }

  details(uris: readonly string[], quota: FetchQuota): Promise<Map<string, SochDetails | null>> {
    return this.detailsFinder.find(uris, quota);
  }

  rss(query: Cql, paging: Paging, quota: FetchQuota): Promise<FeedItem[]> {
    return this.api.rss({ query, ...paging }, quota, () => 'query');
  }

  statistics(
    prefixes: readonly { index: string; prefix: string }[],
    removeBelow: number,
    query: Cql | undefined,
    quota: FetchQuota,
  ): Promise<answers.Statistic[]> {
    const index = prefixes.map(({ index, prefix }) => `${index}=${prefix}*`).join('|');
    return query === undefined
      ? this.api.statistic({ index, removeBelow }, quota, () => 'indexes')
      : this.api.statisticSearch(
          { index, removeBelow, query },
          quota,
          indexesOrQuery(prefixes.map((one) => one.index)),
        );
  }

  async facets(
    query: Cql,
    indexes: readonly string[],
    removeBelow: number,
    quota: FetchQuota,
  ): Promise<{ index: string; values: answers.ValueCount[] }[]> {
    const terms = await this.api.facet(
      { query, index: indexes.join('|'), removeBelow },
      quota,
      indexesOrQuery(indexes),
    );
    const counts = terms.flatMap(({ values, count }) => values.map((value) => ({ ...value, count })));
    return indexes.map((index) => ({ index, values: counts.filter((count) => count.index === index) }));
  }

  uniqueValueCounts(
    query: Cql,
    indexes: readonly string[] | undefined,
    quota: FetchQuota,
  ): Promise<answers.UniqueValueCount[]> {
    return this.api.uniqueValueCount(
      { query, index: indexes?.join('|') },
      quota,
      indexesOrQuery(indexes ?? []),
    );
  }

  /** SOCH takes several indexes here, but answers only for the last. */
  suggestions(
    index: string,
    prefix: string,
    maxValueCount: number,
    quota: FetchQuota,
  ): Promise<answers.ValueCount[]> {
    return this.api.searchHelp({ index, prefix: prefix || undefined, maxValueCount }, quota, () => 'index');
  }

  organizations(value: string, quota: FetchQuota): Promise<answers.Organization[]> {
    return this.api.organizations({ value }, quota, () => 'code');
  }

  relations(objectId: string, question: RelationQuestion, quota: FetchQuota): Promise<answers.Relation[]> {
    return this.api.relations({ objectId, ...question }, quota, () => 'type');
  }

  relationTypes(relation: string, quota: FetchQuota): Promise<answers.RelationType[]> {
    return this.api.relationTypes({ relation }, quota, () => 'type');
  }

  stems(words: string, quota: FetchQuota): Promise<string[]> {
    return this.api.stem({ words }, quota, () => 'words');
  }
}

function indexesOrQuery(indexes: readonly string[]): (reason: string) => string {
  return (reason) => (reason.split(/[\s.:]+/).some((word) => indexes.includes(word)) ? 'indexes' : 'query');
}
