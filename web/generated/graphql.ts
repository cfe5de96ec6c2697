/* eslint-disable */
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** Conditions on artworks. All conditions must hold, and any value of a list may match. Null, blank text and empty lists are ignored. */
export type ArtworkFilter = {
  /** `location.address` holds each of these words or parts of words, ignoring case and accents. */
  address?: string | null | undefined;
  /** One artist's name holds each of these words or parts of words, ignoring case and accents. */
  artist?: string | null | undefined;
  /** Ids of artists. On-demand sources are not asked for their works: use `Artist.artworks` for that. */
  artists?: Array<string | number> | null | undefined;
  /** Up to 20 conditions on the attributes of its records. Unlike in other lists, all must hold. */
  attributes?: Array<AttributeConditionInput> | null | undefined;
  /** Has a point inside this box. */
  bbox?: BoundingBoxInput | null | undefined;
  /** Ids of categories, as in `Query.categories`. */
  categories?: Array<string | number> | null | undefined;
  /** `changedAt` is known and in this range. It misses works whose source gives no dates: to keep a copy up to date, use `Query.changes`. */
  changed?: TimeRangeInput | null | undefined;
  /** Values of `copyright`. */
  copyright?: Array<CopyrightStatus> | null | undefined;
  /** ISO 3166-1 alpha-2 codes, such as US or SE. */
  countries?: Array<string> | null | undefined;
  /** `createdAt` is known and in this range. */
  created?: TimeRangeInput | null | undefined;
  /** Values of `location.district`, in any letter case. */
  districts?: Array<string> | null | undefined;
  /** Has none of these `kinds`. A work of no known kind matches. */
  excludeKinds?: Array<ArtworkKind> | null | undefined;
  /** Values of `form`, in any letter case. `kinds` works across sources. */
  forms?: Array<string> | null | undefined;
  /** Has a `location.address`, or has none. */
  hasAddress?: boolean | null | undefined;
  /** Has a named artist, or has none. */
  hasArtist?: boolean | null | undefined;
  /** Whether `copyright` is known. */
  hasCopyrightStatus?: boolean | null | undefined;
  /** Has a `description`, or has none. */
  hasDescription?: boolean | null | undefined;
  /** Has a `location.district`, or has none. */
  hasDistrict?: boolean | null | undefined;
  /** Has a `form`, or has none. */
  hasForm?: boolean | null | undefined;
  /** Has at least one image, or has none. */
  hasImage?: boolean | null | undefined;
  /** Has an `owner`, or has none. */
  hasOwner?: boolean | null | undefined;
  /** Has coordinates, or has none. */
  hasPoint?: boolean | null | undefined;
  /** Has a `title`, or has none. */
  hasTitle?: boolean | null | undefined;
  /** Has a `wikidataId`, or has none. */
  hasWikidataId?: boolean | null | undefined;
  /** Has a `date` with a year, or has none. */
  hasYear?: boolean | null | undefined;
  /** Ids of it or of any of its records. On-demand sources are not asked for them: use `Query.nodes` for that. */
  ids?: Array<string | number> | null | undefined;
  /** Is known to be indoors, or outdoors. A work whose `indoors` is null matches neither. */
  indoors?: boolean | null | undefined;
  /** Has one of these `kinds`. */
  kinds?: Array<ArtworkKind> | null | undefined;
  /** Has one of these `materialKinds`. */
  materialKinds?: Array<MaterialKind> | null | undefined;
  /** Values of `materials`, in any letter case. `materialKinds` works across sources. */
  materials?: Array<string> | null | undefined;
  /** Values of `location.municipality`, in any letter case. A value that no work has may lack its accents, or be another name of the town: Malmo, Gothenburg. */
  municipalities?: Array<string> | null | undefined;
  /** Has a point inside this circle. */
  near?: NearInput | null | undefined;
  /** Values of `owner`, in any letter case. */
  owners?: Array<string> | null | undefined;
  /** States and counties: values of `location.region`, in any letter case. */
  regions?: Array<string> | null | undefined;
  /** Has a record from one of these sources, named as in `Query.sources`. Others are not asked. */
  sources?: Array<string> | null | undefined;
  /** Has this status. Without it, removed works are included. */
  status?: ArtworkStatus | null | undefined;
  /** Searches titles, other names, artists, people, places, years, categories, descriptions and inscriptions, and kinds, materials and towns in several languages. Every word but small ones such as "of" must match: whole, as a prefix or with a small typo, and anywhere in Chinese, Japanese, Korean and Thai. Case and accents are ignored. */
  text?: string | null | undefined;
  /** A title holds each of these words or parts of words, ignoring case and accents. */
  title?: string | null | undefined;
  /** Values of `wikidataId`, such as Q42. On-demand sources are not asked for them. */
  wikidataIds?: Array<string> | null | undefined;
  /** The work's years overlap this range. Undated works never match. */
  years?: YearRangeInput | null | undefined;
};

