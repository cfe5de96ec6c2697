import { makeId } from '../../model/ids.js';
import { isDefined } from '../../util/lists.js';
import type { ArtworkRecord } from '../../model/records.js';
import type { RichText, YearSpan } from '../../model/values.js';
import { cleanText } from '../../normalize/text.js';
import { readCopyright } from './copyright.js';
import { readDates, readTime } from './dates.js';
import { Draft } from './draft.js';
import { readImages } from './images.js';
import { artworkLinks } from './links.js';
import { readLocation } from './location.js';
import { isRemoved } from './removal.js';
import { best, current, isHuman, itemsOf, qualifier, valuesOf } from './statements.js';
import type { Summaries } from './summaries.js';
import { readAliases, readDescriptions, readTitles } from './texts.js';
import { ART_CLASSES, ITEM, itemUrl, PROPERTY, SOURCE_ID } from './vocabulary.js';
import { type Entity, itemValue, type Statement, stringValue, textValue, valueOf } from './wire.js';

interface ReferencedItems {
  summaries: Summaries;
  /** Creators and portrayed people, by the id that the work uses, which may be a redirect. */
  entities: ReadonlyMap<string, Entity>;
}

export function toArtwork(entity: Entity, { summaries, entities }: ReferencedItems): ArtworkRecord {
  const { retrievedAt } = entity;
  const draft = new Draft(entity, summaries);
  const thisYear = new Date(retrievedAt).getUTCFullYear();
  const titles = readTitles(entity);
  const location = readLocation(draft);
  const people = draft.take(subjectStatements(entity), itemValue, (item) => {
    const subject = entities.get(item);
    return subject && isHuman(subject) ? makeId(SOURCE_ID, 'person', subject.id) : undefined;
  });
  const inscriptions = draft.take(best(entity, PROPERTY.inscription), textValue, ({ text }) =>
    cleanText(text),
  );
  return {
    kind: 'art',
    id: makeId(SOURCE_ID, 'art', entity.id),
    wikidataId: entity.id,
    url: itemUrl(entity.id),
    retrievedAt,
    title: draft.inBestLanguage(titles),
    titles,
    aliases: readAliases(entity, titles),
    description: plain(draft.inBestLanguage(entity.descriptions)),
    descriptions: readDescriptions(entity),
    inscription: plain(inscriptions.join('\n')),
    credits: readCredits(draft, entities),
    people: [...new Set(people)],
    date: readCreationDate(draft),
    location,
    status: isRemoved(entity, summaries) ? 'REMOVED' : undefined,
    form: readForm(draft),
    materials: [...new Set(draft.take(best(entity, PROPERTY.material), itemValue, draft.label))],
    classes: readClasses(entity),
    owner: draft.takeFirst(current(entity, PROPERTY.owner), itemValue, draft.label),
    images: readImages(draft),
    copyright: readCopyright(draft, location?.country, entities, thisYear),
    identifiers: draft.take(best(entity, PROPERTY.kulturarvsdata), stringValue, kulturarvsdataKey),
    links: artworkLinks(draft),
    categories: [],
    related: [],
    attributes: draft.attributes(),
    warnings: draft.warnings,
  };
}

export function creatorsOf(work: Entity): string[] {
  return itemsOf(work, PROPERTY.creator).filter((item) => item !== ITEM.anonymous);
}

/** What it depicts or commemorates, human or not. */
export function subjectsOf(work: Entity): string[] {
  return valuesOf(subjectStatements(work), itemValue);
}

/** The items whose summaries the mapping reads. */
export function itemsNamedBy(work: Entity): string[] {
  const { instanceOf, material, owner, location, administrativeArea, country } = PROPERTY;
  const qualifiers = (property: string, name: string): string[] =>
    best(work, property)
      .map((statement) => qualifier(statement, name, itemValue))
      .filter(isDefined);
  return [
    ...[instanceOf, material, owner, location, administrativeArea, country].flatMap((property) =>
      itemsOf(work, property),
    ),
    ...[PROPERTY.conservationState, PROPERTY.useState].flatMap((property) => itemsOf(work, property)),
    ...subjectsOf(work),
    ...qualifiers(PROPERTY.creator, PROPERTY.role),
    ...qualifiers(PROPERTY.copyright, PROPERTY.jurisdiction),
  ];
}

function subjectStatements(work: Entity): Statement[] {
  return [...best(work, PROPERTY.depicts), ...best(work, PROPERTY.commemorates)];
}

function readCredits(draft: Draft, entities: ReferencedItems['entities']): ArtworkRecord['credits'] {
  const credited = new Set<string>();
  return draft.take(best(draft.entity, PROPERTY.creator), itemValue, (item, statement) => {
    if (item === ITEM.anonymous) return undefined;
    const creator = entities.get(item)?.id;
    if (creator === undefined) draft.warnings.push(`Its creator ${item} does not exist.`);
    if (creator === undefined || credited.has(creator)) return undefined;
    credited.add(creator);
    const role = qualifier(statement, PROPERTY.role, itemValue);
    return { artist: makeId(SOURCE_ID, 'artist', creator), role: role && draft.label(role) };
  });
}

function readCreationDate({ entity, warnings }: Draft): YearSpan | undefined {
  const inceptions = best(entity, PROPERTY.inception);
  if (inceptions.some(({ mainsnak }) => mainsnak.snaktype === 'value' && !readTime(mainsnak)))
    warnings.push('Dropped a date of making that cannot be read.');
  const made = readDates(inceptions);
  const opened = readDates(best(entity, PROPERTY.opening));
  if (!made && opened) warnings.push('It has no date of making, so the date of its unveiling is given.');
  return made ?? opened;
}

/** A work is often also a "cultural property" or a "tourist attraction". */
function readForm(draft: Draft): string | undefined {
  const classOf = ({ mainsnak }: Statement): string => valueOf(mainsnak, itemValue) ?? '';
  const classes = best(draft.entity, PROPERTY.instanceOf).filter((type) => classOf(type) !== ITEM.publicArt);
  const forms = classes.filter((type) => ART_CLASSES.includes(classOf(type)));
  return draft.takeFirst(forms.length > 0 ? forms : classes, itemValue, draft.label);
}

/** What it is and what it is made of, by item, since a label may be in any language. */
function readClasses(entity: Entity): string[] {
  const { instanceOf, genre, material } = PROPERTY;
  return [...new Set([instanceOf, genre, material].flatMap((property) => itemsOf(entity, property)))];
}

/** Some values name a format, as in raa/bbr/html/21300000002805, which is no part of the object's address. */
function kulturarvsdataKey(path: string): string {
  return `kulturarvsdata:${path.trim().replace(/^([^/]+\/[^/]+)\/(?:html|rdf|xml|jsonld)\//, '$1/')}`;
}

function plain(text: string | undefined): RichText | undefined {
  return text ? { plain: text } : undefined;
}
