import type { ArtworkKind, MaterialKind } from './kinds.js';
import type { AnyRecord, ArtworkRecord } from './records.js';
import type { Location, Point } from './values.js';

/** What ingest works out about an entity, beyond what its records state. */
export interface Derived {
  /** From the point, if no source states one. */
  country?: string;
  kinds?: ArtworkKind[];
  materialKinds?: MaterialKind[];
  prominence?: number;
}

/** What all the sources together say about one thing. It has the shape of a record, and most are just their one record. */
export type Entity = AnyRecord & {
  /** The records that were merged. Absent for an entity of one record. */
  mergedFrom?: readonly AnyRecord[];
  derived?: Derived;
};

export type ArtworkEntity = Extract<Entity, { kind: 'art' }>;

/** The records behind an entity, highest precedence first. */
export function recordsOf<R extends AnyRecord>(entity: R & Pick<Entity, 'mergedFrom'>): readonly R[] {
  return entity.mergedFrom?.filter((record): record is R => record.kind === entity.kind) ?? [entity];
}

export function nameOf(record: AnyRecord): string | undefined {
  return record.kind === 'art' ? record.title : record.name;
}

export function locationOf(record: AnyRecord): Location | undefined {
  return record.kind === 'art' || record.kind === 'landmark' ? record.location : undefined;
}

export function pointOf(record: AnyRecord): Point | undefined {
  return locationOf(record)?.point;
}

/** The derived country goes into the location, where a stated one would be. */
export function withDerived(entity: Entity, derived: Derived | undefined): Entity {
  if (!derived || (entity.kind !== 'art' && entity.kind !== 'landmark')) return entity;
  const { location } = entity;
  const { country } = derived;
  return country !== undefined && location?.point && !location.country
    ? { ...entity, derived, location: { ...location, country } }
    : { ...entity, derived };
}

export function titlesOf({ title, titles }: ArtworkRecord): string[] {
  return [...new Set([...(title === undefined ? [] : [title]), ...Object.values(titles ?? {})])];
}
