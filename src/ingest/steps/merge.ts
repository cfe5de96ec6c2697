import { fuse } from '../../matching/fuse.js';
import { byPrecedence } from '../../matching/rules.js';
import { locationOf } from '../../model/entity.js';
import type { AnyRecord } from '../../model/records.js';
import { countryAt } from '../../places/borders.js';
import type { EntityWriter } from '../../store/write/entity-writer.js';
import { KeySet } from '../../util/key-set.js';
import { batchesOf } from '../../util/lists.js';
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
    const { point, country } = locationOf(entity) ?? {};
    writer.write(entityKey, entity, {
      lead: lead.key,
      storedJson: entity === lead.record ? lead.json : undefined,
      derivedCountry: point && !country ? countryAt(point) : undefined,
    });
  }
  maybeUnused.addAll(writer.finish());
}
