import { Arg, Args, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { InputError } from '../../model/errors.js';
import type { Cql } from '../../sources/soch/cql.js';
import { checkBetween, checkText, MAX_PAGE_SIZE } from '../inputs/checks.js';
import { SochFacet, SochStatistic, SochUniqueValueCount, SochValueCount } from './answers.js';
import type { SochRoot } from './ask.js';
import { SochCountArgs, SochQueryInput, SochStatisticArgs } from './inputs.js';
import { checkIndexes, checkName, readQuery } from './read-query.js';
import { Soch } from './soch.js';

const QUERY = { description: 'Which items to count.' };

@Resolver(() => Soch)
export class SochCountsResolver {
  @FieldResolver(() => [SochStatistic], {
    nullable: true,
    description: 'Counts the items for each combination of values, of at most 1,000 values an index.',
  })
  statistic(
    @Root() soch: SochRoot,
    @Args(() => SochStatisticArgs) args: SochStatisticArgs,
  ): Promise<SochStatistic[]> {
    return statistics(soch, args);
  }

  @FieldResolver(() => [SochStatistic], {
    nullable: true,
    description: 'As `statistic`, among the hits of a query.',
  })
  statisticSearch(
    @Root() soch: SochRoot,
    @Arg('query', () => SochQueryInput, QUERY) query: SochQueryInput,
    @Args(() => SochStatisticArgs) args: SochStatisticArgs,
  ): Promise<SochStatistic[]> {
    return statistics(soch, args, readQuery(query));
  }

  @FieldResolver(() => [SochFacet], {
    nullable: true,
    description: 'Counts the hits for each value of some indexes, in the order asked.',
  })
  facet(
    @Root() soch: SochRoot,
    @Arg('query', () => SochQueryInput, QUERY) input: SochQueryInput,
    @Arg('indexes', () => [String], { description: 'Names such as itemType.' }) indexes: string[],
    @Args(() => SochCountArgs) { removeBelow }: SochCountArgs,
  ): Promise<object[]> {
    const query = readQuery(input);
    checkIndexes(indexes);
    checkRemoveBelow(removeBelow);
    return soch.ask((service, quota) => service.facets(query, indexes, removeBelow, quota));
  }

  @FieldResolver(() => [SochUniqueValueCount], {
    nullable: true,
    description: 'Counts the different values of indexes among the hits. An index with none is left out.',
  })
  allIndexUniqueValueCount(
    @Root() soch: SochRoot,
    @Arg('query', () => SochQueryInput, QUERY) input: SochQueryInput,
    @Arg('indexes', () => [String], { nullable: true, description: 'By default, 22 common ones.' })
    indexes: string[] | null | undefined,
  ): Promise<SochUniqueValueCount[]> {
    const query = readQuery(input);
    if (indexes) checkIndexes(indexes);
    return soch.ask((service, quota) => service.uniqueValueCounts(query, indexes ?? undefined, quota));
  }

  @FieldResolver(() => [SochValueCount], {
    nullable: true,
    description: 'Completes what someone has begun to type.',
  })
  searchHelp(
    @Root() soch: SochRoot,
    @Arg('index', () => String, { description: 'The index to take values from, such as itemKeyWord.' })
    index: string,
    @Arg('prefix', () => String, { defaultValue: '', description: 'What the values start with.' })
    prefix: string,
    @Arg('first', () => Int, {
      defaultValue: 10,
      description: `The most to give, from 1 to ${MAX_PAGE_SIZE}.`,
    })
    first: number,
  ): Promise<SochValueCount[]> {
    checkName('index', index);
    checkText('prefix', prefix);
    checkBetween('first', first, 1, MAX_PAGE_SIZE);
    return soch.ask((service, quota) => service.suggestions(index, prefix, first, quota));
  }
}

function statistics(
  soch: SochRoot,
  { indexes, removeBelow }: SochStatisticArgs,
  query?: Cql,
): Promise<SochStatistic[]> {
  checkIndexes(indexes.map(({ index }) => index));
  checkRemoveBelow(removeBelow);
  const prefixes = indexes.map(({ index, prefix }) => ({ index, prefix: prefix ?? '' }));
  for (const { prefix } of prefixes) {
    checkText('indexes.prefix', prefix);
    if (/[|=]/.test(prefix))
      throw new InputError('indexes.prefix', 'cannot hold | or =, which SOCH takes as separators');
  }
  return soch.ask((service, quota) => service.statistics(prefixes, removeBelow, query, quota));
}

function checkRemoveBelow(removeBelow: number): void {
  if (removeBelow < 0) throw new InputError('removeBelow', `must be 0 or more, but is ${removeBelow}`);
}
