import { Arg, Args, Ctx, FieldResolver, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { InputError } from '../../model/errors.js';
import type { RequestContext } from '../context.js';
import { SochOrganization, SochRelation, SochRelationType } from './answers.js';
import { type SochRoot, sochRoot } from './ask.js';
import { SochFeed } from './feed.js';
import { SochPageArgs, SochRelationArgs, SochSearchArgs } from './inputs.js';
import { itemRoots, SochItemPage } from './item.js';
import { pagingOf } from './paging.js';
import { checkFilled, checkName, readQuery } from './read-query.js';
import { readRelationArgs } from './relations.js';

const RECORD_URI = /^(?:https?:\/\/(?:www\.)?kulturarvsdata\.se\/)?([^/:\s]+\/[^/\s]+\/\S+)$/;

@ObjectType({
  description: 'The methods of SOCH. One that fails is null, with an error, and costs no other.',
})
export class Soch implements SochRoot {
  ask!: SochRoot['ask'];
}

@Resolver(() => Soch)
export class SochResolver {
  @Query(() => Soch, {
    nullable: true,
    description: 'The whole index of Swedish Open Cultural Heritage (K-samsök). Null while `soch` is off.',
  })
  soch(@Ctx() context: RequestContext): SochRoot | undefined {
    return sochRoot(context);
  }

  @FieldResolver(() => SochItemPage, { nullable: true, description: 'The items that match a query.' })
  async search(@Root() soch: SochRoot, @Args(() => SochSearchArgs) args: SochSearchArgs): Promise<object> {
    const query = readQuery(args.query);
    const sort = args.sort ?? undefined;
    if (sort) checkName('sort.index', sort.index);
    const { paging, passed, endCursor } = pagingOf(args, { method: 'search', query, sort });
    const { items, total } = await soch.ask((service, quota) => service.search(query, paging, sort, quota));
    return {
      nodes: itemRoots(items, soch),
      totalCount: total,
      pageInfo: { hasNextPage: passed < total, endCursor },
    };
  }

  @FieldResolver(() => SochFeed, { nullable: true, description: 'The hits of a query as feed entries.' })
  async rss(@Root() soch: SochRoot, @Args(() => SochPageArgs) args: SochPageArgs): Promise<object> {
    const query = readQuery(args.query);
    const { paging, endCursor } = pagingOf(args, { method: 'rss', query });
    const nodes = await soch.ask((service, quota) => service.rss(query, paging, quota));
    return { nodes, pageInfo: { hasNextPage: nodes.length >= args.first, endCursor } };
  }

  @FieldResolver(() => [SochOrganization], { nullable: true, description: 'Those who deliver records.' })
  serviceOrganizations(
    @Root() soch: SochRoot,
    @Arg('code', () => String, { nullable: true, description: 'One code, such as raä. By default, all.' })
    code: string | null | undefined,
  ): Promise<SochOrganization[]> {
    if (code != null) checkFilled('code', code);
    return soch.ask((service, quota) => service.organizations(code ?? 'all', quota));
  }

  @FieldResolver(() => [SochRelation], {
    nullable: true,
    description: 'The links from and to a record, in no order. Empty for an unknown record.',
  })
  relations(
    @Root() soch: SochRoot,
    @Arg('uri', () => String, {
      description: "The record's URI, or its path, such as raa/bbr/21300000002805.",
    })
    uri: string,
    @Args(() => SochRelationArgs) args: SochRelationArgs,
  ): Promise<SochRelation[]> {
    checkFilled('uri', uri);
    const path = RECORD_URI.exec(uri)?.[1];
    if (path === undefined)
      throw new InputError(
        'uri',
        'must be organization/service/id, alone or after http://kulturarvsdata.se/',
      );
    const question = readRelationArgs(args);
    return soch.ask((service, quota) => service.relations(path, question, quota));
  }

  @FieldResolver(() => [SochRelationType], { nullable: true, description: 'The kinds of link.' })
  relationTypes(
    @Root() soch: SochRoot,
    @Arg('type', () => String, { nullable: true, description: 'The name of one. By default, all.' })
    type: string | null | undefined,
  ): Promise<SochRelationType[]> {
    if (type != null) checkName('type', type);
    return soch.ask((service, quota) => service.relationTypes(type ?? 'all', quota));
  }

  @FieldResolver(() => [String], {
    nullable: true,
    description: 'The stems under which SOCH indexes some words, each once and sorted.',
  })
  stem(
    @Root() soch: SochRoot,
    @Arg('words', () => String, { description: 'Swedish words, with spaces between.' }) words: string,
  ): Promise<string[]> {
    checkFilled('words', words);
    return soch.ask((service, quota) => service.stems(words, quota));
  }
}
