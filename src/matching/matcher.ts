import type { AnyRecord } from '../model/records.js';

/** A reason to take two records for one thing. Stronger matches are joined first. */
export interface Match {
  /** From 0 to 1 on evidence; above 1 on a shared key. */
  score: number;
  /** The match is dropped if either record matches another record of the other's source about as well. */
  onlyIfSole?: boolean;
}

/** `conflict` also keeps the two apart when a third record matches both. */
export type Verdict = Match | 'conflict' | undefined;

/** Decides which records of one kind describe the same thing. Its functions are pure, and `judge` is symmetric. */
export interface Matcher<R extends AnyRecord, Profile> {
  /** What `keys` and `judge` need, worked out once. `recordOf` finds the records that this one refers to. */
  profile(record: R, recordOf: (id: string) => AnyRecord | undefined): Profile;
  /**
   * The blocking keys. Only records of different sources that share one are judged, and a key that over 60 records of
   * a source share is ignored for that source.
   */
  keys(profile: Profile): string[];
  judge(first: Profile, second: Profile): Verdict;
}
