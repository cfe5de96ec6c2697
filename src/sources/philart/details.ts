import { z } from 'zod';
import type { AnyRecord, ExhibitRecord, TourRecord } from '../../model/records.js';
import { textFromHtml } from '../../normalize/html.js';
import type { Page, PhilartClient } from './client.js';
import { changedShape, readListing } from './lists.js';
import { readPoint } from './location.js';
import { linkedSchema, numeral, objectSchema, ObjectReader, REPAIR_WARNING } from './object-reader.js';
import { findLink, FOLDERS, referenceTo, type Folder } from './references.js';
import { holdsRepair } from './repair-json.js';
import type { Mention } from './work.js';

/** Artists', people's and landmarks' links come with their works, so a call adds none. */
const DETAILS: Partial<Record<AnyRecord['kind'], { folder: Folder; fields: readonly string[] }>> = {
  artist: { folder: 'artists', fields: ['description', 'asPerson'] },
  person: { folder: 'people', fields: ['description', 'asArtist', 'landmarks'] },
  landmark: { folder: 'landmarks', fields: ['description', 'namedFor'] },
  tour: { folder: 'tours', fields: ['description', 'links', 'stops', 'ordered', 'map', 'extensions'] },
  exhibit: { folder: 'exhibits', fields: ['description', 'links', 'sections'] },
  category: { folder: 'content', fields: ['description'] },
};

function detailsOf(record: AnyRecord): (typeof DETAILS)[AnyRecord['kind']] {
  return record.kind === 'category' && record.categoryKind !== 'CONTENT' ? undefined : DETAILS[record.kind];
}

export function detailFields(record: AnyRecord): readonly string[] {
  return detailsOf(record)?.fields ?? [];
}

export async function loadDetails(client: PhilartClient, record: AnyRecord): Promise<AnyRecord> {
  const folder = detailsOf(record)?.folder;
  const key = /[:/]([\w-]{1,20})$/.exec(record.id)?.[1];
  if (!folder || !key) return record;

  const { path } = referenceTo(folder, key);
  const page = await client.get(path, FOLDERS[folder].head);
  if (page === 'empty') return record;
  if (page === 'gone') return { ...record, warnings: [...record.warnings, 'philart no longer has this.'] };

  const reader = new ObjectReader(page.body, {
    attributes: [...record.attributes],
    warnings: [...record.warnings],
  });
  // Works carry their own warnings.
  const ownMembers = { ...page.body, art: undefined, sections: undefined };
  if (holdsRepair(ownMembers, page.repaired)) reader.notes.warnings.push(REPAIR_WARNING);
  return { ...complete(record, reader, page, path), ...reader.notes };
}

function complete(record: AnyRecord, reader: ObjectReader, page: Page, path: string): AnyRecord {
  const description = reader.richText('comments') ?? reader.richText('description');
  switch (record.kind) {
    case 'artist':
      return { ...record, description, asPerson: findLink(page.links, 'asperson', 'people')?.id };
    case 'person': {
      const asArtist = findLink(page.links, 'asartist', 'artists')?.id;
      const landmarks = reader.many('landmarks', linkedSchema('landmarks')).map(({ links }) => links.id);
      return { ...record, description, asArtist, landmarks };
    }
    case 'landmark':
      return { ...record, description, namedFor: reader.one('person', linkedSchema('people'))?.links.id };
    case 'tour':
      return {
        ...record,
        description,
        links: reader.externalLinks(),
        stops: readArt(page.body.art, reader, path).map((stop) => readStop(stop, reader)),
        ordered: true,
        map: readMap(reader.within('map')),
        extensions: reader.many('extensions', objectSchema).map((members) => ({
          directions: textFromHtml(reader.within('extensions', members).text('directions')) ?? '',
          tour: findLink(members.links, 'self', 'tours')?.id,
        })),
      };
    case 'exhibit':
      return {
        ...record,
        description,
        links: reader.externalLinks(),
        sections: readSections(page, reader, path),
      };
    default:
      return { ...record, description };
  }
}

function readArt(art: unknown, reader: ObjectReader, path: string): Mention[] {
  const { entries, unreadable } = readListing(art, 'art', path);
  reader.notes.warnings.push(...unreadable.map((reason) => `A work was left out (${reason}).`));
  return entries;
}

function readStop({ reference, members }: Mention, reader: ObjectReader): TourRecord['stops'][number] {
  const override = reader.within('art', members).within('location').within('tourmapoverride');
  return { artwork: reference.id, viewpoint: readPoint(override) };
}

const zoomSchema = numeral.pipe(z.string().regex(/^\d{1,2}$/)).transform(Number);

function readMap(map: ObjectReader): TourRecord['map'] {
  const [center, zoom] = [readPoint(map), map.one('zoom', zoomSchema)];
  return center && zoom !== undefined ? { center, zoom } : undefined;
}

function readSections({ body }: Page, reader: ObjectReader, path: string): ExhibitRecord['sections'] {
  const given = reader.many('sections', objectSchema);
  const sections = given.length > 0 ? given : [{ art: body.art }];
  if (sections.every(({ art }) => art == null)) throw changedShape(path, 'it holds no list');
  return sections.map((section) => ({
    name: reader.within('sections', section).text('name'),
    // philart leaves an empty array out.
    artworks: readArt(section.art ?? [], reader, path).map(({ reference }) => reference.id),
  }));
}
