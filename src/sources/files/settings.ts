import iconv from 'iconv-lite';
import { z } from 'zod';
import { messageOf } from '../../model/errors.js';
import { licenseSchema } from '../../model/values.js';
import { checkCrs } from '../../normalize/projections.js';
import { isUrl } from './bytes.js';
import { FIELDS, SINGLE_FIELDS } from './columns/fields.js';

const text = (hint: string): z.ZodString => z.string(hint).trim().min(1, hint);

const PATH_HINT = 'expected the path of a file, or an http or https URL';
const path = text(PATH_HINT).refine(
  (given) => (isUrl(given) ? URL.canParse(given) : !given.includes('://')),
  PATH_HINT,
);

const COUNTRY_HINT = 'expected a country code such as SE';
const ENCODING_HINT = 'expected an encoding such as windows-1252';
const HEADER_HINT = 'expected a header of the file, a list of headers, or false';

export const fileSettings = {
  path: path.optional(),
  url: path.optional(),
  name: text('expected text').optional(),
  attribution: text('expected text').optional(),
  license: z
    .union(
      [
        z
          .string()
          .trim()
          .min(1)
          .transform((name) => ({ name })),
        licenseSchema.strict(),
      ],
      'expected a name such as CC0, or the keys name, url and commercialUse',
    )
    .optional(),
  columns: z
    .partialRecord(
      z.enum(FIELDS),
      z.union(
        [text(HEADER_HINT), z.array(text(HEADER_HINT)).min(1, HEADER_HINT), z.literal(false)],
        HEADER_HINT,
      ),
      `expected our names with the file's headers, such as "title: Name"; ours are ${FIELDS.join(', ')}`,
    )
    .superRefine((columns, context) => {
      for (const field of SINGLE_FIELDS.filter((one) => [columns[one]].flat().length > 1))
        context.addIssue({ code: 'custom', path: [field], message: 'expected one header, and not a list' });
    })
    .default({}),
  crs: z
    .union(
      [z.string().trim(), z.int().transform((code) => `EPSG:${code}`)],
      'expected a code such as EPSG:3006',
    )
    .superRefine((crs, context) => {
      try {
        checkCrs(crs);
      } catch (error) {
        context.addIssue(messageOf(error));
      }
    })
    .optional(),
  encoding: text(ENCODING_HINT)
    .refine((name): boolean => iconv.encodingExists(name), ENCODING_HINT)
    .optional(),
  country: z
    .string(COUNTRY_HINT)
    .trim()
    .toUpperCase()
    .regex(/^[A-Z]{2}$/, COUNTRY_HINT)
    .optional(),
  municipality: text('expected text').optional(),
};

export type FileSettings = z.output<z.ZodObject<typeof fileSettings>>;
