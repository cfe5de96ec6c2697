// The package's public types. They import nothing of Plinth's, so that no internal type becomes permanent.
import type { IncomingMessage, ServerResponse } from 'node:http';

/** The keys of the settings file (docs/operating/settings.md), and `ownSources` and `log`. */
export interface GatewayOptions {
  port?: number;
  host?: string;
  publicUrl?: string;
  contact?: string;
  /** A folder, a Redis URL or, by default, "memory". */
  cache?: string;
  deadline?: string;
  rateLimit?: number | false;
  trustedProxies?: string[];
  cors?: boolean | string[];
  maxAge?: string;
  map?: { style?: string; tiles?: string | false; attribution?: string };
  merge?: { force?: string[][]; forbid?: string[][] };
  /** Towns, countries, "world" or named boxes, to load ahead from Wikidata, OpenStreetMap and SOCH. */
  areas?: readonly (
    string | { name: string; bbox: { south: number; west: number; north: number; east: number } }
  )[];
  /** A street router for walks and tours. It is off by default. */
  routing?:
    | false
    | {
        engine: 'osrm' | 'valhalla';
        url: string;
        perMinute?: number;
        tables?: boolean;
        refresh?: string;
        timeout?: string;
      };
  /** The built-in sources. All are on if this is left out, and none with `{}`. `files` takes a list. */
  sources?: Record<string, boolean | null | Record<string, unknown> | readonly Record<string, unknown>[]>;
  ownSources?: readonly OwnSource[];
  /** By default, warnings and errors go to the console. */
  log?: { info(message: string): void; warn(message: string): void; error(message: string): void };
}

export interface Gateway {
  /** A fault in the query is given in `errors`, not thrown. */
  execute: (query: string, variables?: Record<string, unknown>) => Promise<QueryResult>;
  /** Serves on `host` and `port`, and resolves with the address, such as `http://127.0.0.1:4000`. */
  listen: () => Promise<string>;
  /** Serves every route from a server of your own. It reads the request's body itself. */
  handler: (request: IncomingMessage, response: ServerResponse) => void;
  /** Lets running HTTP requests finish, then releases the port, the connections and the cache. */
  close: () => Promise<void>;
}

export interface QueryResult {
  data?: Record<string, unknown> | null;
  errors?: readonly {
    message: string;
    path?: readonly (string | number)[];
    extensions?: Record<string, unknown>;
  }[];
  extensions?: Record<string, unknown>;
}

export interface OwnSource {
  /** The first part of its works' ids: lower-case letters, digits and hyphens. */
  id: string;
  name: string;
  /** The credit line to show beside its data. */
  attribution: string;
  homepage?: string;
  license?: License;
  /** The age at which `load` is called again. The default is "24h". */
  refresh?: string;
  /** The limit on one `load`, or on each 500 works of one that streams. The default is "30s". */
  timeout?: string;
  /**
   * Gives every work, as a list or, for very many, one at a time. The signal aborts at the timeout and when the
   * gateway closes.
   */
  load(context: {
    signal: AbortSignal;
  }): readonly OwnArtwork[] | Promise<readonly OwnArtwork[]> | AsyncIterable<OwnArtwork>;
}

/** Null means the same as leaving a field out. All text is plain text. */
export interface OwnArtwork {
  /** Unique within the source, and stable: the work's id is `<source>:art:<id>`. */
  id: string | number;
  title?: string | null;
  /** One name each. */
  artists?: readonly string[] | null;
  /** A year, or text such as "c. 1920" or "1901-1905". */
  date?: string | number | null;
  description?: string | null;
  latitude?: number | string | null;
  longitude?: number | string | null;
  address?: string | null;
  municipality?: string | null;
  /** ISO 3166-1 alpha-2, such as "SE". */
  country?: string | null;
  form?: string | null;
  materials?: readonly string[] | null;
  /** The work's page at the source. */
  url?: string | null;
  images?: readonly { url: string; credit?: string | null; license?: License | null }[] | null;
  /** Such as "Q42". It merges the work with other sources' records of it. */
  wikidataId?: string | null;
  /** Whatever has no field. */
  attributes?: Record<string, string> | null;
}

interface License {
  name: string;
  url?: string;
  commercialUse?: boolean;
}
