import type { z } from 'zod';
import type { Log } from '../model/log.js';
import type { AnyRecord } from '../model/records.js';
import type { SourceInfo } from '../model/source-info.js';
import type { HttpClient } from '../upstream/http-client.js';

/**
 * An adapter only fetches and normalizes. Caching, retrying a failed load, filtering, ordering and paging
 * are done for it. Its methods throw when the upstream fails, with a message that is safe to show to anyone.
 */
export interface Source {
  info: SourceInfo;
  collection: Collection;
  /** Asks the upstream one small question and says what came back, such as "38 tours listed". */
  check(): Promise<string>;
}

/** Data that is small enough to hold whole. */
export interface Collection {
  load(onProgress: Progress): Promise<Harvest>;
  details?: Details;
}

export type Progress = (done: number, total: number) => void;

export interface Harvest {
  records: AnyRecord[];
  /** Parts that could not be fetched. A harvest with gaps is never cached, and never replaces a whole one. */
  gaps: string[];
  /** Records that the upstream has but cannot deliver in a readable form. An earlier copy of each is kept. */
  skipped: { id?: string; reason: string }[];
}

/** What the bulk load lacks, fetched for one record when a query asks for it. */
export interface Details {
  /** The fields of this record that `load` may fill in or change; none if it has no details. */
  fields(record: AnyRecord): readonly string[];
  /** The whole record, completed. */
  load(record: AnyRecord): Promise<AnyRecord>;
}

export interface SourceEnvironment {
  /** Already set to the source's `timeout`. */
  http: HttpClient;
  log: Log;
  /** The operator's address, if set. */
  contact: string | undefined;
}

export interface SourceDefinition<Shape extends z.ZodRawShape = z.ZodRawShape> {
  id: string;
  /** The source's own settings, each with a default. Every source also takes `refresh` and `timeout`. */
  settings: Shape;
  create(settings: z.output<z.ZodObject<Shape>>, environment: SourceEnvironment): Source;
}

/** Infers the type of the settings that `create` receives. */
export function defineSource<Shape extends z.ZodRawShape>(
  definition: SourceDefinition<Shape>,
): SourceDefinition<Shape> {
  return definition;
}
