import { isIP } from 'node:net';
import { z } from 'zod';
import { parseId } from '../model/ids.js';
import { registry } from '../sources/registry.js';
import { durationSetting, waitSetting } from '../sources/setting-types.js';
import type { SourceAdapter, SourceDefinition, SourceEnvironment, SourceFamily } from '../sources/source.js';
import { areasSchema } from './areas.js';
import { chooseBaseMap, mapKeys } from './map-settings.js';
import { routingKeys, withDefaultLimits } from './routing-settings.js';
import { refuseRepeatedIds, sourceIdSchema } from './source-ids.js';

export interface SourceSettings {
  id: string;
  refreshMs: number;
  timeoutMs: number;
  /** The settings that decide what is fetched. */
  own: Record<string, unknown>;
  /** The operator listed it as their own data, so the sample must not hide its failure. */
  isListed?: boolean;
  /** False if requests may fetch no area or text. It is not in `own`, as it does not change what an answer holds. */
  isLive?: boolean;
  create(environment: SourceEnvironment): SourceAdapter;
}

/** Refuses an unknown key, naming the known ones. */
export function section<Shape extends z.ZodRawShape>(
  shape: Shape,
  example = '"cache: memory"',
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `unknown key "${issue.keys.join('", "')}"; the keys here are ${Object.keys(shape).join(', ')}`
        : `expected keys and values, such as ${example}`,
  });
}

const timing = z.object({ refresh: durationSetting.prefault('24h'), timeout: waitSetting.prefault('30s') });

/** A name with nothing after it, or `true`, switches a source on with its defaults; `false` switches it off. */
function sourceSchema(definition: SourceDefinition): z.ZodType<SourceSettings | undefined> {
  const settings = section(
    { ...definition.settings, ...timing.shape },
    '"refresh: 24h", or true or false',
  ).transform(({ refresh, timeout, live, ...own }: z.output<typeof timing> & Record<string, unknown>) => ({
    id: definition.id,
    refreshMs: refresh,
    timeoutMs: timeout,
    ...withoutFiles(own, definition),
    isLive: live !== false,
    create: (environment: SourceEnvironment) => definition.create(own, environment),
  }));
  return z
    .preprocess(
      (value) => (value === null || value === true ? {} : value === false ? undefined : value),
      settings.optional(),
    )
    .optional();
}

/** Local files are left out of `own`, so that adding one does not make the source's cached answers stale. */
function withoutFiles(
  settings: Record<string, unknown>,
  { filesSetting = '' }: SourceDefinition,
): Pick<SourceSettings, 'own' | 'isListed'> {
  const { [filesSetting]: files, ...own } = settings;
  return Array.isArray(files) && files.length > 0 ? { own, isListed: true } : { own };
}

function familySchema(family: SourceFamily): z.ZodType<SourceSettings[] | undefined> {
  const entry = section({ id: sourceIdSchema, ...family.entry, ...timing.shape }, '"id: my-town"').transform(
    ({ id, refresh, timeout, ...own }, context) => {
      const problem = family.problemWith(own);
      if (problem !== undefined) context.addIssue(problem);
      const create = (environment: SourceEnvironment): SourceAdapter => family.create(id, own, environment);
      return { id, refreshMs: refresh, timeoutMs: timeout, own, isListed: true, create };
    },
  );
  const list = z
    .array(entry, 'expected a list, each entry starting with "- id:"')
    .superRefine(refuseRepeatedIds);
  return z.preprocess((value) => (value === false ? undefined : value), list.optional()).optional();
}

const PORT_HINT = 'expected a port from 0 to 65535';
const HOST_HINT = 'expected a host name or an address, such as 0.0.0.0, with no scheme or port';
const PUBLIC_URL_HINT =
  'expected an http or https URL with no user, query or fragment, such as https://example.org/art';
const CONTACT_HINT = 'expected an e-mail address or a URL, in ASCII and without round brackets';
const CACHE_HINT = 'expected a folder, "memory" or a URL such as redis://host:6379/0';
const CORS_HINT = 'expected true, false or a list of origins, such as [https://example.org], with no path';
const PROXY_HINT = 'expected a list of addresses or ranges, such as [10.0.0.0/8]';
const RATE_HINT = 'expected false, or a number of requests per minute';
const digitsToNumber = (value: unknown): unknown =>
  typeof value === 'string' && /^\d+$/.test(value.trim()) ? Number(value) : value;

const isHost = (host: string): boolean => isIP(host) !== 0 || /^[\w.-]+$/.test(host);

