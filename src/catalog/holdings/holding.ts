import type { AnyRecord } from '../../model/records.js';
import type { SourceInfo } from '../../model/source-info.js';

export type SourceState = 'OK' | 'STALE' | 'LOADING' | 'TRUNCATED' | 'SKIPPED' | 'UNAVAILABLE';

export interface SourceStatus {
  state: SourceState;
  message?: string;
}

/** What the gateway holds of one source, whether from its upstream or from a snapshot. */
export interface Holding {
  readonly info: SourceInfo;
  /** The same array until the data changes; undefined while there is none. */
  readonly records: readonly AnyRecord[] | undefined;
  readonly refreshedAt: number | undefined;
  status(): SourceStatus;
  /** Starts a refresh if one is due. Returns a promise only where there is no data yet and waiting may help. */
  ensure(): Promise<void> | undefined;
  readonly details?: {
    fields(record: AnyRecord): readonly string[];
    get(record: AnyRecord, permit: () => void): Promise<AnyRecord>;
  };
}

export function fixedHolding(
  { info, records, refreshedAt }: { info: SourceInfo; records: readonly AnyRecord[]; refreshedAt: number },
  message: string,
): Holding {
  return { info, records, refreshedAt, status: () => ({ state: 'OK', message }), ensure: () => undefined };
}
