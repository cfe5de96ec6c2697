import type { AnyRecord, ArtworkRecord } from './records.js';
import type { Location, Point } from './values.js';

/** What all the sources together say about one thing. It has the shape of a record, and most are just their one record. */
export type Entity = AnyRecord & {
  /** The records that were merged. Absent for an entity of one record. */
  mergedFrom?: readonly AnyRecord[];
};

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

/** Gives a work or a landmark the country of its point. A country that a source states is kept. */
export function withCountry(entity: Entity, country: string | undefined): Entity {
  if (country === undefined || (entity.kind !== 'art' && entity.kind !== 'landmark')) return entity;
  const { location } = entity;
  return location?.point && !location.country ? { ...entity, location: { ...location, country } } : entity;
}

export function titlesOf({ title, titles }: ArtworkRecord): string[] {
  return [...new Set([...(title === undefined ? [] : [title]), ...Object.values(titles ?? {})])];
}
