import { isDefined, uniqueBy } from '../../../util/lists.js';
import type { AnyRecord, ArtistRecord } from '../../../model/records.js';
import type { Attribute, Image, RichText } from '../../../model/values.js';
import { parseArtist } from '../../../normalize/artist-names.js';
import { commonsImageAt } from '../../../normalize/commons.js';
import { richTextFromHtml } from '../../../normalize/html.js';
import { normalizeLinks, wikidataIdOf } from '../../../normalize/links.js';
import { splitMaterials } from '../../../normalize/materials.js';
import { cleanText } from '../../../normalize/text.js';
import { pathOf } from '../items/ids.js';
import type { SochImage, SochItem } from '../items/item.js';
import { entityIdOf, kindOf } from '../items/kind.js';
import { readLocation } from './location.js';
import { readArtists, readDate } from './creation.js';
import { readStatus } from './status.js';

const OWN_NAME = /^(titel|namn|egennamn|verkstitel)$/i;

/** The artwork and then its artists, or the landmark. Nothing for a record that is neither. */
export function toRecords(item: SochItem, retrievedAt: number): AnyRecord[] {
  const id = entityIdOf(item);
  if (id === undefined) return [];
  const { details } = item;
  const warnings = [...item.warnings];
  const related = (type: string): string[] =>
    details?.relations.filter((relation) => relation.type === type).map(({ uri }) => uri) ?? [];
  const sameAs = related('sameAs');
  const paths = [item.uri, ...related('replaces')].map(pathOf).filter(isDefined);
  const title = cleanText(
    details?.title ?? details?.names.find(({ type = '' }) => OWN_NAME.test(type))?.value ?? item.label,
  );
  const links = [...new Set([...item.references, ...sameAs])].map((url) => ({ url }));
  const common = {
    id,
    url: details?.url ?? item.htmlUrl,
    retrievedAt,
    description: richTextFromHtml(item.description),
    location: readLocation(item, warnings),
    images: item.images.map(toImage).filter(isDefined),
    wikidataId: sameAs.map(wikidataIdOf).find(isDefined),
    identifiers: [...new Set(paths)].map((path) => `kulturarvsdata:${path}`),
    links: normalizeLinks(links, warnings),
    attributes: attributesOf(item),
    warnings,
  };
  if (kindOf(item) === 'landmark') {
    return [{ ...common, kind: 'landmark', name: title ?? cleanText(item.idLabel) ?? item.uri }];
  }

  const artists = readArtists(item);
  return [
    {
      ...common,
      kind: 'art',
      title,
      credits: artists.map(({ id: artist, role }) => ({ artist, role })),
      date: readDate(item),
      status: readStatus(item),
      form: details?.classes[0]?.toLowerCase(),
      materials: [...new Set(details?.materials.flatMap(({ value }) => splitMaterials(value)))],
      inscription: inscriptionOf(item),
      people: [],
      categories: [],
      related: [],
    },
    ...artists.map(({ id, name }): ArtistRecord => {
      return { kind: 'artist', id, name, retrievedAt, links: [], attributes: [], warnings: [] };
    }),
  ];
}

function inscriptionOf({ details }: SochItem): RichText | undefined {
  return richTextFromHtml(details?.inscriptions.map(({ value }) => value).join('\n'));
}

function toImage({
  highresUrl,
  lowresUrl,
  thumbnailUrl,
  byline,
  copyright,
  license,
}: SochImage): Image | undefined {
  const url = highresUrl ?? lowresUrl ?? thumbnailUrl;
  const names = [byline, copyright].map(cleanText).filter((name) => name && parseArtist(name));
  const credit = [...new Set(names)].join(' / ') || undefined;
  if (url === undefined) return undefined;
  return { url, thumbnailUrl: thumbnailUrl ?? lowresUrl, ...commonsImageAt(url), credit, license };
}

/** The provider's own words, under its own names for them where it gives any. */
function attributesOf({ details, contexts, ...item }: SochItem): Attribute[] {
  const named = (name: string, ...values: (string | undefined)[]): Attribute[] =>
    values.filter(isDefined).map((value) => ({ name, value }));
  const typed = (['names', 'numbers', 'specifications', 'materials', 'descriptions'] as const).flatMap(
    (list) => details?.[list].flatMap(({ type, value }) => named(type ?? list, value)) ?? [],
  );
  const attributes = [
    ...named('type', item.type),
    ...named('itemLabel', item.label),
    ...named('idLabel', item.idLabel),
    ...named('organization', item.organization),
    ...named('service', item.service),
    ...named('itemClassName', ...(details?.classes ?? [])),
    ...named('tag', ...item.tags),
    ...contexts.flatMap(({ place, time, name }) => [
      ...named('placeLabel', place),
      ...named('timeLabel', time),
      ...named('nameLabel', name),
    ]),
    ...typed,
  ];
  return uniqueBy(attributes, ({ name, value }) => `${name}\n${value}`);
}