/** What a work is, whatever its source calls it. More values may be added. */
export type ArtworkKind =
  /** A part of a building or a street, such as a gate, a frieze or a bench. */
  | 'ARCHITECTURAL'
  /** A head, or head and shoulders. Also a SCULPTURE. */
  | 'BUST'
  /** A work with running water. */
  | 'FOUNTAIN'
  /** Graffiti and other street art. */
  | 'GRAFFITI'
  /** A print, a drawing or another work on paper. */
  | 'GRAPHIC'
  /** A work that arranges a place, often with light or sound. */
  | 'INSTALLATION'
  /** A work in memory of a person or an event. */
  | 'MEMORIAL'
  /** A picture or pattern of tiles or small pieces. */
  | 'MOSAIC'
  /** A picture painted on a wall. */
  | 'MURAL'
  /** A painted picture. */
  | 'PAINTING'
  /** A photograph. */
  | 'PHOTOGRAPH'
  /** A tablet or marker with an inscription. */
  | 'PLAQUE'
  /** Figures that stand out from a surface. Also a SCULPTURE. */
  | 'RELIEF'
  /** Any carved, cast or built form. */
  | 'SCULPTURE'
  /** A window or panel of coloured glass. */
  | 'STAINED_GLASS'
  /** A whole figure of a person or an animal. Also a SCULPTURE. */
  | 'STATUE'
  /** A brass stone in the pavement, for a victim of the Nazis. Also a MEMORIAL. */
  | 'STOLPERSTEIN'
  /** A tapestry or another woven or sewn work. */
  | 'TEXTILE'
  /** In memory of a war or its dead. Also a MEMORIAL. */
  | 'WAR_MEMORIAL';

/** An order for artworks. Ties go by title, then by id. */
export type ArtworkOrder =
  /** Nearest to `filter.near` first. It needs that filter. */
  | 'DISTANCE'
  /** Latest last year first. Undated works come last. */
  | 'NEWEST'
  /** Earliest first year first. Undated works come last. */
  | 'OLDEST'
  /** Highest `prominence` first. */
  | 'PROMINENCE'
  /** Best match for `filter.text` first, and among equals the most prominent. With no text, by title. */
  | 'RELEVANCE'
  /** By `sortTitle`, ignoring case, accents and punctuation. Untitled works come last. */
  | 'TITLE';

/** Whether a work can be seen where it is listed. */
export type ArtworkStatus =
  /** Taken away, stolen or destroyed. Its location is the last known one. */
  | 'REMOVED'
  /** No source reports it as gone. */
  | 'STANDING';

/** One of the records has an attribute of this name, whose value fits `values` and `contains` where they are given. */
export type AttributeConditionInput = {
  /** The value holds each of these words or parts of words, ignoring case and accents. */
  contains?: string | null | undefined;
  /** The exact name, as in `SourceRecord.attributes`. */
  name: string;
  /** If true, no record may have such an attribute. */
  not?: boolean | null | undefined;
  /** The value is one of these, in any letter case. */
  values?: Array<string> | null | undefined;
};

/** A box in WGS84 degrees, edges included. With `west` above `east` it crosses the antimeridian. Longitudes wrap around the world and latitudes stop at the poles, so the bounds of a map can be passed as they are. */
export type BoundingBoxInput = {
  /** The longitude of the right edge. */
  east: number;
  /** The highest latitude. */
  north: number;
  /** The lowest latitude. */
  south: number;
  /** The longitude of the left edge. */
  west: number;
};

/** Whether a work is in copyright. */
export type CopyrightStatus =
  /** It is in copyright, under a free licence. */
  | 'FREE_LICENSE'
  /** It is in copyright. */
  | 'PROTECTED'
  /** Its copyright has expired. */
  | 'PUBLIC_DOMAIN';

