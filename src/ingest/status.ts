export type SourceState = 'OK' | 'STALE' | 'LOADING' | 'TRUNCATED' | 'SKIPPED' | 'UNAVAILABLE';

export interface SourceStatus {
  state: SourceState;
  message?: string;
}

export const NOT_ASKED: Readonly<SourceStatus> = { state: 'SKIPPED', message: 'Not asked yet.' };

const MOST_TELLING_FIRST: SourceState[] = ['LOADING', 'TRUNCATED', 'UNAVAILABLE', 'STALE', 'OK', 'SKIPPED'];
const MESSAGES_SHOWN = 3;

/** One status for a source that answered in pieces: several lists, or several tiles. */
export function combineStatuses(statuses: readonly SourceStatus[]): SourceStatus {
  const has = (wanted: SourceState): boolean => statuses.some(({ state }) => state === wanted);
  const worst = MOST_TELLING_FIRST.find(has) ?? 'SKIPPED';
  const telling = worst === 'SKIPPED' ? statuses : statuses.filter(({ state }) => state !== 'SKIPPED');
  const messages = [...new Set(telling.flatMap(({ message }) => message ?? []))].slice(0, MESSAGES_SHOWN);
  return {
    state: worst === 'UNAVAILABLE' && (has('OK') || has('STALE')) ? 'TRUNCATED' : worst,
    message: messages.length > 0 ? messages.join('; ') : undefined,
  };
}
