import { sourceOf } from '../../model/ids.js';
import { KeySet } from '../../util/key-set.js';
import { batchesOf } from '../../util/lists.js';
import { hashesOf, LARGEST_BLOCK, LIMIT_MODULUS, Profiles } from './profiles.js';
import { deletePairs, insertPair, type Publish } from './publish.js';

// Brings `pairs` up to date. Only records of different sources that share a blocking key are compared, and only
// where one of them has changed. Keys go in sorted, in bulk: one at a time, each would land on another page.
// Terms are counted in the same tables, as blocks with a lower limit that give no candidates: see profiles.ts.

const RECORDS_AT_ONCE = 5000;
const PAIRS_AT_ONCE = 5000;

const WORK_TABLES = `
CREATE TEMP TABLE IF NOT EXISTS unsorted_keys (hash INTEGER, source INTEGER, record INTEGER);
CREATE TEMP TABLE IF NOT EXISTS sorted_keys (
  hash INTEGER, source INTEGER, record INTEGER, PRIMARY KEY (hash, source, record)) WITHOUT ROWID;
CREATE TEMP TABLE IF NOT EXISTS candidates (a INTEGER, b INTEGER, PRIMARY KEY (a, b)) WITHOUT ROWID;`;

const isOversized = (key: string): string =>
  `EXISTS (SELECT 1 FROM oversized_blocks AS o WHERE o.hash = ${key}.hash AND o.source = ${key}.source)`;
const hasTooMany = (key: string): string => {
  const members = `SELECT 1 FROM blocking_keys AS k WHERE k.hash = ${key}.hash AND k.source = ${key}.source`;
  // Most blocks have one member, which the first test shows faster.
  return `((${members} LIMIT 1 OFFSET 1) IS NOT NULL
    AND (SELECT count(*) FROM (${members} LIMIT ${LIMIT_MODULUS})) > ${key}.hash % ${LIMIT_MODULUS})`;
};

interface Block {
  hash: number;
  source: number;
}

export function matchRecords(publish: Publish): void {
  const { database, rules } = publish;
  if (rules.precedence.length < 2) return;
  database.exec(WORK_TABLES);

  const toMatch = affectedRecords(publish);
  const shrunken: Block[] = [];
  for (const key of toMatch) shrunken.push(...renewKeys(publish, key));
  sortKeys(publish);
  database.run('INSERT OR IGNORE INTO blocking_keys SELECT * FROM sorted_keys');

  for (const { hash, source } of updateOversizedBlocks(publish, shrunken)) {
    const members = database.column(
      'SELECT record AS value FROM blocking_keys WHERE hash IN (?1, -?1) AND source = ?2',
      hash,
      source,
    );
    for (const key of members.filter((member) => !toMatch.has(member))) {
      toMatch.add(key);
      renewKeys(publish, key);
    }
  }
  sortKeys(publish);
  compareCandidates(publish);
}

/** A work's keys and pairs depend on its artists' names, and the pairs of an artist or a person on their works. */
function affectedRecords({ database, records, changed, maybeUnused }: Publish): KeySet {
  const affected = new KeySet(changed);
  const humansAmong = (keys: number[]): number[] =>
    database.column(
      `SELECT records.key AS value FROM json_each(?) AS given CROSS JOIN records ON records.key = given.value
       WHERE records.id GLOB '*:artist:*' OR records.id GLOB '*:person:*'`,
      JSON.stringify(keys),
    );
  // These hold all that a changed record referred to until now.
  const referred = new KeySet(maybeUnused);
  for (const batch of batchesOf(changed, RECORDS_AT_ONCE)) {
    for (const human of humansAmong(batch)) affected.addAll(records.referringTo(human));
    referred.addAll(
      database.column(
        'SELECT target AS value FROM json_each(?) AS given CROSS JOIN record_references ON record = given.value',
        JSON.stringify(batch),
      ),
    );
  }
  for (const batch of batchesOf(referred, RECORDS_AT_ONCE)) affected.addAll(humansAmong(batch));
  return affected;
}