/** What a work is made of, whatever its source calls it. More values may be added. */
export type MaterialKind =
  /** Also METAL. */
  | 'ALUMINIUM'
  /** Fired bricks. */
  | 'BRICK'
  /** Also METAL. */
  | 'BRONZE'
  /** Tile, terracotta, stoneware and porcelain. */
  | 'CERAMIC'
  /** Cement and cast stone too. */
  | 'CONCRETE'
  /** Also METAL. */
  | 'COPPER'
  /** Clear, coloured or mirrored. */
  | 'GLASS'
  /** Also STONE. */
  | 'GRANITE'
  /** Cast or wrought. Also METAL. */
  | 'IRON'
  /** Neon, LEDs and projections. */
  | 'LIGHT'
  /** Travertine too. Also STONE. */
  | 'LIMESTONE'
  /** Also STONE. */
  | 'MARBLE'
  /** Laid in mortar, where the source says "masonry" and may mean stone, brick or blocks. */
  | 'MASONRY'
  /** Any metal. */
  | 'METAL'
  /** Oil, acrylic, enamel, spray paint and the like. */
  | 'PAINT'
  /** Resin and fibreglass too. */
  | 'PLASTIC'
  /** Also STONE. */
  | 'SANDSTONE'
  /** Stainless and weathering steel too. Also METAL. */
  | 'STEEL'
  /** Any natural stone. */
  | 'STONE'
  /** Any timber. */
  | 'WOOD';

/** A circle on the ground. */
export type NearInput = {
  /** Degrees north, from -90 to 90. */
  latitude: number;
  /** Degrees east, from -180 to 180. */
  longitude: number;
  /** Great-circle metres from the centre. */
  radius?: number;
};

/** A position in WGS84 degrees. */
export type PointInput = {
  /** Degrees north, from -90 to 90. */
  latitude: number;
  /** Degrees east, from -180 to 180. */
  longitude: number;
};

/** How completely a source has answered. */
export type SourceState =
  /** It did not finish within the request's deadline. The fetch goes on, so ask again. */
  | 'LOADING'
  /** Its data is whole and fresh. */
  | 'OK'
  /** It was not asked: the query is outside its area, names other sources, or is too wide for it. What earlier queries fetched from it can still be listed. */
  | 'SKIPPED'
  /** Its data is served from the cache, past its refresh time. */
  | 'STALE'
  /** It answered, but holds more than was fetched. */
  | 'TRUNCATED'
  /** It failed, and its answer is not cached. */
  | 'UNAVAILABLE';

/** A span of time, both ends included. */
export type TimeRangeInput = {
  /** The first instant. Leave it out for no lower end. */
  from?: string | null | undefined;
  /** The last instant. Leave it out for no upper end. */
  to?: string | null | undefined;
};

/** Years, both ends included. Years before Christ are negative. */
export type YearRangeInput = {
  /** The first year. Leave it out for no lower end. */
  from?: number | null | undefined;
  /** The last year. Leave it out for no upper end. */
  to?: number | null | undefined;
};

export type ChoiceFragment = { value: string, label: string, count: number };

export type ChoicesQueryVariables = Exact<{
  kind?: ArtworkFilter | null | undefined;
  madeOf?: ArtworkFilter | null | undefined;
  artist?: ArtworkFilter | null | undefined;
  decade?: ArtworkFilter | null | undefined;
  category?: ArtworkFilter | null | undefined;
  source?: ArtworkFilter | null | undefined;
  chosen: Array<string | number> | string | number;
}>;


export type ChoicesQuery = { kind: { facet: Array<{ value: string, label: string, count: number }>, sources: Array<{ state: SourceState }> }, madeOf: { facet: Array<{ value: string, label: string, count: number }> }, artist: { facet: Array<{ value: string, label: string, count: number }> }, decade: { facet: Array<{ value: string, label: string, count: number }> }, category: { facet: Array<{ value: string, label: string, count: number }> }, source: { facet: Array<{ value: string, label: string, count: number }> }, chosen: Array<
    | { __typename: 'Artist', name: string }
    | { __typename: 'Artwork' }
    | { __typename: 'Category', name: string }
    | { __typename: 'Exhibit' }
    | { __typename: 'Landmark' }
    | { __typename: 'Person' }
    | { __typename: 'Tour' }
   | null> };

export type TourPageFragment = { id: string, length: number, minutes: number, ordered: boolean, roundTrip: boolean, followsStreets: boolean, gpxUrl: string, start: { latitude: number, longitude: number } | null, legs: Array<{ from: number | null, to: number | null, length: number, minutes: number, followsStreets: boolean, geoJson: unknown }>, stops: Array<{ position: number, viewpoint: { latitude: number, longitude: number } | null, artwork: { id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }, alsoHere: Array<{ id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }> }> };

