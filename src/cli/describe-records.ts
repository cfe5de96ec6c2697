import type { AnyRecord } from '../model/records.js';

export function describeRecords(records: readonly AnyRecord[]): string {
  const works = records.filter(({ kind }) => kind === 'art').length;
  return `${works} artworks and ${records.length - works} other records`;
}
