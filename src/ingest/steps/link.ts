import { link, type Pair } from '../../matching/link.js';
import { pairsOnSameWork } from '../../matching/same-work.js';
import { parseId } from '../../model/ids.js';
import { type AnyRecord, isKind, type Kind } from '../../model/records.js';
import type { EntityWriter } from '../../store/write/entity-writer.js';
import { KeySet } from '../../util/key-set.js';
import { append, isDefined } from '../../util/lists.js';
import { Profiles } from './profiles.js';
import { deletePairs, insertPair, type Publish } from './publish.js';

// Gives each record its entity. Linking runs afresh on each connected component of `pairs` that a change has touched,
// so the groups depend on the records alone, and not on the order in which they came.

interface Member {
  key: number;
  id: string;
  isListed: number;
  entity: number | null;
  /** Whether it is the lead record of `entity`. */
  isLead: number | null;
}

interface StoredPair {
  a: number;
  b: number;
  via: number;
  score: number;
  onlyIfSole: number;
}

/** Returns the keys of the entities to write again or to remove. */
export function linkRecords(publish: Publish, writer: EntityWriter): KeySet {
  const linker = new Linker(publish, writer);
  // Works come first, since a merged work pairs its sources' artists, and marks them to be linked.
  for (const isArt of [true, false]) {
    for (const key of new KeySet(publish.toLink)) linker.linkAround(key, isArt);
  }
  return linker.touchedEntities;
}

class Linker {
  readonly touchedEntities = new KeySet();
  private readonly done = new KeySet();
  private readonly profiles: Profiles;
  /** By id, the ids that the operator forces it together with. */
  private readonly forced = new Map<string, string[]>();

  constructor(
    private readonly publish: Publish,
    private readonly writer: EntityWriter,
  ) {
    this.profiles = new Profiles(publish);
    for (const ids of publish.rules.force)
      for (const id of ids) for (const other of ids) append(this.forced, id, other);
  }

  linkAround(key: number, isArt: boolean): void {
    if (this.done.has(key)) return;
    const first = this.memberAt(key);
    const kind = first && parseId(first.id)?.kind;
    if (!first || !kind || (kind === 'art') !== isArt) return;

    const { members, pairs } = this.componentOf(first);
    const listed = members.filter(({ isListed }) => isListed);
    const groups = listed.length > 1 ? this.group(listed, pairs, kind) : listed.map((member) => [member]);
    if (isArt) this.pairHumans(members, groups);
    for (const group of groups)
      this.assign(group, group[0]?.isLead ? group[0].entity : this.writer.newKey(kind));
    this.assign(
      members.filter(({ isListed }) => !isListed),
      null,
    );
  }

  private memberAt(key: number): Member | undefined {
    return this.publish.database.get(
      `SELECT key, id, body IS NOT NULL AS isListed, entity,
         (SELECT lead = records.key FROM entities WHERE entities.key = entity) AS isLead FROM records WHERE key = ?`,
      key,
    );
  }

  private componentOf(first: Member): { members: Member[]; pairs: StoredPair[] } {
    const { database, records } = this.publish;
    const members = [first];
    const pairs: StoredPair[] = [];
    this.done.add(first.key);
    for (const { key, id } of members) {
      const own = database.all<StoredPair>(
        'SELECT a, b, via, score, only_if_sole AS onlyIfSole FROM pairs WHERE a = ?1 OR b = ?1',
        key,
      );
      pairs.push(...own.filter(({ a }) => a === key));
      const forced = this.forced.get(id)?.map((other) => records.keyOf(other)) ?? [];
      for (const neighbour of [...own.flatMap(({ a, b }) => [a, b]), ...forced.filter(isDefined)]) {
        const member = this.done.has(neighbour) ? undefined : this.memberAt(neighbour);
        this.done.add(neighbour);
        if (member) members.push(member);
      }
    }
    return { members, pairs };
  }

  private group(members: Member[], pairs: StoredPair[], kind: Kind): Member[][] {
    const { records, rules } = this.publish;
    const byKey = new Map(members.map(({ key }) => [key, records.at(key)]));
    const toPair = ({ a, b, score, onlyIfSole }: StoredPair): Pair[] => {
      const [first, second] = [byKey.get(a), byKey.get(b)];
      return first && second ? [{ first, second, score, onlyIfSole: onlyIfSole === 1 }] : [];
    };
    // Many merged works may imply the same pair. Works' own declarations are read from the records.
    const hints = new Map(
      pairs.filter(({ via }) => via > 0 && kind !== 'art').map((pair) => [`${pair.a} ${pair.b}`, pair]),
    );
    const evidence = {
      matches: pairs.filter(({ via }) => via === 0).flatMap(toPair),
      hints: [...hints.values()].flatMap(toPair),
      conflict: (a: AnyRecord, b: AnyRecord) => this.profiles.judge(a, b) === 'conflict',
    };
    const byId = new Map(members.map((member) => [member.id, member]));
    return link([...byKey.values()].filter(isDefined), evidence, rules).map((group) =>
      group.map(({ id }) => byId.get(id)).filter(isDefined),
    );
  }

  private pairHumans(members: Member[], groups: Member[][]): void {
    const { records } = this.publish;
    for (const { key, entity } of members) {
      if (entity !== null) deletePairs(this.publish, 'via = ?1 AND via > 0 AND a <> ?1', key);
    }
    for (const group of groups.filter(({ length }) => length > 1)) {
      const works = group.map(({ key }) => records.at(key)).filter((record) => isKind(record, 'art'));
      for (const { first, second, score } of pairsOnSameWork(works, records.withId)) {
        const [a = 0, b = 0] = [records.keyOf(first.id), records.keyOf(second.id)];
        insertPair(this.publish, [a, b], { via: group[0]?.key, score });
      }
    }
  }

  private assign(members: Member[], entity: number | null): void {
    const { database, changed } = this.publish;
    for (const member of members) {
      if (member.entity === entity && !changed.has(member.key)) continue;
      database.run('UPDATE records SET entity = ? WHERE key = ?', entity, member.key);
      this.touchedEntities.addAll([member.entity, entity].filter(isDefined));
      // What refers to a record holds its entity's id and name.
      if (entity === null) this.touchReferrers(member.key);
    }
  }

  private touchReferrers(record: number): void {
    this.touchedEntities.addAll(
      this.publish.database.column(
        `SELECT entity AS value FROM record_references JOIN records ON key = record
         WHERE target = ? AND entity IS NOT NULL`,
        record,
      ),
    );
  }
}
