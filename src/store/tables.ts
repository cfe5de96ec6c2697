import { randomUUID } from 'node:crypto';
import { type Database, indexError } from './database.js';

/** Raise it with any change to the tables, or to what is derived from a record: see src/store/README.md. */
export const FORMAT_VERSION = 1;
/** "Plin" in ASCII. */
export const APPLICATION_ID = 0x506c696e;

/** What the sources said. Everything else is derived from these. */
const RECORD_TABLES = `
CREATE TABLE datasets (
  key INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, source TEXT NOT NULL, on_demand INTEGER NOT NULL,
  fetched_at INTEGER NOT NULL, origin TEXT NOT NULL, ingested_at INTEGER NOT NULL,
  size INTEGER NOT NULL, summary TEXT NOT NULL);
CREATE INDEX datasets_by_age ON datasets (on_demand, ingested_at);
CREATE INDEX datasets_by_source ON datasets (source, on_demand, fetched_at);

-- A record's JSON, without the time of retrieval, so that a refresh rewrites only what has changed.
CREATE TABLE bodies (key INTEGER PRIMARY KEY, json TEXT NOT NULL);

-- Each dataset's copy of a record. Overlapping tiles or lists may hold different ones.
CREATE TABLE listings (
  record INTEGER, dataset INTEGER, body INTEGER NOT NULL, hash TEXT NOT NULL, retrieved_at INTEGER NOT NULL,
  PRIMARY KEY (record, dataset)) WITHOUT ROWID;
CREATE INDEX listings_by_dataset ON listings (dataset);

-- Each id, with the copy that is served. An id that is referred to but not listed has no body.
CREATE TABLE records (
  key INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, body INTEGER, retrieved_at INTEGER, entity INTEGER);
CREATE INDEX records_by_entity ON records (entity) WHERE entity IS NOT NULL;

CREATE TABLE record_references (target INTEGER, record INTEGER, PRIMARY KEY (target, record)) WITHOUT ROWID;
CREATE INDEX record_references_by_record ON record_references (record);`;

/** Kept so that a change re-links only what it touches. */
const MATCHING_TABLES = `
-- Hashes of the blocking keys. Records of different sources that share one are compared.
-- The terms that matching counts are here too, and a common one is an oversized block: see ingest/steps/profiles.ts.
CREATE TABLE blocking_keys (
  hash INTEGER, source INTEGER, record INTEGER, PRIMARY KEY (hash, source, record)) WITHOUT ROWID;
CREATE TABLE record_keys (record INTEGER PRIMARY KEY, source INTEGER NOT NULL, hashes TEXT NOT NULL);
CREATE TABLE oversized_blocks (hash INTEGER, source INTEGER, PRIMARY KEY (hash, source)) WITHOUT ROWID;

-- Records that may be one thing. \`via\` is 0 for a match on evidence, and otherwise the work that implies the pair.
CREATE TABLE pairs (
  a INTEGER, b INTEGER, via INTEGER, score REAL NOT NULL, only_if_sole INTEGER NOT NULL,
  PRIMARY KEY (a, b, via)) WITHOUT ROWID;
CREATE INDEX pairs_by_b ON pairs (b);
CREATE INDEX pairs_by_via ON pairs (via) WHERE via > 0;`;

