import { type KindCounts, sizeOf } from '../store/datasets.js';

export function describeRecords(counts: KindCounts): string {
  const works = counts.art ?? 0;
  return `${count(works, 'artwork')} and ${count(sizeOf(counts) - works, 'other record')}`;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
