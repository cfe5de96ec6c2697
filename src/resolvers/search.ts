import { Arg, Ctx, Field, FieldResolver, Int, ObjectType, Query, Resolver, Root } from 'type-graphql';
import type { AnyRecord } from '../model/records.js';
import type { RequestContext } from './context.js';
import { checkPageSize, MAX_PAGE_SIZE } from './inputs/checks.js';
import { TEXT_RULES } from './inputs/filters.js';
import { readText } from './inputs/read-filter.js';
import { Node } from './node.js';
import { detailOf } from './search-detail.js';

@ObjectType({ description: 'Something that matches a search.' })
class SearchHit {
  @Field(() => String, { description: 'Its title or name. A work with no title is labelled "Untitled".' })
  label!: string;

  @Field(() => Node, { description: 'The artwork, artist, person, landmark, tour or exhibit.' })
  node!: AnyRecord;
}

interface Hit {
  label: string;
  node: AnyRecord;
  /** Whether another hit of its kind has the same label. */
  hasNamesake: boolean;
}

@Resolver(() => SearchHit)
export class SearchResolver {
  @Query(() => [SearchHit], {
    description:
      'Type-ahead over all six kinds of entity, best match first, and among equals the most prominent. Above 1,000 matches of a kind, only a shortlist is ranked. On-demand sources are asked only when nothing else matches.',
  })
  async search(
    @Arg('text', () => String, { description: `What has been typed so far. ${TEXT_RULES}` }) input: string,
    @Arg('first', () => Int, {
      defaultValue: 10,
      description: `How many at most, from 1 to ${MAX_PAGE_SIZE}.`,
    })
    first: number,
    @Ctx() context: RequestContext,
  ): Promise<Hit[]> {
    checkPageSize(first);
    const { text } = readText(input);
    const hits = text === undefined ? [] : await searchAllKinds(context, text, first);
    return hits.map((node) => ({
      node,
      label: labelOf(node),
      hasNamesake: hits.some(
        (other) => other !== node && other.kind === node.kind && labelOf(other) === labelOf(node),
      ),
    }));
  }

  @FieldResolver(() => String, {
    nullable: true,
    description:
      "Tells namesakes apart: a work's artists and town, with its year and address if another hit has its label; an artist's years and best-known work; a landmark's place.",
  })
  detail(
    @Root() { node, hasNamesake }: Hit,
    @Ctx() { loaders }: RequestContext,
  ): Promise<string | undefined> {
    return detailOf(node, hasNamesake, loaders);
  }
}

function labelOf(node: AnyRecord): string {
  return node.kind === 'art' ? (node.title ?? 'Untitled') : node.name;
}

/** Type-ahead must be quick, so on-demand sources are asked only for a text that the index does not know. */
async function searchAllKinds(
  { sources, loaders, budget }: RequestContext,
  text: string,
  first: number,
): Promise<AnyRecord[]> {
  await sources.fetch({});
  let hits = await loaders.query((queries) => queries.search(text, first));
  if (hits.length === 0) {
    await Promise.all([sources.fetch({ text }, 'art'), sources.fetch({ text }, 'landmark')]);
    hits = await loaders.query((queries) => queries.search(text, first));
  }
  budget.addEntities(hits.length);
  return hits;
}
