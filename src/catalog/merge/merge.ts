import { sourceOf } from '../../model/ids.js';
import { isDefined } from '../../model/lists.js';
import {
  type AnyRecord,
  type ArtistRecord,
  type ArtworkRecord,
  isKind,
  type Kind,
  type PersonRecord,
  type RecordOf,
} from '../../model/records.js';
import { each, filterInSteps, type Steps } from '../../model/steps.js';
import type { Pair } from './candidates.js';
import { artworkMatcher, humanMatcher, landmarkMatcher, namesAgree } from './evidence/index.js';
import { fuse } from './fuse.js';
import { Linker } from './linker.js';
import type { MergeRules } from './rules.js';

/** Below a shared name: a source that credits the wrong Calder must not take the right one's place. */
const SAME_WORK_SCORE = 0.01;

/** Turns records into entities. With `below`, the records are merged onto that merger's, which stays as it is. */
export class Merger {
  /** By the id of each of their records. With `below`, only the entities that are new or changed. */
  readonly entityById = new Map<string, AnyRecord>();
  readonly entities: AnyRecord[] = [];
  private readonly records = new Map<string, AnyRecord>();
  private art: Linker<'art', unknown> | undefined;
  private landmark: Linker<'landmark', unknown> | undefined;
  private artist: Linker<'artist', unknown> | undefined;
  private person: Linker<'person', unknown> | undefined;

  constructor(
    readonly rules: MergeRules,
    private readonly below?: Merger,
  ) {}

  *merge(records: readonly AnyRecord[]): Steps<this> {
    const { below, rules } = this;
    yield* each(records, (record) => {
      // Two lists or tiles may both hold an artist; the fresher copy is taken.
      const isNew =
        !below?.records.has(record.id) &&
        record.retrievedAt > (this.records.get(record.id)?.retrievedAt ?? -1);
      if (isNew) this.records.set(record.id, record);
    });
    const setting = { records: this.records, rules, recordOf: (id: string) => this.recordOf(id) };

    const works = yield* (this.art = new Linker<'art', unknown>(
      'art',
      yield* this.ofKind('art'),
      artworkMatcher,
      setting,
      below?.art,
    )).link();
    const landmarks = yield* (this.landmark = new Linker<'landmark', unknown>(
      'landmark',
      yield* this.ofKind('landmark'),
      landmarkMatcher,
      setting,
      below?.landmark,
    )).link();
    this.artist = new Linker<'artist', unknown>(
      'artist',
      yield* this.ofKind('artist'),
      humanMatcher,
      setting,
      below?.artist,
    );
    const artists = yield* this.artist.link(
      yield* this.onSameWork(
        works,
        ({ credits }) => credits.map(({ artist }) => artist),
        (record) => isKind(record, 'artist'),
      ),
    );
    this.person = new Linker<'person', unknown>(
      'person',
      yield* this.ofKind('person'),
      humanMatcher,
      setting,
      below?.person,
    );
    const people = yield* this.person.link(
      yield* this.onSameWork(
        works,
        ({ people: ids }) => ids,
        (record) => isKind(record, 'person'),
      ),
    );

    yield* each<readonly AnyRecord[]>([...works, ...landmarks, ...artists, ...people], (group) => {
      this.add(group);
    });
    yield* each(this.records.values(), (record) => {
      if (!this.entityById.has(record.id)) this.add([record]);
    });
    return this;
  }

  /** Builds ahead of time what merging searched records onto these will need. */
  *prepare(): Steps {
    for (const linker of [this.art, this.landmark, this.artist, this.person].filter(isDefined))
      yield* linker.candidates.blocks.prepare();
  }

  private ofKind<K extends Kind>(kind: K): Steps<RecordOf<K>[]> {
    return filterInSteps(this.records.values(), (record) => isKind(record, kind));
  }

  private add(group: readonly AnyRecord[]): void {
    const [lead] = group;
    if (!lead) return;
    const entity = fuse(lead, group);
    this.entities.push(entity);
    for (const { id } of group) this.entityById.set(id, entity);
  }

  private recordOf(id: string): AnyRecord | undefined {
    return this.records.get(id) ?? this.below?.recordOf(id);
  }

  private *onSameWork<R extends ArtistRecord | PersonRecord>(
    works: (readonly ArtworkRecord[])[],
    idsOf: (work: ArtworkRecord) => string[],
    isHuman: (record: AnyRecord | undefined) => record is R,
  ): Steps<Pair<R>[]> {
    const pairs: Pair<R>[] = [];
    yield* each(works, (group) => {
      pairs.push(
        ...namedAlike([...new Set(group.flatMap(idsOf))].map((id) => this.recordOf(id)).filter(isHuman)),
      );
    });
    return pairs;
  }
}

/** Among the artists, or the people, of one merged work: those whom two sources name alike, with no rival. */
function namedAlike<R extends ArtistRecord | PersonRecord>(humans: R[]): Pair<R>[] {
  const alike = (human: R, source: string): R[] =>
    humans.filter((other) => sourceOf(other.id) === source && namesAgree(human.name, other.name));
  return humans.flatMap((first) =>
    humans
      .filter((second) => sourceOf(first.id) < sourceOf(second.id))
      .filter((second) => alike(first, sourceOf(second.id)).every((other) => other === second))
      .filter(
        (second) => alike(second, sourceOf(first.id)).length === 1 && namesAgree(first.name, second.name),
      )
      .map((second) => ({ first, second, score: SAME_WORK_SCORE })),
  );
}