export type CreditedImageFragment = { credit: string | null, pageUrl: string | null, large: string, license: { name: string, url: string | null } | null };

export type ProvenanceFragment = { id: string, url: string | null, retrievedAt: string, fields: Array<string>, warnings: Array<string>, source: { name: string } };

export type MatchCountsQueryVariables = Exact<{
  text: string;
  bbox: BoundingBoxInput;
}>;


export type MatchCountsQuery = { inView: { totalCount: number, correctedText: string | null }, anywhere: { totalCount: number, correctedText: string | null } };

export type SourcesQueryVariables = Exact<{ [key: string]: never; }>;


export type SourcesQuery = { sources: Array<{ id: string, name: string, state: SourceState, message: string | null, refreshedAt: string | null, homepage: string | null, attribution: string, terms: string | null, license: { name: string, url: string | null } | null }> };

export type TownsQueryVariables = Exact<{
  text: string;
}>;


export type TownsQuery = { places: Array<{ name: string, region: string | null, country: string, attribution: string, bounds: { south: number, west: number, north: number, east: number } }> };

export type HitsQueryVariables = Exact<{
  text: string;
}>;


export type HitsQuery = { search: Array<{ label: string, detail: string | null, node:
      | { __typename: 'Artist', id: string }
      | { __typename: 'Artwork', id: string }
      | { __typename: 'Category', id: string }
      | { __typename: 'Exhibit', id: string }
      | { __typename: 'Landmark', id: string }
      | { __typename: 'Person', id: string }
      | { __typename: 'Tour', id: string }
     }> };

export type CorrectionQueryVariables = Exact<{
  text: string;
}>;


export type CorrectionQuery = { artworks: { correctedText: string | null } };

export type WorkRowFragment = { id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> };

export type CollectionQueryVariables = Exact<{
  id: string | number;
}>;


export type CollectionQuery = { node:
    | { __typename: 'Artist', name: string, description: string | null, birthYear: number | null, deathYear: number | null, id: string, images: Array<{ credit: string | null, pageUrl: string | null, large: string, license: { name: string, url: string | null } | null }>, artworks: { nodes: Array<{ id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }> } }
    | { __typename: 'Artwork', id: string }
    | { __typename: 'Category', id: string }
    | { __typename: 'Exhibit', name: string, description: string | null, id: string, sections: Array<{ name: string | null, artworks: Array<{ id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }> }> }
    | { __typename: 'Landmark', name: string, description: string | null, id: string, images: Array<{ credit: string | null, pageUrl: string | null, large: string, license: { name: string, url: string | null } | null }>, location: { point: { latitude: number, longitude: number } | null } | null, artworks: { nodes: Array<{ id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }> } }
    | { __typename: 'Person', name: string, description: string | null, id: string, artworks: { nodes: Array<{ id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }> } }
    | { __typename: 'Tour', id: string }
   | null, sources: Array<{ state: SourceState }> };

export type ExploreQueryVariables = Exact<{
  filter?: ArtworkFilter | null | undefined;
  first: number;
  orderBy?: ArtworkOrder | null | undefined;
}>;


export type ExploreQuery = { artworks: { totalCount: number, correctedText: string | null, nodes: Array<{ id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }>, credited: Array<{ value: string }>, sources: Array<{ state: SourceState, source: { name: string } }> } };

export type MatchesHereQueryVariables = Exact<{
  filter?: ArtworkFilter | null | undefined;
  first: number;
}>;


export type MatchesHereQuery = { artworks: { correctedText: string | null, nodes: Array<{ id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }>, sources: Array<{ state: SourceState }> } };

export type CoverFragment = { kinds: Array<ArtworkKind>, images: Array<{ thumbnailUrl: string }>, location: { municipality: string | null } | null };

export type ToursQueryVariables = Exact<{ [key: string]: never; }>;


export type ToursQuery = { tours: { nodes: Array<{ id: string, name: string, stops: Array<{ artwork: { kinds: Array<ArtworkKind>, images: Array<{ thumbnailUrl: string }>, location: { municipality: string | null } | null } }> }>, sources: Array<{ state: SourceState, source: { name: string } }> } };

export type ExhibitsQueryVariables = Exact<{ [key: string]: never; }>;


