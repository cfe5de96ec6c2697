import type { z } from 'zod';
import type { CachedLookup } from '../cache/cached-lookup.js';
import type { Area } from '../model/area.js';
import type { Log } from '../model/log.js';
import type { AnyRecord } from '../model/records.js';
import type { SourceInfo } from '../model/source-info.js';
import type { BoundingBox, Image } from '../model/values.js';
import type { HttpClient } from '../upstream/http-client.js';

/**
 * An adapter only fetches and normalizes. Caching, retrying a failed load, filtering, ordering and paging
 * are done for it. Its methods throw when the upstream fails, with a message that is safe to show to anyone.
 */
export interface SourceAdapter {
  info: SourceInfo;
  /** Each is loaded, cached and refreshed by itself, so one can fail without the others. */
  datasets?: DatasetAdapter[];
  search?: Search;
  /** Each of the operator's `areas` that it takes becomes a dataset. */
  areas?: AreaLoader;
  /** Credits for files on Wikimedia Commons, whichever source showed them. A missing file is left out. */
  describeImages?: (commonsFiles: readonly string[]) => Promise<Map<string, ImageCredit>>;
  /** What the source offers beyond records. Resolvers find it by its class. */
  service?: object;
  /**
   * Makes a small call to the upstream and says what came back, such as "38 tours listed". Details may follow on further
   * lines.
   */
  check(): Promise<string>;
}

/** Records that are loaded whole, on a schedule. */
export interface DatasetAdapter {
  /** Needed where a source has several. The local ids of its artworks and landmarks then start with `<name>/`. */
  name?: string;
  /**
   * True for a part of an on-demand source that is loaded ahead, such as one area. Its ids do not start with its name,
   * and an id that it lacks may still exist.
   */
  isSubset?: boolean;
  /** True for one of the operator's `areas`. It may be empty, and its first load is served as it arrives. */
  isArea?: boolean;
  /** The dataset's area, where it is narrower than the source's. With no countries, it may reach into any. */
  coverage?: SourceInfo['coverage'];
  /**
   * Where a subset has every record of its source, so that a query there needs no call. It is often less than
   * `coverage`: the box around a country also holds parts of its neighbours.
   */
  completeIn?: { bounds: BoundingBox } | { country: string } | 'world';
  /**
   * The data's version, if it is known without loading, as for a local file. A cached copy of another version is
   * never served.
   */
  version?: string;
  /**
   * For a file that is too large to copy into the cache. It is read again only when it changes, and the earlier data
   * is served until the new has been read.
   */
  localFile?: LocalFile;
  /** True if having no records is no sign of a fault. */
  mayBeEmpty?: boolean;
  /** A large dataset passes its records to `emit` in batches, so that they are never all in memory. */
  load(onProgress: Progress, emit: Emit, pages: Pages): Promise<FetchResult>;
  details?: Details;
}

export interface LocalFile {
  path: string;
  /** Changes whenever the file does. */
  version(): string;
}

export type Progress = (done: number, total: number) => void;

/** Resolves when ingest is ready for the next batch. */
export type Emit = (records: readonly AnyRecord[]) => Promise<void>;

/** Keeps the pages of a load until it is whole, so that an interrupted load resumes. */
export interface Pages {
  /** `fetch` is told when the load first began, and is not called for a page that an earlier attempt fetched. */
  get<T>(key: string, schema: z.ZodType<T>, fetch: (startedAt: number) => Promise<T>): Promise<T>;
}

export interface AreaLoader {
  /** Why the source does not load such an area, and what to do instead. */
  refusal?(area: Area): string | undefined;
  /** Passes every record to `emit`, which drops repeats. */
  load(
    area: Area,
    load: { onProgress: Progress; emit: Emit; pages: Pages },
  ): Promise<Omit<FetchResult, 'records'>>;
}

export interface FetchResult {
  /** The records that were not passed to `emit`. */
  records: AnyRecord[];
  /**
   * A note for each page that could not be fetched. A result with any is never cached, and never replaces a complete
   * one.
   */
  failedPages: string[];
  /** Records that the upstream has but cannot deliver in a readable form. An earlier copy of each is kept. */
  skipped: { id?: string; reason: string }[];
}

