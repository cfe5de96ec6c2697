import { z } from 'zod';
import { SetupError } from '../../../model/errors.js';

/** The parameters or rendered fields that hold a value. */
const names = z
  .union([z.string().min(1), z.int(), z.array(z.union([z.string().min(1), z.int()])).min(1)], {
    error: 'expected the name of a parameter, or a list of names',
  })
  .transform((value) => [value].flat().map(String));

const SHARED_FIELDS = [
  'title',
  'article',
  'description',
  'image',
  'commonsCategory',
  'link',
  'wikidata',
  'coordinates',
  'latitude',
  'longitude',
  'address',
  'district',
  'municipality',
  'region',
  'country',
] as const;
const ARTWORK_FIELDS = [
  'artists',
  'date',
  'form',
  'materials',
  'owner',
  'inscription',
  'indoors',
  'removed',
  'copyright',
] as const;

const latitude = z.number().min(-90).max(90);
const longitude = z.number().min(-180).max(180);
const country = z.string().regex(/^[A-Z]{2}$/, 'expected a country code such as AT');
const area = z
  .strictObject({ south: latitude, west: longitude, north: latitude, east: longitude })
  .refine(({ south, north }) => south <= north, 'expected south to be no greater than north');

const mappingSchema = z
  .strictObject({
    kind: z.enum(['artwork', 'landmark']),
    coverage: z.strictObject({ area, countries: z.array(country).min(1) }).optional(),
    /** `content` is for a definition whose ids only count rows. */
    ids: z.enum(['definition', 'content']).default('definition'),
    /** What holds for every row that does not say otherwise. */
    location: z.strictObject({ country, region: z.string(), municipality: z.string() }).partial().default({}),
    fields: z.partialRecord(z.enum([...SHARED_FIELDS, ...ARTWORK_FIELDS]), names),
    /** By register: where a row has its key in that register. */
    identifiers: z.record(z.string().regex(/^[a-z][a-z\d-]*$/), names).default({}),
  })
  .superRefine(({ kind, fields }, context) => {
    const refuse = (field: string, message: string): void => {
      context.addIssue({ code: 'custom', path: ['fields', field], message });
    };
    if (!fields.title) refuse('title', 'is required');
    if (fields.latitude && !fields.longitude) refuse('longitude', 'is required with latitude');
    if (fields.longitude && !fields.latitude) refuse('latitude', 'is required with longitude');
    for (const field of ARTWORK_FIELDS) {
      if (kind === 'landmark' && fields[field]) refuse(field, 'is for artworks only');
    }
  });

export type Mapping = z.infer<typeof mappingSchema>;
export type Field = keyof Mapping['fields'];

/** Undefined for a definition without a `plinth` section: its rows are served as rows only. */
export function readMapping(mapping: unknown, file: string): Mapping | undefined {
  if (mapping === undefined) return undefined;
  const result = mappingSchema.safeParse(mapping);
  if (result.success) return result.data;
  const faults = result.error.issues.flatMap((issue) => {
    const key = ['plinth', ...issue.path.map(String)].join('.');
    return issue.code === 'unrecognized_keys'
      ? issue.keys.map((unknown) => `${key}.${unknown}: is not a known key`)
      : [`${key}: ${issue.message}`];
  });
  throw new SetupError(`${file}: ${faults.join('; ')}`);
}