/** Forgets a record's keys and matches, and queues its new keys. Returns the oversized blocks that it has left. */
function renewKeys(publish: Publish, key: number): Block[] {
  const { database, records, rules, toLink } = publish;
  const record = records.at(key);
  const hashes = JSON.stringify(record ? hashesOf(record, publish) : []);
  const source = record ? rules.precedence.indexOf(sourceOf(record.id)) : -1;
  const old = database.get<{ source: number; hashes: string }>(
    'SELECT source, hashes FROM record_keys WHERE record = ?',
    key,
  );
  toLink.add(key);
  if (old) deletePairs(publish, 'via = 0 AND (a = ?1 OR b = ?1)', key);
  database.run('INSERT INTO unsorted_keys SELECT value, ?, ? FROM json_each(?)', source, key, hashes);
  if (hashes === (old?.hashes ?? '[]')) return [];

  if (hashes === '[]') database.run('DELETE FROM record_keys WHERE record = ?', key);
  else database.run('INSERT OR REPLACE INTO record_keys VALUES (?, ?, ?)', key, source, hashes);
  if (!old) return [];
  const inOldBlocks = 'hash IN (SELECT value FROM json_each(?)) AND source = ?';
  database.run(`DELETE FROM blocking_keys WHERE ${inOldBlocks} AND record = ?`, old.hashes, old.source, key);
  return database.all(
    `SELECT hash, source FROM oversized_blocks WHERE ${inOldBlocks}`,
    old.hashes,
    old.source,
  );
}

function sortKeys({ database }: Publish): void {
  database.run('INSERT OR IGNORE INTO sorted_keys SELECT * FROM unsorted_keys ORDER BY 1, 2, 3');
  database.run('DELETE FROM unsorted_keys');
}

/** Returns the blocks that have become oversized, or ceased to be. Their members' matches no longer hold. */
function updateOversizedBlocks({ database }: Publish, shrunken: Block[]): Block[] {
  const grown = database.all<Block>(
    `INSERT OR IGNORE INTO oversized_blocks
     SELECT hash, source FROM (SELECT DISTINCT hash, source FROM sorted_keys WHERE hash > 0) AS new WHERE ${hasTooMany('new')}
     RETURNING hash, source`,
  );
  const freed = shrunken.filter(({ hash, source }) =>
    database.changes(
      `DELETE FROM oversized_blocks WHERE hash = ? AND source = ? AND NOT ${hasTooMany('oversized_blocks')}`,
      hash,
      source,
    ),
  );
  return [...grown, ...freed];
}

function compareCandidates(publish: Publish): void {
  const { database, records } = publish;
  database.run(
    `INSERT OR IGNORE INTO candidates SELECT min(new.record, other.record), max(new.record, other.record)
     FROM sorted_keys AS new CROSS JOIN blocking_keys AS other ON other.hash = new.hash AND other.source <> new.source
     WHERE new.hash % ${LIMIT_MODULUS} = ${LARGEST_BLOCK} AND NOT ${isOversized('new')} AND NOT ${isOversized('other')}`,
  );
  const profiles = new Profiles(publish);
  for (let after = { a: 0, b: 0 }; ;) {
    const pairs = database.all<typeof after>(
      `SELECT a, b FROM candidates WHERE (a, b) > (?, ?) ORDER BY a, b LIMIT ${PAIRS_AT_ONCE}`,
      after.a,
      after.b,
    );
    if (pairs.length === 0) break;
    for (after of pairs) {
      const [first, second] = [records.at(after.a), records.at(after.b)];
      if (!first || first.kind !== second?.kind) continue;
      const verdict = profiles.judge(first, second);
      if (typeof verdict === 'object') insertPair(publish, [after.a, after.b], verdict);
    }
  }
  database.exec('DELETE FROM sorted_keys; DELETE FROM candidates');
}
