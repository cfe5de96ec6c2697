import { Arg, Ctx, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { searchAllKinds } from '../catalog/search.js';
import type { AnyRecord } from '../model/records.js';
import type { Context } from './context.js';
import { checkPageSize, MAX_PAGE_SIZE } from './inputs/checks.js';
import { TEXT_RULES } from './inputs/filters.js';
import { readText } from './inputs/read-filter.js';
import { Node } from './node.js';

@ObjectType({ description: 'Something that matches a search.' })
class SearchHit {
  @Field(() => String, { description: 'Its title or name. A work with no title is labelled "Untitled".' })
  label!: string;

  @Field(() => Node, { description: 'The artwork, artist, person, landmark, tour or exhibit.' })
  node!: AnyRecord;
}

@Resolver()
export class SearchResolver {
  @Query(() => [SearchHit], {
    description:
      'Type-ahead over all six kinds of entity, best match first. Sources that are searched live are asked only when no other has a match.',
  })
  async search(
    @Arg('text', () => String, { description: `What has been typed so far. ${TEXT_RULES}` }) input: string,
    @Arg('first', () => Int, {
      defaultValue: 10,
      description: `How many at most, from 1 to ${MAX_PAGE_SIZE}.`,
    })
    first: number,
    @Ctx() { reading }: Context,
  ): Promise<{ label: string; node: AnyRecord }[]> {
    checkPageSize(first);
    const { text } = readText(input);
    const hits = text === undefined ? [] : await searchAllKinds(reading, text, first);
    return hits.map((node) => ({
      node,
      label: node.kind === 'art' ? (node.title ?? 'Untitled') : node.name,
    }));
  }
}