export type ExhibitsQuery = { exhibits: { nodes: Array<{ id: string, name: string, artworks: { totalCount: number, nodes: Array<{ kinds: Array<ArtworkKind>, images: Array<{ thumbnailUrl: string }>, location: { municipality: string | null } | null }> } }>, sources: Array<{ state: SourceState, source: { name: string } }> } };

export type ClustersQueryVariables = Exact<{
  bbox: BoundingBoxInput;
  zoom: number;
  filter?: ArtworkFilter | null | undefined;
}>;


export type ClustersQuery = { clusters: Array<{ count: number, point: { latitude: number, longitude: number }, bounds: { south: number, west: number, north: number, east: number } }>, sources: Array<{ state: SourceState }> };

export type TourQueryVariables = Exact<{
  id: string | number;
}>;


export type TourQuery = { tour: { name: string, description: string | null, id: string, length: number, minutes: number, ordered: boolean, roundTrip: boolean, followsStreets: boolean, gpxUrl: string, extensions: Array<{ directions: string, tour: { id: string, name: string } | null }>, start: { latitude: number, longitude: number } | null, legs: Array<{ from: number | null, to: number | null, length: number, minutes: number, followsStreets: boolean, geoJson: unknown }>, stops: Array<{ position: number, viewpoint: { latitude: number, longitude: number } | null, artwork: { id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }, alsoHere: Array<{ id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }> }> } | null, sources: Array<{ state: SourceState }> };

export type WalkQueryVariables = Exact<{
  start: PointInput;
  minutes: number;
  roundTrip: boolean;
  filter?: ArtworkFilter | null | undefined;
}>;


export type WalkQuery = { planWalk: { id: string, length: number, minutes: number, ordered: boolean, roundTrip: boolean, followsStreets: boolean, gpxUrl: string, start: { latitude: number, longitude: number } | null, legs: Array<{ from: number | null, to: number | null, length: number, minutes: number, followsStreets: boolean, geoJson: unknown }>, stops: Array<{ position: number, viewpoint: { latitude: number, longitude: number } | null, artwork: { id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }, alsoHere: Array<{ id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }> }> } | null, sources: Array<{ state: SourceState }> };

export type WorkQueryVariables = Exact<{
  id: string | number;
  language?: string | null | undefined;
  secondLanguage?: string | null | undefined;
  filter?: ArtworkFilter | null | undefined;
}>;


export type WorkQuery = { artwork: { description: string | null, inscription: string | null, materials: Array<string>, materialKinds: Array<MaterialKind>, indoors: boolean | null, owner: string | null, id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, inLanguage: string | null, inSecondLanguage: string | null, credits: Array<{ role: string | null, artist: { id: string, name: string } }>, images: Array<{ thumbnailUrl: string, credit: string | null, pageUrl: string | null, large: string, license: { name: string, url: string | null } | null }>, location: { address: string | null, municipality: string | null, point: { latitude: number, longitude: number } | null } | null, people: Array<{ id: string, name: string }>, landmark: { id: string, name: string } | null, related: Array<{ relation: string, artwork: { id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> } | null }>, tours: Array<{ id: string, name: string }>, exhibits: Array<{ id: string, name: string }>, links: Array<{ label: string | null, url: string }>, records: Array<{ id: string, url: string | null, retrievedAt: string, fields: Array<string>, warnings: Array<string>, source: { id: string, name: string } }>, nearby: Array<{ id: string, kinds: Array<ArtworkKind>, status: ArtworkStatus, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }>, images: Array<{ thumbnailUrl: string }>, location: { point: { latitude: number, longitude: number } | null } | null, records: Array<{ source: { id: string } }> }>, titles: Array<{ language: string | null, text: string }>, date: { text: string } | null, artists: Array<{ name: string }> } | null, sources: Array<{ state: SourceState }> };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const ChoiceFragmentDoc = new TypedDocumentString(`
    fragment Choice on FacetValue {
  value
  label
  count
}
    `, {"fragmentName":"Choice"}) as unknown as TypedDocumentString<ChoiceFragment, unknown>;
export const WorkRowFragmentDoc = new TypedDocumentString(`
    fragment WorkRow on Artwork {
  id
  titles {
    language
    text
  }
  kinds
  status
  date {
    text
  }
  artists {
    name
  }
  images {
    thumbnailUrl
  }
  location {
    point {
      latitude
      longitude
    }
  }
  records {
    source {
      id
    }
  }
}
    `, {"fragmentName":"WorkRow"}) as unknown as TypedDocumentString<WorkRowFragment, unknown>;
