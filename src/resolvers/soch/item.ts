import { Ctx, Field, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { lazy } from '../../util/lists.js';
import type { ArtworkRecord, LandmarkRecord } from '../../model/records.js';
import { entityIdOf } from '../../sources/soch/items/index.js';
import type * as model from '../../sources/soch/items/item.js';
import { Artwork } from '../artwork.js';
import type { RequestContext } from '../context.js';
import { Landmark } from '../landmark.js';
import { Point } from '../values/location.js';
import { UrlScalar } from '../values/scalars.js';
import type { SochRoot } from './ask.js';
import { SochDetails } from './details.js';
import { SochContext, SochImage } from './item-parts.js';
import { SochPageInfo } from './paging.js';

type ItemRoot = model.SochItem & { fetchDetails: () => Promise<model.SochDetails | null | undefined> };

/** The details of a whole page are fetched together, when the first is asked for. */
export function itemRoots(items: readonly model.SochItem[], soch: SochRoot): ItemRoot[] {
  const uris = [...new Set(items.map(({ uri }) => uri))].filter(Boolean);
  const details = lazy(() => soch.ask((service, quota) => service.details(uris, quota)));
  return items.map((item) => ({ ...item, fetchDetails: async () => (await details()).get(item.uri) }));
}

@ObjectType({
  description: "Any record in SOCH, in its provider's words. Its text is not sanitized: escape it in a page.",
})
class SochItem {
  @Field(() => String, { description: 'Its permanent identifier. Empty where the provider left it out.' })
  uri!: string;

  @Field(() => String, { nullable: true, description: 'Its type as free text, such as Foto.' })
  type?: string;

  @Field(() => String, { nullable: true, description: 'A short name to show.' })
  label?: string;

  @Field(() => String, { nullable: true, description: "The provider's number for it." })
  idLabel?: string;

  @Field(() => String, { nullable: true, description: 'Prose about it.' })
  description?: string;

  @Field(() => [String], { description: 'Its keywords.' })
  tags!: string[];

  @Field(() => [SochContext], { description: 'What happened to it.' })
  contexts!: SochContext[];

  @Field(() => Point, { nullable: true, description: 'Where it is, or the place that it is tied to.' })
  point?: Point;

  @Field(() => [SochImage], { description: 'Pictures of it.' })
  images!: SochImage[];

  @Field(() => [String], { description: 'What it refers to, mostly as URIs.' })
  references!: string[];

  @Field(() => String, { nullable: true, description: 'Who delivers it.' })
  organization?: string;

  @Field(() => String, {
    nullable: true,
    description: 'The collection that it comes from, by code or by name.',
  })
  service?: string;

  @Field(() => UrlScalar, { nullable: true, description: 'A web page about it.' })
  htmlUrl?: string;

  @Field(() => [String], { description: 'What was repaired or could not be read.' })
  warnings!: string[];
}

@ObjectType({ description: 'A page of hits.' })
export class SochItemPage {
  @Field(() => [SochItem], {
    description:
      'The hits. SOCH leaves out those with no summary, so a page before the last can be short or empty.',
  })
  nodes!: SochItem[];

  @Field(() => SochPageInfo, { description: 'How to get the next page.' })
  pageInfo!: SochPageInfo;

  @Field(() => Int, { description: 'The number of hits on all pages, with those left out.' })
  totalCount!: number;
}

@Resolver(() => SochItem)
export class SochItemResolver {
  @FieldResolver(() => SochDetails, {
    nullable: true,
    description: 'Its full RDF record, which is fetched only for this. Null if SOCH no longer has it.',
  })
  details(@Root() { fetchDetails }: ItemRoot): Promise<model.SochDetails | null | undefined> {
    return fetchDetails();
  }

  @FieldResolver(() => Artwork, { nullable: true, description: 'The artwork that it is, if it is one.' })
  async artwork(
    @Root() item: ItemRoot,
    @Ctx() { loaders }: RequestContext,
  ): Promise<ArtworkRecord | undefined> {
    return loaders.related('art', await idOf(item));
  }

  @FieldResolver(() => Landmark, { nullable: true, description: 'The landmark that it is, if it is one.' })
  async landmark(
    @Root() item: ItemRoot,
    @Ctx() { loaders }: RequestContext,
  ): Promise<LandmarkRecord | undefined> {
    return loaders.related('landmark', await idOf(item));
  }
}

/** What an item is can turn on classes and keywords that only its RDF has. */
async function idOf(item: ItemRoot): Promise<string | undefined> {
  return entityIdOf({ ...item, details: (await item.fetchDetails()) ?? undefined });
}
