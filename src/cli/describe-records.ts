import type { AnyRecord } from '../model/records.js';

export function describeRecords(records: readonly AnyRecord[]): string {
  const works = records.filter(({ kind }) => kind === 'art').length;
  return `${count(works, 'artwork')} and ${count(records.length - works, 'other record')}`;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
