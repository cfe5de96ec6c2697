import { z } from 'zod';
import { ELEMENT_TYPES } from '../ids.js';

export const positionSchema = z.tuple([z.number(), z.number()]);
/** Longitude, then latitude. */
export type Position = z.infer<typeof positionSchema>;

export const relationSchema = z.object({
  /** True for a multipolygon or a boundary, whose ways enclose an area together. */
  isArea: z.boolean(),
  members: z.array(z.object({ type: z.enum(ELEMENT_TYPES), id: z.number() })),
});
export type Relation = z.infer<typeof relationSchema>;

export type OsmTags = Record<string, string>;

export type Element = { id: number; tags: OsmTags } & (
  | { type: 'node'; position: Position | undefined }
  /** `positions` is empty unless the file stores locations on its ways. */
  | { type: 'way'; nodes: number[]; positions: (Position | undefined)[] }
  | ({ type: 'relation' } & Relation)
);
