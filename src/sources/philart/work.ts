import { z } from 'zod';
import type { ArtworkRecord } from '../../model/records.js';
import type { Image } from '../../model/values.js';
import { parseArtist } from '../../normalize/artist-names.js';
import { textFromHtml } from '../../normalize/html.js';
import { cleanText } from '../../normalize/text.js';
import { normalizeUrl } from '../../normalize/url.js';
import { UnreadableError, type Page } from './client.js';
import { readDate } from './date.js';
import { CREDIT, LICENSE, SITE } from './info.js';
import { readLocation } from './location.js';
import { linkedSchema, numeral, ObjectReader, REPAIR_WARNING } from './object-reader.js';
import { findLink, publicUrl, referenceTo, type Folder, type Reference } from './references.js';
import { holdsRepair } from './repair-json.js';

/** What a work or a list says of something else at philart, such as an artist or a tour. */
export interface Mention {
  reference: Reference;
  members: Record<string, unknown>;
}

export interface Work {
  record: ArtworkRecord;
  mentions: Mention[];
}

/** Some removed works keep their address, so this exhibit is the only sure sign of removal. */
const MISSING_EXHIBIT = referenceTo('exhibits', '5').id;

const titleSchema = z.object({ display: z.string(), list: z.string().optional().catch(undefined) });
const yearSchema = z.object({ year: numeral }).transform(({ year }) => cleanText(year) ?? []);
const relatedSchema = z.looseObject({ title: z.string().optional(), prefix: z.string().optional() });
const fileSchema = z
  .object({ url: z.string() })
  .transform(({ url }) => normalizeUrl(url, SITE))
  .pipe(z.string());
const pictureSchema = z.object({ large: fileSchema, small: fileSchema.optional().catch(undefined) });

export function readWork(reference: Reference, members: Record<string, unknown>, page: Page): Work {
  const reader = new ObjectReader(members);
  const titles = reader.one('title', titleSchema);
  if (!titles) throw new UnreadableError(`${reference.path} has no readable title`);
  if (holdsRepair(members, page.repaired)) reader.notes.warnings.push(REPAIR_WARNING);

  const mentions = readMentions(reader);
  const from = (...folders: Folder[]): Mention[] =>
    mentions.filter((mention) => folders.includes(mention.reference.folder));
  const ids = (...folders: Folder[]): string[] => [
    ...new Set(from(...folders).map((mention) => mention.reference.id)),
  ];
  const [title, sortTitle] = [cleanText(titles.display), cleanText(titles.list)];
  const modifier = reader.text('yearmodifier');
  reader.keep('yearmodifier', modifier);
  keepWordings(reader, mentions);

  const record: ArtworkRecord = {
    kind: 'art',
    id: reference.id,
    url: publicUrl(reference),
    retrievedAt: page.retrievedAt,
    title,
    sortTitle: sortTitle === title ? undefined : sortTitle,
    credits: from('artists').map(({ reference: artist, members: { name } }) => ({
      artist: artist.id,
      role: typeof name === 'string' ? parseArtist(name)?.role : undefined,
    })),
    date: readDate(reader.many('years', yearSchema).flat(), modifier),
    location: readLocation(reader.within('location')),
    status: ids('exhibits').includes(MISSING_EXHIBIT) ? 'REMOVED' : 'STANDING',
    materials: [],
    description: reader.richText('comments'),
    inscription: reader.richText('inscription'),
    images: reader.many('pictures', pictureSchema).map(toImage),
    links: reader.externalLinks(),
    people: ids('people'),
    landmark: ids('landmarks')[0],
    categories: ids('content', 'architecture', 'sizes'),
    related: readRelated(reader),
    ...reader.notes,
  };
  reader.keepTheRest();
  return { record, mentions };
}

function readMentions(reader: ObjectReader): Mention[] {
  const lists = ['artists', 'people', 'content', 'sizes', 'tours', 'exhibits'] as const;
  return [
    ...lists.flatMap((folder) => reader.many(folder, linkedSchema(folder))),
    reader.one('landmark', linkedSchema('landmarks')),
    reader.one('architecture', linkedSchema('architecture')),
  ].flatMap((members) => (members ? { reference: members.links, members } : []));
}

/** These words describe this one work, not the category, landmark or person that they stand beside. */
function keepWordings(reader: ObjectReader, mentions: Mention[]): void {
  const content: string[] = [];
  for (const { reference, members } of mentions) {
    const text = (name: string): string => reader.within(reference.folder, members).text(name) ?? '';
    if (reference.folder === 'content') content.push(text('description') + text('separator'));
    if (reference.folder === 'architecture') reader.keep('architecture', text('description'));
    if (reference.folder === 'landmarks') reader.keep('landmark.prefix', text('prefix'));
    if (reference.folder === 'people') {
      const comment = text('comment');
      if (comment) reader.keep('people.comment', `${text('name')}: ${comment}`);
    }
  }
  reader.keep('content', cleanText(content.join(' '))?.replace(/,$/, ''));
  reader.keep('peopleprefix', reader.text('peopleprefix'));
}

function readRelated(reader: ObjectReader): ArtworkRecord['related'] {
  return reader.many('related', relatedSchema).map(({ prefix, title, links }) => {
    const relation = textFromHtml(prefix) ?? '';
    // The other work may be gone, and then its title is all that is left of it.
    reader.keep('related', cleanText(`${relation} ${title ?? ''}`));
    return { relation, artwork: findLink(links, 'self', 'art')?.id };
  });
}

function toImage({ large, small }: z.output<typeof pictureSchema>): Image {
  return { url: large, thumbnailUrl: small, pageUrl: `${SITE}/`, credit: CREDIT, license: LICENSE };
}
