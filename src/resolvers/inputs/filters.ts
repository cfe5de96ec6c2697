import { Field, ID, InputType } from 'type-graphql';
import type { ArtworkFilter } from '../../store/filter.js';
import { ArtworkKind, ArtworkStatus, CopyrightStatus, MaterialKind } from '../values/enums.js';
import { MAX_ATTRIBUTE_CONDITIONS } from './checks.js';
import { AttributeConditionInput, TimeRangeInput, YearRangeInput } from './conditions.js';
import { BoundingBoxInput, NearInput } from './geometry.js';

const RULES =
  'All conditions must hold, and any value of a list may match. Null, blank text and empty lists are ignored.';
export const TEXT_RULES =
  'Every word but small ones such as "of" must match: whole, as a prefix or with a small typo, and anywhere in Chinese, Japanese, Korean and Thai. Case and accents are ignored.';

@InputType()
abstract class SourceFilter {
  @Field(() => [String], {
    nullable: true,
    description: 'Has a record from one of these sources, named as in `Query.sources`. Others are not asked.',
  })
  sources?: string[];
}

@InputType()
abstract class PlaceFilter extends SourceFilter {
  @Field(() => NearInput, { nullable: true, description: 'Has a point inside this circle.' })
  near?: NearInput;

  @Field(() => BoundingBoxInput, { nullable: true, description: 'Has a point inside this box.' })
  bbox?: BoundingBoxInput;
}

@InputType('ArtworkFilter', { description: `Conditions on artworks. ${RULES}` })
export class ArtworkFilterInput extends PlaceFilter {
  @Field(() => String, {
    nullable: true,
    description: `Searches titles, other names, artists, people, places, years, categories, descriptions and inscriptions, and kinds, materials and towns in several languages. ${TEXT_RULES}`,
  })
  text?: string;

  @Field(() => String, {
    nullable: true,
    description: 'A title holds each of these words or parts of words, ignoring case and accents.',
  })
  title?: string;

  @Field(() => String, {
    nullable: true,
    description: "One artist's name holds each of these words or parts of words, ignoring case and accents.",
  })
  artist?: string;

  @Field(() => YearRangeInput, {
    nullable: true,
    description: "The work's years overlap this range. Undated works never match.",
  })
  years?: YearRangeInput;

  @Field(() => [ID], { nullable: true, description: 'Ids of categories, as in `Query.categories`.' })
  categories?: string[];

  @Field(() => [ArtworkKind], { nullable: true, description: 'Has one of these `kinds`.' })
  kinds?: ArtworkFilter['kinds'];

  @Field(() => [ArtworkKind], {
    nullable: true,
    description: 'Has none of these `kinds`. A work of no known kind matches.',
  })
  excludeKinds?: ArtworkFilter['excludeKinds'];

  @Field(() => [MaterialKind], { nullable: true, description: 'Has one of these `materialKinds`.' })
  materialKinds?: ArtworkFilter['materialKinds'];

  @Field(() => [String], {
    nullable: true,
    description: 'Values of `form`, in any letter case. `kinds` works across sources.',
  })
  forms?: string[];

  @Field(() => [String], {
    nullable: true,
    description: 'Values of `materials`, in any letter case. `materialKinds` works across sources.',
  })
  materials?: string[];

  @Field(() => [String], {
    nullable: true,
    description:
      'Values of `location.municipality`, in any letter case. A value that no work has may lack its accents, or be another name of the town: Malmo, Gothenburg.',
  })
  municipalities?: string[];

  @Field(() => [String], {
    nullable: true,
    description: 'States and counties: values of `location.region`, in any letter case.',
  })
  regions?: string[];

  @Field(() => [String], { nullable: true, description: 'ISO 3166-1 alpha-2 codes, such as US or SE.' })
  countries?: string[];

