import { Args, type ClassType, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { type Provenance, provenanceOf } from '../catalog/provenance.js';
import { uniqueBy } from '../model/lists.js';
import type { AnyRecord } from '../model/records.js';
import type { Link as LinkValue } from '../model/values.js';
import type { Context } from './context.js';
import { FormatArgs } from './inputs/arguments.js';
import { SourceRecord } from './source-record.js';
import { Link } from './values/media.js';
import { formatProse } from './values/prose.js';

/** Gives an entity `description` and `links`. */
export function describedResolver(type: ClassType): ClassType {
  @Resolver(() => type)
  class DescribedResolver {
    @FieldResolver(() => String, { nullable: true, description: "Prose about it, in the source's language." })
    async description(
      @Root() record: AnyRecord,
      @Args(() => FormatArgs) { format }: FormatArgs,
      @Ctx() { loaders }: Context,
    ): Promise<string | undefined> {
      const { description } = await loaders.having('description', record);
      return formatProse(description ?? (await loaders.factsAbout(record))?.description, format);
    }

    @FieldResolver(() => [Link], { description: 'Web pages about it.' })
    async links(@Root() record: AnyRecord, @Ctx() { loaders }: Context): Promise<LinkValue[]> {
      const [{ links }, facts] = await Promise.all([
        loaders.having('links', record),
        loaders.factsAbout(record),
      ]);
      return facts ? uniqueBy([...links, ...facts.links], ({ url }) => url) : links;
    }
  }
  return DescribedResolver;
}

/** Gives an entity `records`. */
export function recordsResolver(type: ClassType): ClassType {
  @Resolver(() => type)
  class RecordsResolver {
    @FieldResolver(() => [SourceRecord], {
      description: 'What each source says about it, with repairs and extra values.',
    })
    records(@Root() record: AnyRecord): Provenance[] {
      return provenanceOf(record);
    }
  }
  return RecordsResolver;
}
