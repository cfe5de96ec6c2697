import type { z } from 'zod';
import { isDefined } from '../../util/lists.js';
import { isFuture } from './dates.js';
import { ART_CLASSES, ITEM, PROPERTY } from './vocabulary.js';
import { type Entity, itemValue, type Statement, valueOf } from './wire.js';

/** The preferred statements if there are any, else the normal ones: what the query service calls truthy. */
export function best(entity: Entity, property: string): Statement[] {
  const statements = entity.claims[property]?.filter(isDefined) ?? [];
  const preferred = statements.filter(({ rank }) => rank === 'preferred');
  return preferred.length > 0 ? preferred : statements.filter(({ rank }) => rank === 'normal');
}

export function hasEnded(statement: Statement): boolean {
  return (
    statement.qualifiers[PROPERTY.end]?.some((end) => end.snaktype !== 'novalue' && !isFuture(end)) ?? false
  );
}

/** For a work that has moved or changed hands. Where every statement has ended, they are the last known. */
export function current(entity: Entity, property: string): Statement[] {
  const statements = best(entity, property);
  const lasting = statements.filter((statement) => !hasEnded(statement));
  return lasting.length > 0 ? lasting : statements.toReversed();
}

export function valuesOf<T>(statements: Statement[], type: z.ZodType<T>): T[] {
  return statements.map(({ mainsnak }) => valueOf(mainsnak, type)).filter(isDefined);
}

export function itemsOf(entity: Entity, property: string): string[] {
  return valuesOf(best(entity, property), itemValue);
}

export function qualifier<T>(statement: Statement, property: string, type: z.ZodType<T>): T | undefined {
  return valueOf(statement.qualifiers[property]?.[0], type);
}

/** Where a work stands, or where a person is from. */
export function countriesOf(entity: Entity): string[] {
  return valuesOf(current(entity, isHuman(entity) ? PROPERTY.citizenship : PROPERTY.country), itemValue);
}

export function isHuman(entity: Entity): boolean {
  return itemsOf(entity, PROPERTY.instanceOf).includes(ITEM.human);
}

/** Artists carry the genre too. The same rule is written in SPARQL in queries.ts. */
export function isArtwork(entity: Entity): boolean {
  return (
    !isHuman(entity) &&
    (itemsOf(entity, PROPERTY.genre).includes(ITEM.publicArt) ||
      itemsOf(entity, PROPERTY.instanceOf).some((item) => ART_CLASSES.includes(item)))
  );
}
