import { fuse } from '../../matching/fuse.js';
import { byPrecedence } from '../../matching/rules.js';
import type { AnyRecord } from '../../model/records.js';
import type { Database } from '../../store/database.js';
import { kindOfKey } from '../../store/keys.js';
import type { EntityWriter } from '../../store/write/entity-writer.js';
import { KeySet } from '../../util/key-set.js';
import { batchesOf } from '../../util/lists.js';
import { derive } from './derive.js';
import type { Publish } from './publish.js';

const ENTITIES_AT_ONCE = 5000;

/** Writes the touched entities, and those that refer to them, since an entity's words include its artists' names. */
export function mergeEntities(
  { database, rules, maybeUnused }: Publish,
  touched: KeySet,
  writer: EntityWriter,
): void {
  const toWrite = new KeySet(touched);
  for (const batch of batchesOf(touched, ENTITIES_AT_ONCE)) {
    const referring = database.column(
      `SELECT DISTINCT referrer.entity AS value FROM json_each(?) AS touched
       CROSS JOIN records AS member ON member.entity = touched.value
       CROSS JOIN record_references ON target = member.key
       CROSS JOIN records AS referrer ON referrer.key = record WHERE referrer.entity IS NOT NULL`,
      JSON.stringify(batch),
    );
    toWrite.addAll(referring);
    toWrite.addAll(worksListedBy(database, batch));
  }

  const compare = byPrecedence(rules);
  for (const entityKey of toWrite) {
    const members = database
      .all<{ key: number; json: string }>(
        'SELECT records.key, json FROM records JOIN bodies ON bodies.key = body WHERE entity = ?',
        entityKey,
      )
      .map(({ key, json }) => ({ key, json, record: database.parse<AnyRecord>(json) }))
      .sort((a, b) => compare(a.record, b.record));
    const [lead] = members;
    if (!lead) {
      writer.remove(entityKey);
      continue;
    }
    const entity = fuse(
      lead.record,
      members.map(({ record }) => record),
    );
    writer.write(entityKey, entity, {
      lead: lead.key,
      storedJson: entity === lead.record ? lead.json : undefined,
      derived: derive(entity, {
        resolve: writer.resolve,
        referring: (kind) => writer.referringTo(entityKey, kind),
      }),
    });
  }
  maybeUnused.addAll(writer.finish());
}

/** The works that tours and exhibits list, or listed until now, which counts towards their prominence. */
function worksListedBy(database: Database, keys: readonly number[]): number[] {
  const lists = keys.filter((key) => kindOfKey(key) === 'tour' || kindOfKey(key) === 'exhibit');
  if (lists.length === 0) return [];
  return database.column(
    `SELECT target AS value FROM json_each(?1) AS list CROSS JOIN relations ON entity = list.value
     UNION
     SELECT listed.entity FROM json_each(?1) AS list
     CROSS JOIN records AS member ON member.entity = list.value
     CROSS JOIN record_references ON record = member.key
     CROSS JOIN records AS listed ON listed.key = target WHERE listed.entity IS NOT NULL`,
    JSON.stringify(lists),
  );
}