  @Field(() => ArtworkStatus, {
    nullable: true,
    description: 'Has this status. Without it, removed works are included.',
  })
  status?: ArtworkStatus;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Is known to be indoors, or outdoors. A work whose `indoors` is null matches neither.',
  })
  indoors?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has at least one image, or has none.' })
  hasImage?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has coordinates, or has none.' })
  hasPoint?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has a named artist, or has none.' })
  hasArtist?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has a `title`, or has none.' })
  hasTitle?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has a `description`, or has none.' })
  hasDescription?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has a `date` with a year, or has none.' })
  hasYear?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has a `form`, or has none.' })
  hasForm?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has an `owner`, or has none.' })
  hasOwner?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has a `location.address`, or has none.' })
  hasAddress?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has a `location.district`, or has none.' })
  hasDistrict?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Whether `copyright` is known.' })
  hasCopyrightStatus?: boolean;

  @Field(() => [CopyrightStatus], { nullable: true, description: 'Values of `copyright`.' })
  copyright?: ArtworkFilter['copyright'];

  @Field(() => [ID], {
    nullable: true,
    description:
      'Ids of artists. On-demand sources are not asked for their works: use `Artist.artworks` for that.',
  })
  artists?: string[];

  @Field(() => [String], { nullable: true, description: 'Values of `owner`, in any letter case.' })
  owners?: string[];

  @Field(() => [String], {
    nullable: true,
    description: 'Values of `location.district`, in any letter case.',
  })
  districts?: string[];

  @Field(() => String, {
    nullable: true,
    description: '`location.address` holds each of these words or parts of words, ignoring case and accents.',
  })
  address?: string;

  @Field(() => TimeRangeInput, { nullable: true, description: '`createdAt` is known and in this range.' })
  created?: TimeRangeInput;

  @Field(() => TimeRangeInput, {
    nullable: true,
    description:
      '`changedAt` is known and in this range. It misses works whose source gives no dates: to keep a copy up to date, use `Query.changes`.',
  })
  changed?: TimeRangeInput;

  @Field(() => [ID], {
    nullable: true,
    description:
      'Ids of it or of any of its records. On-demand sources are not asked for them: use `Query.nodes` for that.',
  })
  ids?: string[];

  @Field(() => [String], {
    nullable: true,
    description: 'Values of `wikidataId`, such as Q42. On-demand sources are not asked for them.',
  })
  wikidataIds?: string[];

  @Field(() => Boolean, { nullable: true, description: 'Has a `wikidataId`, or has none.' })
  hasWikidataId?: boolean;

  @Field(() => [AttributeConditionInput], {
    nullable: true,
    description: `Up to ${MAX_ATTRIBUTE_CONDITIONS} conditions on the attributes of its records. Unlike in other lists, all must hold.`,
  })
  attributes?: AttributeConditionInput[];
}

@InputType('ArtistFilter', {
  description: `Conditions on artists. ${RULES} Years are those that the records hold, not those fetched from Wikidata on demand.`,
})
export class ArtistFilterInput extends SourceFilter {
  @Field(() => String, { nullable: true, description: `Searches names. ${TEXT_RULES}` })
  text?: string;

  @Field(() => YearRangeInput, { nullable: true, description: 'Is known to have been born in this range.' })
  born?: YearRangeInput;

  @Field(() => YearRangeInput, { nullable: true, description: 'Is known to have died in this range.' })
  died?: YearRangeInput;

  @Field(() => YearRangeInput, {
    nullable: true,
    description: 'Is known to have been born no earlier than `from`, and to have died no later than `to`.',
  })
  lifespan?: YearRangeInput;

  @Field(() => String, {
    nullable: true,
    description: 'The name holds each of these words or parts of words, ignoring case and accents.',
  })
  name?: string;

  @Field(() => Boolean, { nullable: true, description: 'Has a year of birth, or has none.' })
  hasBirthYear?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has a year of death, or has none.' })
  hasDeathYear?: boolean;

  @Field(() => Boolean, { nullable: true, description: 'Has a year of birth or of death, or has neither.' })
  hasDates?: boolean;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Is credited with a work, or with none. On-demand sources are not asked for works.',
  })
  hasArtworks?: boolean;

  @Field(() => [ID], {
    nullable: true,
    description:
      'Ids of it or of any of its records. On-demand sources are not asked for them: use `Query.nodes` for that.',
  })
  ids?: string[];

  @Field(() => [String], {
    nullable: true,
    description: 'Values of `wikidataId`, such as Q42. On-demand sources are not asked for them.',
  })
  wikidataIds?: string[];

  @Field(() => Boolean, { nullable: true, description: 'Has a `wikidataId`, or has none.' })
  hasWikidataId?: boolean;

  @Field(() => [AttributeConditionInput], {
    nullable: true,
    description: `Up to ${MAX_ATTRIBUTE_CONDITIONS} conditions on the attributes of its records. Unlike in other lists, all must hold.`,
  })
  attributes?: AttributeConditionInput[];
}

@InputType('LandmarkFilter', { description: `Conditions on landmarks. ${RULES}` })
export class LandmarkFilterInput extends PlaceFilter {
  @Field(() => String, { nullable: true, description: `Searches names and places. ${TEXT_RULES}` })
  text?: string;
}
