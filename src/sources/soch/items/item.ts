import { z } from 'zod';
import { licenseSchema, pointSchema, webUrlSchema } from '../../../model/values.js';

const text = z.string().optional();
const texts = z.array(z.string());
const url = webUrlSchema.optional();

/** `type` is the provider's word for the kind of value, such as "Beskrivning" or "RAÄ-nummer". */
const typedValues = z.array(z.object({ type: text, value: z.string() }));

const imageSchema = z.object({
  thumbnailUrl: url,
  lowresUrl: url,
  highresUrl: url,
  /** The photographer. */
  byline: text,
  motive: text,
  copyright: text,
  license: licenseSchema,
});

const contextSchema = z.object({
  /** Lower-case codes, such as "create" and "produce". */
  superType: text,
  type: text,
  label: text,
  eventName: text,
  fromTime: text,
  toTime: text,
  fromPeriod: text,
  toPeriod: text,
  /** A person or an organization, and their title or role. */
  name: text,
  title: text,
  organization: text,
  placeName: text,
  country: text,
  countryCode: text,
  county: text,
  countyCode: text,
  municipality: text,
  municipalityCode: text,
  province: text,
  parish: text,
  point: pointSchema.optional(),
});

const detailsSchema = z.object({
  /** The lower-case code of the entity type, such as "monument". */
  type: text,
  title: text,
  serviceName: text,
  /** The record's page at its provider. */
  url,
  createdDate: text,
  lastChangedDate: text,
  names: typedValues,
  descriptions: typedValues,
  numbers: typedValues,
  materials: typedValues,
  specifications: typedValues,
  inscriptions: typedValues,
  keywords: texts,
  classes: texts,
  collections: texts,
  subjects: texts,
  techniques: texts,
  styles: texts,
  colors: texts,
  motiveWords: texts,
  contexts: z.array(contextSchema),
  relations: z.array(z.object({ type: z.string(), uri: z.string() })),
});

/** Any record in SOCH, in its provider's words. */
export const sochItemSchema = z.object({
  /** Empty where the provider left it out. */
  uri: z.string(),
  type: text,
  label: text,
  idLabel: text,
  description: text,
  tags: texts,
  contexts: z.array(z.object({ event: text, place: text, time: text, name: text })),
  point: pointSchema.optional(),
  images: z.array(imageSchema),
  references: texts,
  organization: text,
  service: text,
  htmlUrl: url,
  /** What was repaired or could not be read. */
  warnings: texts,
  /** Only where the record was read from RDF. */
  details: detailsSchema.optional(),
});

export type SochItem = z.infer<typeof sochItemSchema>;
export type SochImage = z.infer<typeof imageSchema>;
export type SochContext = z.infer<typeof contextSchema>;
export type SochDetails = z.infer<typeof detailsSchema>;