export const TourPageFragmentDoc = new TypedDocumentString(`
    fragment TourPage on Tour {
  id
  length
  minutes
  ordered
  roundTrip
  followsStreets
  gpxUrl
  start {
    latitude
    longitude
  }
  legs {
    from
    to
    length
    minutes
    followsStreets
    geoJson
  }
  stops {
    position
    viewpoint {
      latitude
      longitude
    }
    artwork {
      ...WorkRow
    }
    alsoHere {
      ...WorkRow
    }
  }
}
    fragment WorkRow on Artwork {
  id
  titles {
    language
    text
  }
  kinds
  status
  date {
    text
  }
  artists {
    name
  }
  images {
    thumbnailUrl
  }
  location {
    point {
      latitude
      longitude
    }
  }
  records {
    source {
      id
    }
  }
}`, {"fragmentName":"TourPage"}) as unknown as TypedDocumentString<TourPageFragment, unknown>;
export const CreditedImageFragmentDoc = new TypedDocumentString(`
    fragment CreditedImage on Image {
  large: thumbnailUrl(width: 960)
  credit
  pageUrl
  license {
    name
    url
  }
}
    `, {"fragmentName":"CreditedImage"}) as unknown as TypedDocumentString<CreditedImageFragment, unknown>;
export const ProvenanceFragmentDoc = new TypedDocumentString(`
    fragment Provenance on SourceRecord {
  id
  url
  retrievedAt
  fields
  warnings
  source {
    name
  }
}
    `, {"fragmentName":"Provenance"}) as unknown as TypedDocumentString<ProvenanceFragment, unknown>;
export const CoverFragmentDoc = new TypedDocumentString(`
    fragment Cover on Artwork {
  kinds
  images {
    thumbnailUrl
  }
  location {
    municipality
  }
}
    `, {"fragmentName":"Cover"}) as unknown as TypedDocumentString<CoverFragment, unknown>;
export const ChoicesDocument = new TypedDocumentString(`
    query Choices($kind: ArtworkFilter, $madeOf: ArtworkFilter, $artist: ArtworkFilter, $decade: ArtworkFilter, $category: ArtworkFilter, $source: ArtworkFilter, $chosen: [ID!]!) {
  kind: artworks(filter: $kind, first: 1) {
    facet(by: KIND, first: 30) {
      ...Choice
    }
    sources {
      state
    }
  }
  madeOf: artworks(filter: $madeOf, first: 1) {
    facet(by: MATERIAL_KIND, first: 30) {
      ...Choice
    }
  }
  artist: artworks(filter: $artist, first: 1) {
    facet(by: ARTIST, first: 40) {
      ...Choice
    }
  }
  decade: artworks(filter: $decade, first: 1) {
    facet(by: DECADE, first: 40) {
      ...Choice
    }
  }
  category: artworks(filter: $category, first: 1) {
    facet(by: CATEGORY, first: 40) {
      ...Choice
    }
  }
  source: artworks(filter: $source, first: 1) {
    facet(by: SOURCE) {
      ...Choice
    }
  }
  chosen: nodes(ids: $chosen) {
    __typename
    ... on Artist {
      name
    }
    ... on Category {
      name
    }
  }
}
    fragment Choice on FacetValue {
  value
  label
  count
}`) as unknown as TypedDocumentString<ChoicesQuery, ChoicesQueryVariables>;
export const MatchCountsDocument = new TypedDocumentString(`
    query MatchCounts($text: String!, $bbox: BoundingBoxInput!) {
  inView: artworks(filter: {text: $text, bbox: $bbox}, first: 1) {
    totalCount
    correctedText
  }
  anywhere: artworks(filter: {text: $text}, first: 1) {
    totalCount
    correctedText
  }
}
    `) as unknown as TypedDocumentString<MatchCountsQuery, MatchCountsQueryVariables>;
export const SourcesDocument = new TypedDocumentString(`
    query Sources {
  sources {
    id
    name
    state
    message
    refreshedAt
    homepage
    attribution
    terms
    license {
      name
      url
    }
  }
}
    `) as unknown as TypedDocumentString<SourcesQuery, SourcesQueryVariables>;
export const TownsDocument = new TypedDocumentString(`
    query Towns($text: String!) {
  places(text: $text, first: 3) {
    name
    region
    country
    attribution
    bounds {
      south
      west
      north
      east
    }
  }
}
    `) as unknown as TypedDocumentString<TownsQuery, TownsQueryVariables>;
