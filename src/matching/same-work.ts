import { sourceOf } from '../model/ids.js';
import type { AnyRecord, ArtistRecord, ArtworkRecord, PersonRecord } from '../model/records.js';
import { namesAgree } from './evidence/names.js';
import type { Pair } from './link.js';

/**
 * Lower than the score of a match by full name, so that a source that credits the wrong Calder cannot displace the
 * right one.
 */
const SAME_WORK_SCORE = 0.01;

type Human = ArtistRecord | PersonRecord;

/** The artists, and the people, of one merged work whom two sources name alike, with no rival. */
export function pairsOnSameWork(
  group: readonly ArtworkRecord[],
  recordOf: (id: string) => AnyRecord | undefined,
): Pair[] {
  const humans = (kind: Human['kind'], ids: string[]): Human[] =>
    [...new Set(ids)].map(recordOf).filter((record): record is Human => record?.kind === kind);
  return [
    ...namedAlike(
      humans(
        'artist',
        group.flatMap(({ credits }) => credits.map(({ artist }) => artist)),
      ),
    ),
    ...namedAlike(
      humans(
        'person',
        group.flatMap(({ people }) => people),
      ),
    ),
  ];
}

function namedAlike(humans: Human[]): Pair[] {
  const alike = (human: Human, source: string): Human[] =>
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
