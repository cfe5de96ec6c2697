import { z } from 'zod';

// These schemas are also the stored format of the cache and of snapshots: see src/store/README.md before changing one.

export const pointSchema = z.object({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
});
export type Point = z.infer<typeof pointSchema>;

/** `west > east` crosses the antimeridian. */
export const boundingBoxSchema = z.object({
  south: z.number(),
  west: z.number(),
  north: z.number(),
  east: z.number(),
});
export type BoundingBox = z.infer<typeof boundingBoxSchema>;

export const locationSchema = z.object({
  point: pointSchema.optional(),
  address: z.string().optional(),
  district: z.string().optional(),
  municipality: z.string().optional(),
  region: z.string().optional(),
  /** ISO 3166-1 alpha-2. */
  country: z.string().optional(),
});
export type Location = z.infer<typeof locationSchema>;

export const yearSpanSchema = z.object({
  text: z.string(),
  from: z.int32().optional(),
  to: z.int32().optional(),
  approximate: z.boolean(),
});
export type YearSpan = z.infer<typeof yearSpanSchema>;

/** `html` is sanitized, and absent where the text has no markup. */
export const richTextSchema = z.object({ plain: z.string(), html: z.string().optional() });
export type RichText = z.infer<typeof richTextSchema>;

export const webUrlSchema = z.string().regex(/^https?:\/\//);

export const linkSchema = z.object({ url: webUrlSchema, label: z.string().optional() });
export type Link = z.infer<typeof linkSchema>;

export const licenseSchema = z.object({
  name: z.string(),
  url: webUrlSchema.optional(),
  commercialUse: z.boolean().optional(),
});
export type License = z.infer<typeof licenseSchema>;

export const imageSchema = z.object({
  url: webUrlSchema,
  /** A ready-made small copy. */
  thumbnailUrl: webUrlSchema.optional(),
  /** The name on Wikimedia Commons, without "File:", from which thumbnails are derived. */
  commonsFile: z.string().optional(),
  /** Of the picture at `url`, in pixels. */
  width: z.int32().positive().optional(),
  height: z.int32().positive().optional(),
  pageUrl: webUrlSchema.optional(),
  credit: z.string().optional(),
  license: licenseSchema.optional(),
});
export type Image = z.infer<typeof imageSchema>;

/** What Wikimedia Commons says about a file. */
export const imageCreditSchema = imageSchema.pick({
  credit: true,
  license: true,
  pageUrl: true,
  width: true,
  height: true,
});

export const attributeSchema = z.object({ name: z.string(), value: z.string() });
export type Attribute = z.infer<typeof attributeSchema>;