/** What queries read. */
const ENTITY_TABLES = `
-- \`lead\` is the record whose id the entity has. keys.ts explains the keys.
-- \`derived\` is the JSON of Derived. It is added on reading, so that an entity of one record needs no row in \`merged\`.
CREATE TABLE entities (
  key INTEGER PRIMARY KEY, lead INTEGER NOT NULL, id TEXT NOT NULL, sort_name TEXT NOT NULL, sort_surname TEXT,
  derived TEXT);
-- Only for an entity that differs from its lead record.
CREATE TABLE merged (entity INTEGER PRIMARY KEY, json TEXT NOT NULL);
-- The \`formerIds\` of an entity's records. Where several records share one, it means the one with the lowest id.
CREATE TABLE former_ids (
  id TEXT, record_id TEXT, entity INTEGER, PRIMARY KEY (id, record_id, entity)) WITHOUT ROWID;
CREATE INDEX former_ids_by_entity ON former_ids (entity);
CREATE TABLE relations (target INTEGER, entity INTEGER, PRIMARY KEY (target, entity)) WITHOUT ROWID;
CREATE INDEX relations_by_entity ON relations (entity);

-- The values that filters, orders and facets read, as typed arrays: see columns.ts.
CREATE TABLE columns (field TEXT, block INTEGER, version INTEGER NOT NULL, data BLOB NOT NULL);
CREATE UNIQUE INDEX columns_by_block ON columns (field, block);
CREATE INDEX columns_by_version ON columns (field, version);
CREATE TABLE terms (
  key INTEGER PRIMARY KEY, field TEXT NOT NULL, comparable TEXT NOT NULL, value TEXT NOT NULL,
  uses INTEGER NOT NULL, UNIQUE (field, comparable, value));

-- Texts that are searched for a substring, and attributes.
CREATE TABLE phrases (
  field TEXT, entity INTEGER, position INTEGER, folded TEXT NOT NULL, value TEXT NOT NULL, comparable TEXT,
  PRIMARY KEY (field, entity, position)) WITHOUT ROWID;
CREATE INDEX phrases_by_wikidata_id ON phrases (comparable) WHERE field = 'wikidataId';

-- Word search: see search/tokens.ts.
CREATE TABLE entity_words (
  entity INTEGER PRIMARY KEY, words TEXT NOT NULL, phrase_fields TEXT NOT NULL, hash TEXT NOT NULL);
CREATE VIRTUAL TABLE postings USING fts5 (
  tokens, content = '', contentless_delete = 1, detail = none, tokenize = ascii);
CREATE TABLE vocabulary (token TEXT PRIMARY KEY, reversed TEXT, uses INTEGER NOT NULL) WITHOUT ROWID;
CREATE INDEX vocabulary_by_ending ON vocabulary (reversed) WHERE reversed IS NOT NULL;

-- The last change to each artwork id. One that is no longer listed has no hash. The box holds all its past points.
CREATE TABLE changes (
  sequence INTEGER PRIMARY KEY, record INTEGER NOT NULL UNIQUE, hash TEXT, changed_at INTEGER NOT NULL,
  latitude REAL, longitude REAL, south REAL, west REAL, north REAL, east REAL);
CREATE INDEX removals_by_age ON changes (changed_at) WHERE hash IS NULL;

-- One row. \`version\` counts publishes. Removals up to \`forgotten_change\` have been dropped from \`changes\`.
CREATE TABLE state (
  index_id TEXT NOT NULL, version INTEGER NOT NULL, last_change INTEGER NOT NULL, forgotten_change INTEGER NOT NULL);`;

export interface IndexState {
  indexId: string;
  version: number;
  lastChange: number;
  forgottenChange: number;
}

export function readState(database: Database): IndexState {
  const state = database.get<IndexState>(
    'SELECT index_id AS indexId, version, last_change AS lastChange, forgotten_change AS forgottenChange FROM state',
  );
  if (!state) throw indexError('the index is malformed: it has no state');
  return state;
}

/** Both are 0 in a new file. */
export function readFormat(database: Database): { applicationId: number; version: number } {
  return (
    database.get(
      'SELECT application_id AS applicationId, user_version AS version FROM pragma_application_id, pragma_user_version',
    ) ?? { applicationId: 0, version: 0 }
  );
}

/** Does nothing if another process has just done it. */
export function createTables(database: Database): void {
  // Finding a page in a large write-ahead log takes time in proportion to the number of its pages.
  database.exec('PRAGMA page_size = 8192; PRAGMA journal_mode = WAL');
  database.transaction(() => {
    if (readFormat(database).version !== 0) return;
    database.exec(RECORD_TABLES + MATCHING_TABLES + ENTITY_TABLES);
    database.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION}`);
    database.run('INSERT INTO state VALUES (?, 0, 0, 0)', randomUUID());
  });
}
