import { type ClassType, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { type Provenance, provenanceOf } from '../matching/provenance.js';
import { uniqueBy } from '../util/lists.js';
import type { AnyRecord } from '../model/records.js';
import type { Link as LinkValue } from '../model/values.js';
import type { RequestContext } from './context.js';
import { type Soon, whenReady } from './request/soon.js';
import { SourceRecord } from './source-record.js';
import { Link } from './values/media.js';
import { FormatArg, formatProse, type TextFormat } from './values/prose.js';

/** Gives an entity `description`. An artwork has its own, which takes a language. */
export function describedResolver(type: ClassType): ClassType {
  @Resolver(() => type)
  class DescribedResolver {
    @FieldResolver(() => String, { nullable: true, description: "Prose about it, in the source's language." })
    description(
      @Root() record: AnyRecord,
      @FormatArg() format: TextFormat,
      @Ctx() { loaders }: RequestContext,
    ): Soon<string | undefined> {
      return whenReady(loaders.having('description', record), ({ description }) =>
        whenReady(description ? undefined : loaders.factsAbout(record), (facts) =>
          formatProse(description ?? facts?.description, format),
        ),
      );
    }
  }
  return DescribedResolver;
}

/** Gives an entity `links`. */
export function linksResolver(type: ClassType): ClassType {
  @Resolver(() => type)
  class LinksResolver {
    @FieldResolver(() => [Link], { description: 'Web pages about it.' })
    links(@Root() record: AnyRecord, @Ctx() { loaders }: RequestContext): Soon<LinkValue[]> {
      const pendingFacts = loaders.factsAbout(record);
      return whenReady(loaders.having('links', record), ({ links }) =>
        whenReady(pendingFacts, (facts) =>
          facts ? uniqueBy([...links, ...facts.links], ({ url }) => url) : links,
        ),
      );
    }
  }
  return LinksResolver;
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
