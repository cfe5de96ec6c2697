import { makeId } from '../../model/ids.js';
import type { ArtistRecord, PersonRecord } from '../../model/records.js';
import { readDates } from './dates.js';
import { Draft } from './draft.js';
import { readImages } from './images.js';
import { hasEnglish } from './languages.js';
import { humanLinks } from './links.js';
import { best, countriesOf } from './statements.js';
import type { Summaries } from './summaries.js';
import { itemUrl, PROPERTY, SOURCE_ID } from './vocabulary.js';
import type { Entity } from './wire.js';

/** The countries whose summaries the mapping reads: none, unless one must decide the language of a text. */
export function countriesNeededBy(entity: Entity): string[] {
  const lacksEnglish = (texts: Record<string, string>): boolean =>
    Object.keys(texts).length > 1 && !hasEnglish(texts);
  return [entity.labels, entity.descriptions].some(lacksEnglish) ? countriesOf(entity) : [];
}

/** An artist may also be a workshop or a collective. */
export function toArtist(entity: Entity, summaries: Summaries): ArtistRecord {
  const draft = new Draft(entity, summaries);
  const images = readImages(draft);
  return {
    kind: 'artist',
    id: makeId(SOURCE_ID, 'artist', entity.id),
    birthYear: lifeYear(draft, PROPERTY.birth, 'birth'),
    deathYear: lifeYear(draft, PROPERTY.death, 'death'),
    images: images.length > 0 ? images : undefined,
    ...sharedFields(draft),
  };
}

export function toPerson(entity: Entity, summaries: Summaries): PersonRecord {
  return {
    kind: 'person',
    id: makeId(SOURCE_ID, 'person', entity.id),
    ...sharedFields(new Draft(entity, summaries)),
  };
}

function sharedFields(draft: Draft): Omit<PersonRecord, 'kind' | 'id'> {
  const { entity, warnings } = draft;
  const name = draft.inBestLanguage(entity.labels);
  if (name === undefined) warnings.push('It has no label, so its id stands for its name.');
  const description = draft.inBestLanguage(entity.descriptions);
  return {
    name: name ?? entity.id,
    wikidataId: entity.id,
    url: itemUrl(entity.id),
    retrievedAt: entity.retrievedAt,
    description: description === undefined ? undefined : { plain: description },
    links: humanLinks(draft),
    // Hundreds of statements about a life would be stored again with every answer that names it.
    attributes: draft.attributes().filter(({ name }) => name === PROPERTY.birth || name === PROPERTY.death),
    warnings,
  };
}

function lifeYear({ entity, warnings }: Draft, property: string, event: string): number | undefined {
  const span = readDates(best(entity, property));
  if (!span) return undefined;
  if (span.from !== undefined && span.from === span.to) return span.from;
  warnings.push(`The date of ${event}, "${span.text}", gives no single year.`);
  return undefined;
}