export const HitsDocument = new TypedDocumentString(`
    query Hits($text: String!) {
  search(text: $text, first: 6) {
    label
    detail
    node {
      __typename
      id
    }
  }
}
    `) as unknown as TypedDocumentString<HitsQuery, HitsQueryVariables>;
export const CorrectionDocument = new TypedDocumentString(`
    query Correction($text: String!) {
  artworks(filter: {text: $text}, first: 1) {
    correctedText
  }
}
    `) as unknown as TypedDocumentString<CorrectionQuery, CorrectionQueryVariables>;
export const CollectionDocument = new TypedDocumentString(`
    query Collection($id: ID!) {
  node(id: $id) {
    __typename
    id
    ... on Artist {
      name
      description
      birthYear
      deathYear
      images {
        ...CreditedImage
      }
      artworks(first: 500, orderBy: PROMINENCE) {
        nodes {
          ...WorkRow
        }
      }
    }
    ... on Person {
      name
      description
      artworks(first: 500) {
        nodes {
          ...WorkRow
        }
      }
    }
    ... on Landmark {
      name
      description
      images {
        ...CreditedImage
      }
      location {
        point {
          latitude
          longitude
        }
      }
      artworks(first: 500) {
        nodes {
          ...WorkRow
        }
      }
    }
    ... on Exhibit {
      name
      description
      sections {
        name
        artworks {
          ...WorkRow
        }
      }
    }
  }
  sources {
    state
  }
}
    fragment CreditedImage on Image {
  large: thumbnailUrl(width: 960)
  credit
  pageUrl
  license {
    name
    url
  }
}
fragment WorkRow on Artwork {
  id
  titles {
    language
    text
  }
  kinds
  status
  date {
    text
  }
  artists {
    name
  }
  images {
    thumbnailUrl
  }
  location {
    point {
      latitude
      longitude
    }
  }
  records {
    source {
      id
    }
  }
}`) as unknown as TypedDocumentString<CollectionQuery, CollectionQueryVariables>;
export const ExploreDocument = new TypedDocumentString(`
    query Explore($filter: ArtworkFilter, $first: Int!, $orderBy: ArtworkOrder) {
  artworks(filter: $filter, first: $first, orderBy: $orderBy) {
    totalCount
    correctedText
    nodes {
      ...WorkRow
    }
    credited: facet(by: SOURCE) {
      value
    }
    sources {
      state
      source {
        name
      }
    }
  }
}
    fragment WorkRow on Artwork {
  id
  titles {
    language
    text
  }
  kinds
  status
  date {
    text
  }
  artists {
    name
  }
  images {
    thumbnailUrl
  }
  location {
    point {
      latitude
      longitude
    }
  }
  records {
    source {
      id
    }
  }
}`) as unknown as TypedDocumentString<ExploreQuery, ExploreQueryVariables>;
export const MatchesHereDocument = new TypedDocumentString(`
    query MatchesHere($filter: ArtworkFilter, $first: Int!) {
  artworks(filter: $filter, first: $first) {
    correctedText
    nodes {
      ...WorkRow
    }
    sources {
      state
    }
  }
}
    fragment WorkRow on Artwork {
  id
  titles {
    language
    text
  }
  kinds
  status
  date {
    text
  }
  artists {
    name
  }
  images {
    thumbnailUrl
  }
  location {
    point {
      latitude
      longitude
    }
  }
  records {
    source {
      id
    }
  }
}`) as unknown as TypedDocumentString<MatchesHereQuery, MatchesHereQueryVariables>;
export const ToursDocument = new TypedDocumentString(`
    query Tours {
  tours(first: 500) {
    nodes {
      id
      name
      stops {
        artwork {
          ...Cover
        }
      }
    }
    sources {
      state
      source {
        name
      }
    }
  }
}
    fragment Cover on Artwork {
  kinds
  images {
    thumbnailUrl
  }
  location {
    municipality
  }
}`) as unknown as TypedDocumentString<ToursQuery, ToursQueryVariables>;
export const ExhibitsDocument = new TypedDocumentString(`
    query Exhibits {
  exhibits(first: 500) {
    nodes {
      id
      name
      artworks(first: 3) {
        totalCount
        nodes {
          ...Cover
        }
      }
    }
    sources {
      state
      source {
        name
      }
    }
  }
}
    fragment Cover on Artwork {
  kinds
  images {
    thumbnailUrl
  }
  location {
    municipality
  }
}`) as unknown as TypedDocumentString<ExhibitsQuery, ExhibitsQueryVariables>;
export const ClustersDocument = new TypedDocumentString(`
    query Clusters($bbox: BoundingBoxInput!, $zoom: Int!, $filter: ArtworkFilter) {
  clusters(bbox: $bbox, zoom: $zoom, filter: $filter) {
    count
    point {
      latitude
      longitude
    }
    bounds {
      south
      west
      north
      east
    }
  }
  sources {
    state
  }
}
    `) as unknown as TypedDocumentString<ClustersQuery, ClustersQueryVariables>;
