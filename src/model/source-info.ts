import { z } from 'zod';
import { boundingBoxSchema, licenseSchema, webUrlSchema } from './values.js';

export const sourceInfoSchema = z.object({
  /** The first part of its records' ids, and its key in the settings. */
  id: z.string(),
  name: z.string(),
  homepage: webUrlSchema.optional(),
  /** The credit line to show beside its data. */
  attribution: z.string(),
  license: licenseSchema.optional(),
  /** What a user of the data must know, in a sentence or two. */
  terms: z.string().optional(),
  /** Where all its records lie. Absent for a source that may have records anywhere. */
  coverage: z.object({ area: boundingBoxSchema, countries: z.array(z.string()) }).optional(),
});
export type SourceInfo = z.infer<typeof sourceInfoSchema>;