/** What a dataset's load lacks, fetched for one record when a query asks for it. */
export interface Details {
  /** The fields of this record that `load` may fill in or change; none if it has no details. */
  fields(record: AnyRecord): readonly string[];
  /** The whole record, completed. */
  load(record: AnyRecord): Promise<AnyRecord>;
}

/** An on-demand source: too large to load, so it is asked by id, area or text. Every answer is cached and ingested. */
export interface Search {
  /** The lists that `area` and `text` can add to. */
  kinds: readonly OnDemandKind[];
  /**
   * One answer for each id of this source that it knows; leave out the others. It is given many ids of any
   * kinds at once, as clients typed them, and batches its own calls.
   */
  lookup(ids: readonly string[]): Promise<Map<string, Lookup>>;
  /** The box is a tile of at most one degree, which never crosses the antimeridian. */
  area?: (kind: OnDemandKind, box: BoundingBox) => Promise<Found>;
  text?: (kind: OnDemandKind, text: string) => Promise<Found>;
  /** The artworks of one of its own artists or people. */
  artworksOf?: (id: string) => Promise<Found>;
  /** The id under which it would hold an artist, so that it can complete those of other sources. */
  artistIdFor?: (wikidataId: string) => string;
  /** The same for an artwork, so that it can complete the works of extracts. */
  artworkIdFor?: (wikidataId: string) => string;
}

export type OnDemandKind = 'art' | 'landmark';

export interface Found {
  /** The hits, and the artists and people that they refer to. */
  records: AnyRecord[];
  /** Says which cap was reached, if the upstream holds more. */
  truncated?: string;
  /** True if `truncated` has another cause than a cap, so that asking for smaller areas would not help. */
  belowCap?: boolean;
}

export type Lookup =
  /** `id` differs from the one asked for after a redirect. `records` holds it and those that it refers to. */
  | { id: string; records: AnyRecord[] }
  /** The upstream knows the id and has no one record for it. `successors` are ids of this source. */
  | { gone: string; successors: string[] };

export type ImageCredit = Pick<Image, 'credit' | 'license' | 'pageUrl' | 'width' | 'height'>;

export interface SourceEnvironment {
  /** Already set to the source's `timeout`. */
  http: HttpClient;
  log: Log;
  /** The operator's address, if set. */
  contact: string | undefined;
  /** The folder that relative paths in the settings start from. */
  folder: string;
  /** Whether NODE_ENV is "production". */
  isProduction?: boolean;
  /** Warns the operator at the start, once however many sources say the same. */
  announce(message: string): void;
  /** A cache of the source's own, under its `refresh` time, for what its `service` fetches. */
  cached<T>(name: string, schema: z.ZodType<T>): CachedLookup<T>;
}

export interface SourceDefinition<Shape extends z.ZodRawShape = z.ZodRawShape> {
  id: string;
  /** The source's own settings, each with a default. Every source also takes `refresh` and `timeout`. */
  settings: Shape;
  /** The setting that lists the operator's local files. It has no bearing on what is fetched and cached. */
  filesSetting?: string;
  create(settings: z.output<z.ZodObject<Shape>>, environment: SourceEnvironment): SourceAdapter;
}

/** Infers the type of the settings that `create` receives. */
export function defineSource<Shape extends z.ZodRawShape>(
  definition: SourceDefinition<Shape>,
): SourceDefinition<Shape> {
  return definition;
}

/** A kind of source that the operator lists any number of, each under an id of its own. None is on by default. */
export interface SourceFamily<Shape extends z.ZodRawShape = z.ZodRawShape> {
  /** The key of the list in the settings. */
  id: string;
  /** The settings of one source. Each also takes `id`, `refresh` and `timeout`. */
  entry: Shape;
  /** A fault that no single key shows. */
  problemWith(settings: z.output<z.ZodObject<Shape>>): string | undefined;
  /** The entry that `--file` stands for. Its id is made from `name`. */
  entryForFile?(path: string): { name: string } & Record<string, unknown>;
  create(id: string, settings: z.output<z.ZodObject<Shape>>, environment: SourceEnvironment): SourceAdapter;
}

export function defineFamily<Shape extends z.ZodRawShape>(family: SourceFamily<Shape>): SourceFamily<Shape> {
  return family;
}
