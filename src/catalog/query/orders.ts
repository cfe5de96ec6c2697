import type { AnyRecord, ArtworkRecord } from '../../model/records.js';
import type { CommonFilter } from './filters.js';
import type { Order } from './shelf.js';
import { LAST } from './sort-key.js';

export type OrderName = 'RELEVANCE' | 'DISTANCE' | 'TITLE' | 'OLDEST' | 'NEWEST';

export function defaultOrderName({ near, text }: CommonFilter): OrderName {
  if (near) return 'DISTANCE';
  return text === undefined ? 'TITLE' : 'RELEVANCE';
}

export function defaultOrder({ near }: CommonFilter): Order<AnyRecord> {
  return near ? 'distance' : 'relevance';
}

export function artworkOrder(name: OrderName): Order<ArtworkRecord> {
  switch (name) {
    case 'TITLE':
      return 'name';
    case 'RELEVANCE':
      return 'relevance';
    case 'DISTANCE':
      return 'distance';
    case 'OLDEST':
      return ({ date }) => date?.from ?? date?.to ?? LAST;
    case 'NEWEST':
      return ({ date }) => 0 - (date?.to ?? date?.from ?? -LAST);
  }
}
