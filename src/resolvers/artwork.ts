import { Arg, Ctx, Field, FieldResolver, Float, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { isDefined } from '../util/lists.js';
import type {
  ArtistRecord,
  ArtworkRecord,
  CategoryRecord,
  ExhibitRecord,
  LandmarkRecord,
  PersonRecord,
  TourRecord,
} from '../model/records.js';
import type { ArtworkEntity } from '../model/entity.js';
import { InputError } from '../model/errors.js';
import { canonicalCase, inLanguage } from '../normalize/language-tags.js';
import { Artist } from './artist.js';
import { Category } from './category.js';
import type { RequestContext } from './context.js';
import { Exhibit } from './exhibit.js';
import { checkPageSize, checkPositive, MAX_PAGE_SIZE } from './inputs/checks.js';
import { ArtworkFilterInput } from './inputs/filters.js';
import { readFilter } from './inputs/read-filter.js';
import { Landmark } from './landmark.js';
import { type Soon, whenReady } from './request/soon.js';
import { Node } from './node.js';
import { Person } from './person.js';
import { Tour } from './tour.js';
import { ArtworkKind, ArtworkStatus, CopyrightStatus, MaterialKind } from './values/enums.js';
import { Location } from './values/location.js';
import { Image } from './values/media.js';
import { FormatArg, formatProse, LanguageArg, LocalText, type TextFormat } from './values/prose.js';
import { YearSpan } from './values/year-span.js';

@ObjectType({ simpleResolvers: true, implements: Node, description: 'A work of public art.' })
export class Artwork {
  @Field(() => YearSpan, { nullable: true, description: 'When it was made.' })
  date?: YearSpan;

  @Field(() => Location, { nullable: true, description: 'Where it stands, or last stood.' })
  location?: Location;

  @Field(() => Boolean, { nullable: true, description: 'Whether it is indoors. Null where no source says.' })
  indoors?: boolean;

  @Field(() => String, {
    nullable: true,
    description: "What kind of work it is, in the source's language, such as `skulptur`.",
  })
  form?: string;

  @Field(() => [String], { description: "What it is made of, in the source's language." })
  materials!: string[];

  @Field(() => String, { nullable: true, description: 'Who owns it.' })
  owner?: string;

  @Field(() => [Image], {
    description: 'Pictures of it. Those of Swedish works still in copyright are withheld.',
  })
  images!: Image[];

  @Field(() => CopyrightStatus, {
    nullable: true,
    description: 'The copyright of the work itself, not of its pictures. Null where no source says.',
  })
  copyright?: string;

  @Field(() => String, {
    nullable: true,
    description: 'Its Wikidata item, such as Q42. Several casts may share one.',
  })
  wikidataId?: string;
}

@ObjectType({ description: "An artist's part in a work." })
class Credit {
  @Field(() => Artist, { description: 'The artist.' })
  artist!: ArtistRecord;

  @Field(() => String, {
    nullable: true,
    description: 'The part, such as `architect`, where the source names one.',
  })
  role?: string;
}

@ObjectType({ description: 'A tie between two works, such as that of a copy to its original.' })
class RelatedArtwork {
  @Field(() => String, {
    description: "The tie in the source's words, to be read before the other work's title.",
  })
  relation!: string;

  @Field(() => Artwork, {
    nullable: true,
    description: 'The other work. Null if the source no longer lists it.',
  })
  artwork?: ArtworkRecord;
}

@Resolver(() => Artwork)
export class ArtworkResolver {
  @FieldResolver(() => String, { nullable: true, description: 'Its title. Null where no source gives one.' })
  title(
    @Root() { title, titles }: ArtworkRecord,
    @LanguageArg() language?: string | null,
  ): string | undefined {
    return (language && titles ? inLanguage(titles, language) : undefined) ?? title;
  }

  @FieldResolver(() => [LocalText], {
    description: 'Its title in each language that a source gives, `title` first.',
  })
  titles(@Root() { title, titles = {} }: ArtworkRecord): { language?: string; text: string }[] {
    const tagged = Object.entries(titles).map(([tag, text]) => ({ language: canonicalCase(tag), text }));
    if (title === undefined) return tagged;
    const same = tagged.filter(({ text }) => text === title);
    return [...(same.length > 0 ? same : [{ text: title }]), ...tagged.filter(({ text }) => text !== title)];
  }

  @FieldResolver(() => String, { nullable: true, description: 'Prose about it.' })
  description(
    @Root() work: ArtworkRecord,
    @FormatArg() format: TextFormat,
    @LanguageArg() language: string | null | undefined,
    @Ctx() { loaders }: RequestContext,
  ): Soon<string | undefined> {
    const plain = language && work.descriptions ? inLanguage(work.descriptions, language) : undefined;
    if (plain !== undefined) return formatProse({ plain }, format);
    return whenReady(loaders.having('description', work), ({ description }) =>
      formatProse(description, format),
    );
  }

  @FieldResolver(() => [ArtworkKind], {
    description:
      "What it is. The most specific first, then the broader ones: a bust is BUST and SCULPTURE. Empty where no source says. `form` keeps the source's words.",
  })
  kinds(@Root() { derived }: ArtworkEntity): string[] {
    return derived?.kinds ?? [];
  }

  @FieldResolver(() => [MaterialKind], {
    description:
      "What it is made of. The most specific first, then the broader ones: granite is GRANITE and STONE. `materials` keeps the source's words.",
  })
  materialKinds(@Root() { derived }: ArtworkEntity): string[] {
    return derived?.materialKinds ?? [];
  }

  @FieldResolver(() => Float, {
    description:
      'From 0 to 1: how likely a visitor is to seek it out, judged by its sources, Wikipedia articles, pictures, tours, artist and kind. The scale may change between releases.',
  })
  prominence(@Root() { derived }: ArtworkEntity): number {
    return derived?.prominence ?? 0;
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'The title as an index would list it, such as "Thinker, The".',
  })
  sortTitle(@Root() { sortTitle, title }: ArtworkRecord): string | undefined {
    return sortTitle ?? title;
  }

  @FieldResolver(() => ArtworkStatus, { description: 'Whether it is still there.' })
  status(@Root() { status }: ArtworkRecord): ArtworkStatus {
    return status ?? 'STANDING';
  }

  @FieldResolver(() => String, { nullable: true, description: 'The text written on it.' })
  inscription(@Root() work: ArtworkRecord, @FormatArg() format: TextFormat): string | undefined {
    return formatProse(work.inscription, format);
  }

  @FieldResolver(() => [Artist], { description: 'Who made it. Empty where that is unknown.' })
  artists(@Root() { credits }: ArtworkRecord, @Ctx() { loaders }: RequestContext): Soon<ArtistRecord[]> {
    return loaders.allRelated(
      'artist',
      credits.map(({ artist }) => artist),
    );
  }

  @FieldResolver(() => [Credit], { description: 'Who made it, each with their part.' })
  async credits(
    @Root() work: ArtworkRecord,
    @Ctx() { loaders }: RequestContext,
  ): Promise<{ artist: ArtistRecord; role?: string }[]> {
    const credits = work.credits.map(async ({ artist: id, role }) => {
      const artist = await loaders.related('artist', id);
      return artist && { artist, role };
    });
    return (await Promise.all(credits)).filter(isDefined);
  }

  @FieldResolver(() => [Person], { description: 'Whom it depicts, quotes or commemorates.' })
  people(@Root() work: ArtworkRecord, @Ctx() { loaders }: RequestContext): Soon<PersonRecord[]> {
    return loaders.peopleOf(work);
  }

  @FieldResolver(() => Landmark, { nullable: true, description: 'The building or place that it belongs to.' })
  landmark(
    @Root() work: ArtworkRecord,
    @Ctx() { loaders }: RequestContext,
  ): Soon<LandmarkRecord | undefined> {
    return loaders.related('landmark', work.landmark);
  }

  @FieldResolver(() => [Category], { description: 'Its categories, of every kind.' })
  categories(@Root() work: ArtworkRecord, @Ctx() { loaders }: RequestContext): Soon<CategoryRecord[]> {
    return loaders.allRelated('category', work.categories);
  }

  @FieldResolver(() => [Tour], { description: 'The tours that stop at it.' })
  tours(@Root() { id }: ArtworkRecord, @Ctx() { loaders }: RequestContext): Soon<TourRecord[]> {
    return loaders.referringTo(id, 'tour');
  }

  @FieldResolver(() => [Exhibit], { description: 'The exhibits that include it.' })
  exhibits(@Root() { id }: ArtworkRecord, @Ctx() { loaders }: RequestContext): Soon<ExhibitRecord[]> {
    return loaders.referringTo(id, 'exhibit');
  }

  @FieldResolver(() => [RelatedArtwork], { description: 'Works that its source ties to it.' })
  async related(
    @Root() work: ArtworkRecord,
    @Ctx() { loaders }: RequestContext,
  ): Promise<{ relation: string; artwork?: ArtworkRecord }[]> {
    const ties = work.related.map(async ({ relation, artwork }) => ({
      relation,
      artwork: await loaders.related('art', artwork),
    }));
    // Leave out a related work that has been merged into this one.
    return (await Promise.all(ties)).filter(({ artwork }) => artwork?.id !== work.id);
  }

  @FieldResolver(() => [Artwork], {
    description: 'Other works around it, nearest first. Empty if it has no point.',
  })
  async nearby(
    @Root() work: ArtworkRecord,
    @Arg('radius', () => Float, { defaultValue: 500, description: 'Great-circle metres.' }) radius: number,
    @Arg('first', () => Int, {
      defaultValue: 10,
      description: `How many at most, from 1 to ${MAX_PAGE_SIZE}.`,
    })
    first: number,
    @Arg('filter', () => ArtworkFilterInput, {
      nullable: true,
      description: 'Which works count. It may not hold `near`.',
    })
    input: ArtworkFilterInput | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<ArtworkRecord[]> {
    const { sources, loaders } = context;
    const conditions = readFilter(input, context);
    if (conditions.near)
      throw new InputError('filter.near', 'cannot be used with nearby, which is around the work: set radius');
    checkPositive('radius', radius);
    checkPageSize(first);
    const point = work.location?.point;
    if (!point) return [];
    const filter = { ...conditions, near: { ...point, radius } };
    await sources.fetch(filter, 'art');
    const nearest = await loaders.first({ kind: 'art', filter, order: 'DISTANCE' }, first + 1);
    return nearest.filter(({ id }) => id !== work.id).slice(0, first);
  }
}