function isBaseUrl(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname;
}

/** Near misses, such as "Memory" and "localhost:6379", would otherwise become folders of that name. */
function isCacheLocation(cache: string): boolean {
  if (/^rediss?:\/\//.test(cache)) {
    const url = URL.parse(cache);
    return url !== null && /^(\/\d*)?$/.test(url.pathname) && !/%(?![\da-f]{2})/i.test(cache);
  }
  return cache === 'memory' || !/^(memory|redis:.*|[\w.-]+:\d+|)$|:\/\//i.test(cache);
}

const ID_LISTS_HINT = 'expected lists of record ids, such as "- [philart:art:75, wikidata:art:Q42]"';
const idLists = z
  .array(
    z
      .array(
        z.string(ID_LISTS_HINT).trim().refine(parseId, 'expected an id of the form source:kind:id'),
        ID_LISTS_HINT,
      )
      .min(2, 'expected at least two ids')
      .refine((ids) => new Set(ids.map((id) => parseId(id)?.kind)).size <= 1, 'expected ids of one kind')
      .refine(
        (ids) => !ids.some((id) => /^[^:]+:(tour|exhibit|category):/.test(id)),
        'only artworks, artists, people and landmarks merge',
      ),
    ID_LISTS_HINT,
  )
  .default([]);

const mergeSchema = section({ force: idLists, forbid: idLists }, '"force:" or "forbid:"').refine(
  ({ force, forbid }) =>
    !force.some((same) => forbid.some((apart) => new Set(same.filter((id) => apart.includes(id))).size > 1)),
  'two ids are both forced and forbidden to merge',
);

export const settingsSchema = section({
  port: z.preprocess(digitsToNumber, z.int(PORT_HINT).min(0, PORT_HINT).max(65535, PORT_HINT)).default(4000),
  host: z.string(HOST_HINT).trim().refine(isHost, HOST_HINT).default('127.0.0.1'),
  // The contact goes into a comment in the User-Agent header, where brackets and other characters would change the
  // meaning.
  contact: z
    .string(CONTACT_HINT)
    .trim()
    .regex(/^(?!.*[()\\])[ -~]+$/, CONTACT_HINT)
    .optional(),
  cache: z
    .string(CACHE_HINT)
    .trim()
    .refine(isCacheLocation, CACHE_HINT)
    .refine(
      (cache) => !cache.includes('${'),
      'variables are not expanded here; set PLINTH_CACHE to the value',
    )
    .default('.plinth'),
  deadline: waitSetting.optional(),
  rateLimit: z
    .preprocess(digitsToNumber, z.union([z.literal(false), z.int().min(1, RATE_HINT)], RATE_HINT))
    .default(false),
  publicUrl: z
    .string(PUBLIC_URL_HINT)
    .refine(isBaseUrl, PUBLIC_URL_HINT)
    .transform((url) => new URL(url).href.replace(/\/$/, ''))
    .optional(),
  map: section(mapKeys, '"tiles: false"').transform(chooseBaseMap).prefault({}),
  trustedProxies: z
    .array(z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()], PROXY_HINT), PROXY_HINT)
    .default([]),
  cors: z
    .union(
      [z.boolean(), z.array(z.string().refine((origin) => URL.parse(origin)?.origin === origin, CORS_HINT))],
      CORS_HINT,
    )
    .default(true),
  maxAge: z
    .union(
      [z.literal([0, '0s']).transform(() => 0), durationSetting],
      'expected a duration such as 60s, or 0s',
    )
    .prefault('60s'),
  merge: mergeSchema.prefault({}),
  areas: areasSchema,
  routing: z
    .preprocess(
      (value) => (value === false ? undefined : value),
      section(routingKeys, '"engine: osrm" and "url: http://127.0.0.1:5000"')
        .transform(withDefaultLimits)
        .optional(),
    )
    .optional(),
  sources: section(
    Object.fromEntries(
      registry.map((definition) => [
        definition.id,
        'entry' in definition ? familySchema(definition) : sourceSchema(definition),
      ]),
    ),
    `"${registry[0]?.id ?? ''}: true", or {} for none`,
  )
    .transform((sources) => Object.values(sources).flatMap((source) => source ?? []))
    .prefault(
      Object.fromEntries(registry.filter((definition) => 'settings' in definition).map(({ id }) => [id, {}])),
    ),
});

export type Settings = z.output<typeof settingsSchema> & {
  /** Where relative paths in the settings start from. */
  folder?: string;
};
