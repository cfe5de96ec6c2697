import { z } from 'zod';
import { messageOf } from '../model/errors.js';
import { makeId } from '../model/ids.js';
import type { Log } from '../model/log.js';
import type { ArtistRecord } from '../model/records.js';
import { each, runInSlices, type Steps } from '../model/steps.js';
import type { SourceSettings } from '../server/settings.js';
import { refuseRepeatedIds, sourceIdSchema } from '../server/source-ids.js';
import { durationSetting, waitSetting } from '../sources/setting-types.js';
import type { Harvest } from '../sources/source.js';
import { license, ownArtworkId, ownArtworkSchema, requiredText, toRecords, webUrl } from './own-artwork.js';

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
      const load = async (): Promise<Harvest> =>
        runInSlices(harvest(id, await callLoad(source, closing, log)));
      return {
        info: { id, name, attribution, homepage, license: source.license },
        collections: [{ load }],
        check: async () => `${(await load()).records.length} records loaded`,
      };
    },
  };
}

/** Gives up on a `load` that ignores its signal, which would otherwise hold up `close` for ever. */
function callLoad(source: OwnSource, closing: AbortSignal, log: Log): Promise<unknown> {
  closing.throwIfAborted();
  const controller = new AbortController();
  const { signal } = controller;
  const giveUp = (): void => {
    controller.abort();
  };
  const timer = setTimeout(giveUp, source.timeout);
  closing.addEventListener('abort', giveUp);

  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => {
      reject(new Error(`load() did not finish within ${source.timeout} ms`));
    });
    Promise.resolve()
      .then(() => source.load({ signal }))
      .then(resolve, (error: unknown) => {
        // Clients see a source's failure, and this message may name a database or a password.
        if (!signal.aborted) log.error(`${source.id}: load() threw: ${messageOf(error)}`);
        reject(new Error('load() failed; the log has the cause'));
      });
  }).finally(() => {
    clearTimeout(timer);
    closing.removeEventListener('abort', giveUp);
  });
}

function* harvest(sourceId: string, loaded: unknown): Steps<Harvest> {
  const works = z.array(z.unknown()).safeParse(loaded).data;
  if (!works) throw new Error('load() must give a list of artworks');
  const retrievedAt = Date.now();
  const { records, skipped }: Omit<Harvest, 'gaps'> = { records: [], skipped: [] };
  const artists = new Map<string, ArtistRecord>();
  yield* each(works.entries(), ([index, work]) => {
    const { data, error } = ownArtworkSchema.safeParse(work);
    if (data) {
      const made = toRecords(sourceId, data, retrievedAt);
      records.push(made.artwork);
      for (const artist of made.artists) if (!artists.has(artist.id)) artists.set(artist.id, artist);
    } else {
      const id = ownArtworkId.safeParse(work).data?.id;
      const reason = describeIssues(`works.${index}`, error).join(', ');
      skipped.push({ id: id && makeId(sourceId, 'art', id), reason });
    }
  });
  return { records: [...records, ...artists.values()], skipped, gaps: [] };
}

export function describeIssues(root: string, { issues }: z.ZodError): string[] {
  return issues.map(({ path, message }) => `${[root, ...path].join('.')}: ${message}`);
}
