import type { AnyRecord, ArtworkRecord } from '../model/records.js';

/** A reason to take two records for one thing. Stronger matches are joined first. */
export interface Match {
  /** From 0 to 1 on evidence; above 1 on a shared key. */
  score: number;
  /** The match is dropped if either record matches another record of the other's source about as well. */
  onlyIfSole?: boolean;
}

/** `conflict` also keeps the two apart when a third record matches both. */
export type Verdict = Match | 'conflict' | undefined;

/** Something that records may have in common, such as a title. It is counted in each source by itself. */
export interface Term {
  text: string;
  /** The term is common in a source if more records than this have it, declared copies aside. It must be under 60. */
  limit: number;
}

/** What the index knows around one record. The record is judged again when any of it changes. */
export interface Context {
  /** Finds the records that this one refers to. */
  recordOf: (id: string) => AnyRecord | undefined;
  /** Some of its own source's works that refer to this artist or person. For `judge` only. */
  works: () => ArtworkRecord[];
  /** Whether one of the record's own `terms` is common in its source. For `judge` only. */
  isCommon: (term: Term) => boolean;
}

/** Decides which records of one kind describe the same thing. Its functions are pure, and `judge` is symmetric. */
export interface Matcher<R extends AnyRecord, Profile> {
  /** What the other functions need, worked out once. */
  profile(record: R, context: Context): Profile;
  /**
   * The blocking keys. Only records of different sources that share one are judged, and a key that over 60 records of
   * a source share is ignored for that source.
   */
  keys(profile: Profile): string[];
  /** The terms whose frequency `judge` may ask for. */
  terms(profile: Profile): Term[];
  judge(first: Profile, second: Profile): Verdict;
}
