import { z } from 'zod';

// Whether a value comes as a string or a number depends on the server's database driver.
const cell = z.union([z.string(), z.number(), z.null()]).transform((value) => String(value ?? ''));
const id = cell.refine((text) => text.trim() !== '');

export const workSchema = z.object({
  id,
  title: cell,
  artist: cell,
  descr: cell,
  year: cell,
  year_cmt: cell,
  type: cell,
  material: cell,
  inside: cell,
  address: cell,
  county: cell,
  muni: cell,
  district: cell,
  lat: cell,
  lon: cell,
  removed: cell,
  image: cell,
  source: cell,
  ugc: cell,
  changed: cell,
  created: cell,
  wiki: cell,
  list: cell,
  commons_cat: cell,
  official_url: cell,
  same_as: cell,
  free: cell,
  cmt: cell,
  owner: cell,
});
export type WorkRow = z.infer<typeof workSchema>;

export const artistSchema = z.object({
  id,
  first_name: cell,
  last_name: cell,
  wiki: cell,
  changed: cell,
  birth_date: cell,
  death_date: cell,
  birth_year: cell,
  death_year: cell,
  creator: cell,
  works: z.array(z.object({ work: cell }).transform(({ work }) => work)).nullable(),
});
export type ArtistRow = z.infer<typeof artistSchema>;

/** What is still worth knowing of a row that cannot be read. */
export const rowIdSchema = z.object({ hit: z.object({ id }) });

export const failureSchema = z.object({
  head: z.object({ status: cell.pipe(z.literal('0')), error_number: cell.optional() }),
});

export const pageSchema = z
  .object({
    head: z.object({
      status: cell.pipe(z.literal('1')),
      /** Such as "15–30 of 38". */
      hits: z.string().regex(/ of \d{1,9}$/),
      continue: z.int().optional(),
    }),
    body: z.array(z.unknown()),
  })
  .transform(({ head, body }) => ({
    total: Number(head.hits.split(' ').at(-1)),
    next: head.continue,
    entries: body,
  }));
export type Page = z.infer<typeof pageSchema>;
