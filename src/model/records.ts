import { z } from 'zod';
import {
  attributeSchema,
  imageSchema,
  linkSchema,
  locationSchema,
  pointSchema,
  richTextSchema,
  webUrlSchema,
  yearSpanSchema,
} from './values.js';

// What one source says about one thing. Records refer to each other by id, and each relation is stored on one side
// only: the index derives the other. Nothing changes a record once its source has returned it. These schemas are also
// the stored format of the cache and of snapshots: see src/store/README.md.

const id = z.string();

/** Keys that several sources share, as `<register>:<key>`, such as `kulturarvsdata:raa/bbr/21300000002805`. */
const identifiers = z.array(z.string()).optional();

const common = {
  id,
  /** The record's page at the source. */
  url: webUrlSchema.optional(),
  /** Milliseconds since the epoch. */
  retrievedAt: z.number(),
  description: richTextSchema.optional(),
  links: z.array(linkSchema),
  attributes: z.array(attributeSchema),
  warnings: z.array(z.string()),
};

const artworkSchema = z.object({
  ...common,
  kind: z.literal('art'),
  /** In the source's own language. */
  title: z.string().optional(),
  /** By lower-case language tag. */
  titles: z.record(z.string(), z.string()).optional(),
  /** Other names that it goes by. They are searched and matched, and never shown as its title. */
  aliases: z.array(z.string()).optional(),
  /** Plain text, by lower-case language tag. */
  descriptions: z.record(z.string(), z.string()).optional(),
  /** Only where it differs from the title. */
  sortTitle: z.string().optional(),
  /** `creditedAs` is the name as this work gives it, where the artist's record may spell it otherwise. */
  credits: z.array(z.object({ artist: id, role: z.string().optional(), creditedAs: z.string().optional() })),
  date: yearSpanSchema.optional(),
  location: locationSchema.optional(),
  /** Absent where the source does not say; such a work counts as standing. */
  status: z.enum(['STANDING', 'REMOVED']).optional(),
  indoors: z.boolean().optional(),
  form: z.string().optional(),
  materials: z.array(z.string()),
  /** What the source files it under, in codes that hold in any language, such as `Q179700` or `memorial=plaque`. */
  classes: z.array(z.string()).optional(),
  owner: z.string().optional(),
  inscription: richTextSchema.optional(),
  images: z.array(imageSchema),
  /** Of the work itself, not of its pictures. */
  copyright: z.enum(['PUBLIC_DOMAIN', 'FREE_LICENSE', 'PROTECTED']).optional(),
  wikidataId: z.string().optional(),
  /** When the source first listed the record and last changed it, in milliseconds since the epoch. */
  createdAt: z.number().optional(),
  changedAt: z.number().optional(),
  /** Records that the source declares to be this same work. */
  sameAs: z.array(id).optional(),
  identifiers,
  /** An id of another source is a candidate: it counts only if that source has such a person. */
  people: z.array(id),
  /** What it is about, in words, whether people or not. Only text search reads these. */
  subjects: z.array(z.string()).optional(),
  landmark: id.optional(),
  categories: z.array(id),
  related: z.array(z.object({ relation: z.string(), artwork: id.optional() })),
});

export const artistSchema = z.object({
  ...common,
  kind: z.literal('artist'),
  /** Ids that an earlier release gave it. Each resolves to it, unless a record has that id now. */
  formerIds: z.array(id).optional(),
  name: z.string(),
  birthYear: z.int32().optional(),
  deathYear: z.int32().optional(),
  /** Portraits. */
  images: z.array(imageSchema).optional(),
  wikidataId: z.string().optional(),
  asPerson: id.optional(),
});

const personSchema = z.object({
  ...common,
  kind: z.literal('person'),
  name: z.string(),
  wikidataId: z.string().optional(),
  /**
   * `asArtist` and `landmarks` may be stored on both sides of the relation, since details arrive for one record at a
   * time.
   */
  asArtist: id.optional(),
  landmarks: z.array(id).optional(),
});

const landmarkSchema = z.object({
  ...common,
  kind: z.literal('landmark'),
  name: z.string(),
  location: locationSchema.optional(),
  images: z.array(imageSchema),
  wikidataId: z.string().optional(),
  identifiers,
  namedFor: id.optional(),
});

const tourSchema = z.object({
  ...common,
  kind: z.literal('tour'),
  name: z.string(),
  stops: z.array(z.object({ artwork: id, viewpoint: pointSchema.optional() })),
  /** False while only the membership of `stops` is known. */
  ordered: z.boolean(),
  map: z.object({ center: pointSchema, zoom: z.int32() }).optional(),
  extensions: z.array(z.object({ directions: z.string(), tour: id.optional() })),
});

const exhibitSchema = z.object({
  ...common,
  kind: z.literal('exhibit'),
  name: z.string(),
  sections: z.array(z.object({ name: z.string().optional(), artworks: z.array(id) })),
});

const categorySchema = z.object({
  ...common,
  kind: z.literal('category'),
  name: z.string(),
  categoryKind: z.enum(['CONTENT', 'ARCHITECTURE', 'SIZE']),
});

export const recordSchema = z.discriminatedUnion('kind', [
  artworkSchema,
  artistSchema,
  personSchema,
  landmarkSchema,
  tourSchema,
  exhibitSchema,
  categorySchema,
]);

export type AnyRecord = z.infer<typeof recordSchema>;
export type Kind = AnyRecord['kind'];
export type RecordOf<K extends Kind> = Extract<AnyRecord, { kind: K }>;

export type ArtworkRecord = RecordOf<'art'>;
export type ArtistRecord = RecordOf<'artist'>;
export type PersonRecord = RecordOf<'person'>;
export type LandmarkRecord = RecordOf<'landmark'>;
export type TourRecord = RecordOf<'tour'>;
export type ExhibitRecord = RecordOf<'exhibit'>;
export type CategoryRecord = RecordOf<'category'>;

export function isKind<K extends Kind>(record: AnyRecord | undefined, kind: K): record is RecordOf<K> {
  return record?.kind === kind;
}
