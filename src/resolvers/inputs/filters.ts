import { Field, ID, InputType, Int } from 'type-graphql';
import { ArtworkStatus } from '../values/enums.js';
import { BoundingBoxInput, NearInput } from './geometry.js';

const RULES =
  'All conditions must hold, and any value of a list may match. Null, blank text and empty lists are ignored.';
export const TEXT_RULES =
  'Every word must match, whole, as a prefix or with a small typo. Case and accents are ignored.';

@InputType({ description: 'Years, both ends included. Years before Christ are negative.' })
class YearRangeInput {
  @Field(() => Int, { nullable: true, description: 'The first year. Leave it out for no lower end.' })
  from?: number;

  @Field(() => Int, { nullable: true, description: 'The last year. Leave it out for no upper end.' })
  to?: number;
}

@InputType()
abstract class SourceFilter {
  @Field(() => [String], {
    nullable: true,
    description: 'Ids of sources, as in `Query.sources`. Others are not asked.',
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
    description: `Searches titles, artists, people, places, categories, materials, descriptions and inscriptions. ${TEXT_RULES}`,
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

  @Field(() => [String], { nullable: true, description: 'Values of `form`, in any letter case.' })
  forms?: string[];

  @Field(() => [String], { nullable: true, description: 'Values of `materials`, in any letter case.' })
  materials?: string[];

  @Field(() => [String], {
    nullable: true,
    description: 'Values of `location.municipality`, in any letter case.',
  })
  municipalities?: string[];

  @Field(() => [String], { nullable: true, description: 'Values of `location.region`, in any letter case.' })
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
}

@InputType('ArtistFilter', { description: `Conditions on artists. ${RULES}` })
export class ArtistFilterInput extends SourceFilter {
  @Field(() => String, { nullable: true, description: `Searches names. ${TEXT_RULES}` })
  text?: string;

  @Field(() => YearRangeInput, { nullable: true, description: 'Is known to have been born in this range.' })
  born?: YearRangeInput;

  @Field(() => YearRangeInput, { nullable: true, description: 'Is known to have died in this range.' })
  died?: YearRangeInput;
}

@InputType('LandmarkFilter', { description: `Conditions on landmarks. ${RULES}` })
export class LandmarkFilterInput extends PlaceFilter {
  @Field(() => String, { nullable: true, description: `Searches names and places. ${TEXT_RULES}` })
  text?: string;
}
