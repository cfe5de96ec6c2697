import { z } from 'zod';
import { messageOf } from '../model/errors.js';
import { makeId } from '../model/ids.js';
import type { Log } from '../model/log.js';
import type { AnyRecord } from '../model/records.js';
import type { SourceSettings } from '../config/settings.js';
import { refuseRepeatedIds, sourceIdSchema } from '../config/source-ids.js';
import { durationSetting, waitSetting } from '../sources/setting-types.js';
import type { Emit, FetchResult } from '../sources/source.js';
import { batchesOf } from '../util/lists.js';
import { license, ownArtworkId, ownArtworkSchema, requiredText, toRecords, webUrl } from './own-artwork.js';

const WORKS_PER_BATCH = 500;

const describedSchema = z.object(
  {
    id: sourceIdSchema,
    name: requiredText,
    attribution: requiredText,
    homepage: webUrl.optional(),
    license: license.optional(),
    refresh: durationSetting.prefault('24h'),
    timeout: waitSetting.prefault('30s'),
    load: z.custom<(context: { signal: AbortSignal }) => unknown>(
      (value) => typeof value === 'function',
      'expected a function that gives a list of artworks',
    ),
  },
  'expected an object with id, name, attribution and load',
);
type OwnSource = z.output<typeof describedSchema>;

/** A source may be an instance of a class, with fields of its own and a `load` that uses `this`. */
const ownSourceSchema = z.unknown().transform((given, context) => {
  const { data, error } = describedSchema.safeParse(given);
  for (const { path, message } of error?.issues ?? []) context.addIssue({ code: 'custom', path, message });
  return data ? { ...data, load: data.load.bind(given) } : z.NEVER;
});

export const ownSourcesSchema = z
  .array(ownSourceSchema, 'expected a list of sources')
  .superRefine(refuseRepeatedIds)
  .default([]);

export function adaptSource(source: OwnSource, closing: AbortSignal): SourceSettings {
  const { id, name, attribution, homepage } = source;
  return {
    id,
    refreshMs: source.refresh,
    timeoutMs: source.timeout,
    own: {},
    create({ log }) {
      const load = (emit: Emit): Promise<FetchResult> => loadWorks(source, closing, log, emit);
      return {
        info: { id, name, attribution, homepage, license: source.license },
        datasets: [{ load: (_onProgress, emit) => load(emit) }],
        async check() {
          let count = 0;
          await load((records) => Promise.resolve(void (count += records.length)));
          return `${count} records loaded`;
        },
      };
    },
  };
}

async function loadWorks(
  source: OwnSource,
  closing: AbortSignal,
  log: Log,
  emit: Emit,
): Promise<FetchResult> {
  const controller = new AbortController();
  const call = <T>(start: () => T | Promise<T>): Promise<T> =>
    callProgram(start, source, controller, closing, log);
  const convert = converter(source.id);
  const loaded = await call(() => source.load({ signal: controller.signal }));

  if (isAsyncIterable(loaded)) {
    const works = loaded[Symbol.asyncIterator]();
    try {
      for (let batch; (batch = await call(() => nextBatch(works))).length > 0;)
        await emit(convert.toRecords(batch));
    } catch (error) {
      // Lets the program close its cursor.
      works.return?.().catch(() => undefined);
      throw error;
    }
  } else if (Array.isArray(loaded)) {
    for (const batch of batchesOf<unknown>(loaded, WORKS_PER_BATCH)) await emit(convert.toRecords(batch));
  } else throw new Error('load() must give a list of artworks');
  return { records: [], skipped: convert.skipped, failedPages: [] };
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value;
}

async function nextBatch(works: AsyncIterator<unknown>): Promise<unknown[]> {
  const batch: unknown[] = [];
  while (batch.length < WORKS_PER_BATCH) {
    const next = await works.next();
    if (next.done) break;
    batch.push(next.value);
  }
  return batch;
}

/** Gives up on a program that ignores its signal, which would otherwise hold up `close` for ever. */
function callProgram<T>(
  start: () => T | Promise<T>,
  source: OwnSource,
  controller: AbortController,
  closing: AbortSignal,
  log: Log,
): Promise<T> {
  closing.throwIfAborted();
  let giveUp = (): void => undefined;
  const timer = setTimeout(() => {
    giveUp();
  }, source.timeout);

  return new Promise<T>((resolve, reject) => {
    giveUp = () => {
      reject(new Error(`load() did not finish within ${source.timeout} ms`));
      controller.abort();
    };
    closing.addEventListener('abort', giveUp);
    Promise.resolve()
      .then(start)
      .then(resolve, (error: unknown) => {
        // Clients see a source's failure, and this message may name a database or a password.
        if (!controller.signal.aborted) log.error(`${source.id}: load() threw: ${messageOf(error)}`);
        reject(new Error('load() failed; the log has the cause'));
      });
  }).finally(() => {
    clearTimeout(timer);
    closing.removeEventListener('abort', giveUp);
  });
}

/** Turns batches of works into records. Each artist is given once, with the first work that names them. */
function converter(sourceId: string): {
  toRecords(works: unknown[]): AnyRecord[];
  skipped: FetchResult['skipped'];
} {
  const retrievedAt = Date.now();
  const skipped: FetchResult['skipped'] = [];
  const artistIds = new Set<string>();
  let index = -1;
  const recordsOf = (work: unknown): AnyRecord[] => {
    index++;
    const { data, error } = ownArtworkSchema.safeParse(work);
    if (!data) {
      const id = ownArtworkId.safeParse(work).data?.id;
      skipped.push({
        id: id && makeId(sourceId, 'art', id),
        reason: describeIssues(`works.${index}`, error).join(', '),
      });
      return [];
    }
    const { artwork, artists } = toRecords(sourceId, data, retrievedAt);
    return [artwork, ...artists.filter(({ id }) => artistIds.size < artistIds.add(id).size)];
  };
  return { toRecords: (works) => works.flatMap(recordsOf), skipped };
}

export function describeIssues(root: string, { issues }: z.ZodError): string[] {
  return issues.map(({ path, message }) => `${[root, ...path].join('.')}: ${message}`);
}
