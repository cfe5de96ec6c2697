import { z } from 'zod';
import { makeId } from '../model/ids.js';
import type { ArtistRecord, ArtworkRecord } from '../model/records.js';
import { idsFromName } from '../normalize/artist-ids.js';
import { normalizePoint } from '../normalize/coordinates.js';
import { cleanText } from '../normalize/text.js';
import { normalizeUrl } from '../normalize/url.js';
import { parseYears } from '../normalize/years.js';
import { section } from '../config/settings.js';

export const webUrl = z.string().transform((text, context) => {
  const url = normalizeUrl(text);
  if (url === undefined) context.addIssue('expected an http or https URL');
  return url ?? z.NEVER;
});

export const requiredText = z.string('expected text').trim().min(1, 'expected text');

export const license = section(
  { name: requiredText, url: webUrl.optional(), commercialUse: z.boolean().optional() },
  '{ name: "CC0" }',
);

/** Databases give null, and spreadsheets blank text, for what is not known. */
const optional = <T extends z.ZodType>(schema: T): z.ZodType<z.output<T> | undefined> =>
  z
    .preprocess(
      (value) => (value === null || (typeof value === 'string' && value.trim() === '') ? undefined : value),
      schema.optional(),
    )
    .optional();

const line = optional(z.string().transform(cleanText));
const lines = optional(z.array(z.string()).transform((all) => all.flatMap((one) => cleanText(one) ?? [])));
const textOrNumber = z.union([requiredText, z.number()], 'expected text or a number').transform(String);

export const ownArtworkId = z.object({ id: textOrNumber });

export const ownArtworkSchema = section(
  {
    ...ownArtworkId.shape,
    title: line,
    artists: lines,
    date: optional(textOrNumber),
    description: optional(requiredText),
    latitude: optional(textOrNumber),
    longitude: optional(textOrNumber),
    address: line,
    municipality: line,
    country: optional(z.string().regex(/^[A-Z]{2}$/, 'expected a country code such as SE')),
    form: line,
    materials: lines,
    url: optional(webUrl),
    images: optional(
      z.array(section({ url: webUrl, credit: line, license: optional(license) }, '{ url: "https://..." }')),
    ),
    wikidataId: optional(z.string().regex(/^Q[1-9]\d*$/, 'expected an id such as Q42')),
    attributes: optional(z.record(z.string(), z.string())),
  },
  '{ id: 1, title: "Clothespin" }',
);

export function toRecords(
  sourceId: string,
  work: z.output<typeof ownArtworkSchema>,
  retrievedAt: number,
): { artwork: ArtworkRecord; artists: ArtistRecord[] } {
  const artists = (work.artists ?? []).map((name): ArtistRecord => {
    const ids = idsFromName(name, (slug) => makeId(sourceId, 'artist', slug || name.replaceAll(' ', '-')));
    return { kind: 'artist', ...ids, name, retrievedAt, links: [], attributes: [], warnings: [] };
  });
  const warnings: string[] = [];
  const { address, municipality, country } = work;
  const point = normalizePoint(work.latitude, work.longitude, warnings);
  const artwork: ArtworkRecord = {
    kind: 'art',
    id: makeId(sourceId, 'art', work.id),
    retrievedAt,
    url: work.url,
    title: work.title,
    description: work.description === undefined ? undefined : { plain: work.description },
    credits: [...new Set(artists.map(({ id }) => id))].map((artist) => ({ artist })),
    date: parseYears(work.date),
    location:
      (point ?? address ?? municipality ?? country) ? { point, address, municipality, country } : undefined,
    form: work.form,
    materials: work.materials ?? [],
    images: work.images ?? [],
    wikidataId: work.wikidataId,
    attributes: Object.entries(work.attributes ?? {}).map(([name, value]) => ({ name, value })),
    links: [],
    people: [],
    categories: [],
    related: [],
    warnings,
  };
  return { artwork, artists };
}
