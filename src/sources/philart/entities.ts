import type { AnyRecord, ArtworkRecord } from '../../model/records.js';
import { parseArtist } from '../../normalize/artist-names.js';
import { locationAmong } from './location.js';
import { ObjectReader } from './object-reader.js';
import { FOLDERS, publicUrl, type Reference } from './references.js';
import type { Mention, Work } from './work.js';

interface Entity {
  reference: Reference;
  /** Its entry in a listnav, which is philart's name for a list of all artists, tours and the like. */
  listed: Record<string, unknown>;
  /** Its first mention. Every work repeats the same name and links. */
  mentioned?: Record<string, unknown>;
  artworks: Set<ArtworkRecord>;
}

/** One record for each thing, other than a work, that a work mentions or a listnav lists. */
export function collectEntities(works: Work[], listed: Mention[], retrievedAt: number): AnyRecord[] {
  const entities = new Map<string, Entity>();
  const entityOf = (reference: Reference): Entity => {
    const entity = entities.get(reference.id) ?? {
      reference,
      listed: {},
      artworks: new Set<ArtworkRecord>(),
    };
    entities.set(reference.id, entity);
    return entity;
  };
  for (const { reference, members } of listed) entityOf(reference).listed = members;
  for (const { record, mentions } of works) {
    for (const { reference, members } of mentions) {
      const entity = entityOf(reference);
      entity.mentioned ??= members;
      entity.artworks.add(record);
    }
  }
  return [...entities.values()].flatMap((entity) => toRecord(entity, retrievedAt) ?? []);
}

function toRecord(entity: Entity, retrievedAt: number): AnyRecord | undefined {
  const { reference, listed, mentioned = {} } = entity;
  const reader = new ObjectReader(mentioned);
  const name =
    reader.text('name') ?? new ObjectReader(listed, reader.notes).text('name') ?? fallbackName(reader);
  const artworks = [...entity.artworks].map(({ id }) => id);
  const links = reader.externalLinks();
  const common = { id: reference.id, url: publicUrl(reference), retrievedAt, name, links, ...reader.notes };

  const mapping = FOLDERS[reference.folder];
  switch (mapping.kind) {
    case 'art':
      return undefined;
    case 'artist': {
      const cleanName = parseArtist(name)?.name ?? name;
      if (cleanName !== name) reader.keep('name', name);
      return { ...common, kind: 'artist', name: cleanName };
    }
    case 'person':
      return { ...common, kind: 'person' };
    case 'landmark': {
      const location = locationAmong([...entity.artworks]);
      if (location)
        common.warnings.push('philart gives no location, so that of its most central work is used.');
      return { ...common, kind: 'landmark', location, images: [] };
    }
    case 'tour': {
      const stops = artworks.map((artwork) => ({ artwork }));
      return { ...common, kind: 'tour', stops, ordered: false, extensions: [] };
    }
    case 'exhibit':
      return { ...common, kind: 'exhibit', sections: [{ artworks }] };
    case 'category':
      return { ...common, kind: 'category', categoryKind: mapping.categoryKind };
  }
}

function fallbackName(reader: ObjectReader): string {
  const wording = reader.text('description') ?? reader.text('size');
  reader.notes.warnings.push(
    wording ? 'No name is listed, so the wording of one work is used.' : 'philart gives no name.',
  );
  return wording ?? '';
}
