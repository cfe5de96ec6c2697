import type { Found } from '../../sources/source.js';
import type { SourceStatus } from '../status.js';

/** How one question went. By the time it is known, the answer's records are in the index. */
export interface Outcome {
  status: SourceStatus;
  /** Further questions that the answer led to. Each can fail or be late without costing the others. */
  followUps?: Promise<Outcome>[];
}

/** An outcome whose status does not yet say whether the answer was truncated. */
export type RawOutcome = Outcome & Pick<Found, 'truncated' | 'belowCap'>;

export function withTruncation({ status, truncated }: RawOutcome): Outcome {
  return { status: truncated === undefined ? status : { state: 'TRUNCATED', message: truncated } };
}
