import type { ArtworkKind, MaterialKind } from '../model/kinds.js';
import type { ArtworkRecord } from '../model/records.js';
import type { BoundingBox, Point } from '../model/values.js';

export interface Range<V> {
  from?: V;
  to?: V;
}

export interface AttributeCondition {
  name: string;
  values?: string[];
  contains?: string;
  not?: boolean;
}

/** The conditions that mean the same for every kind of record. */
export interface CommonFilter {
  text?: string;
  near?: Point & { radius: number };
  bbox?: BoundingBox;
  sources?: string[];
}

interface IdentityFilter extends CommonFilter {
  ids?: string[];
  wikidataIds?: string[];
  hasWikidataId?: boolean;
  attributes?: AttributeCondition[];
}

export interface ArtworkFilter extends IdentityFilter {
  title?: string;
  artist?: string;
  address?: string;
  years?: Range<number>;
  created?: Range<Date>;
  changed?: Range<Date>;
  artists?: string[];
  categories?: string[];
  forms?: string[];
  materials?: string[];
  kinds?: ArtworkKind[];
  excludeKinds?: ArtworkKind[];
  materialKinds?: MaterialKind[];
  owners?: string[];
  districts?: string[];
  municipalities?: string[];
  regions?: string[];
  countries?: string[];
  copyright?: NonNullable<ArtworkRecord['copyright']>[];
  status?: 'STANDING' | 'REMOVED';
  indoors?: boolean;
  hasImage?: boolean;
  hasPoint?: boolean;
  hasArtist?: boolean;
  hasTitle?: boolean;
  hasDescription?: boolean;
  hasYear?: boolean;
  hasForm?: boolean;
  hasOwner?: boolean;
  hasAddress?: boolean;
  hasDistrict?: boolean;
  hasCopyrightStatus?: boolean;
}

export interface ArtistFilter extends IdentityFilter {
  name?: string;
  born?: Range<number>;
  died?: Range<number>;
  lifespan?: Range<number>;
  hasBirthYear?: boolean;
  hasDeathYear?: boolean;
  hasDates?: boolean;
  hasArtworks?: boolean;
}

export interface Filter extends ArtworkFilter, ArtistFilter {
  /** Only entities that refer to the one with this id, such as an artist's works. */
  referringTo?: string;
}