export const TourDocument = new TypedDocumentString(`
    query Tour($id: ID!) {
  tour(id: $id) {
    name
    description
    extensions {
      directions
      tour {
        id
        name
      }
    }
    ...TourPage
  }
  sources {
    state
  }
}
    fragment TourPage on Tour {
  id
  length
  minutes
  ordered
  roundTrip
  followsStreets
  gpxUrl
  start {
    latitude
    longitude
  }
  legs {
    from
    to
    length
    minutes
    followsStreets
    geoJson
  }
  stops {
    position
    viewpoint {
      latitude
      longitude
    }
    artwork {
      ...WorkRow
    }
    alsoHere {
      ...WorkRow
    }
  }
}
fragment WorkRow on Artwork {
  id
  titles {
    language
    text
  }
  kinds
  status
  date {
    text
  }
  artists {
    name
  }
  images {
    thumbnailUrl
  }
  location {
    point {
      latitude
      longitude
    }
  }
  records {
    source {
      id
    }
  }
}`) as unknown as TypedDocumentString<TourQuery, TourQueryVariables>;
export const WalkDocument = new TypedDocumentString(`
    query Walk($start: PointInput!, $minutes: Int!, $roundTrip: Boolean!, $filter: ArtworkFilter) {
  planWalk(
    start: $start
    minutes: $minutes
    roundTrip: $roundTrip
    filter: $filter
  ) {
    ...TourPage
  }
  sources {
    state
  }
}
    fragment TourPage on Tour {
  id
  length
  minutes
  ordered
  roundTrip
  followsStreets
  gpxUrl
  start {
    latitude
    longitude
  }
  legs {
    from
    to
    length
    minutes
    followsStreets
    geoJson
  }
  stops {
    position
    viewpoint {
      latitude
      longitude
    }
    artwork {
      ...WorkRow
    }
    alsoHere {
      ...WorkRow
    }
  }
}
fragment WorkRow on Artwork {
  id
  titles {
    language
    text
  }
  kinds
  status
  date {
    text
  }
  artists {
    name
  }
  images {
    thumbnailUrl
  }
  location {
    point {
      latitude
      longitude
    }
  }
  records {
    source {
      id
    }
  }
}`) as unknown as TypedDocumentString<WalkQuery, WalkQueryVariables>;
export const WorkDocument = new TypedDocumentString(`
    query Work($id: ID!, $language: String, $secondLanguage: String, $filter: ArtworkFilter) {
  artwork(id: $id) {
    ...WorkRow
    description
    inLanguage: description(language: $language)
    inSecondLanguage: description(language: $secondLanguage)
    inscription
    materials
    materialKinds
    indoors
    owner
    credits {
      role
      artist {
        id
        name
      }
    }
    images {
      ...CreditedImage
    }
    location {
      address
      municipality
    }
    people {
      id
      name
    }
    landmark {
      id
      name
    }
    related {
      relation
      artwork {
        ...WorkRow
      }
    }
    tours {
      id
      name
    }
    exhibits {
      id
      name
    }
    links {
      label
      url
    }
    records {
      ...Provenance
    }
    nearby(first: 6, filter: $filter) {
      ...WorkRow
    }
  }
  sources {
    state
  }
}
    fragment CreditedImage on Image {
  large: thumbnailUrl(width: 960)
  credit
  pageUrl
  license {
    name
    url
  }
}
fragment Provenance on SourceRecord {
  id
  url
  retrievedAt
  fields
  warnings
  source {
    name
  }
}
fragment WorkRow on Artwork {
  id
  titles {
    language
    text
  }
  kinds
  status
  date {
    text
  }
  artists {
    name
  }
  images {
    thumbnailUrl
  }
  location {
    point {
      latitude
      longitude
    }
  }
  records {
    source {
      id
    }
  }
}`) as unknown as TypedDocumentString<WorkQuery, WorkQueryVariables>;