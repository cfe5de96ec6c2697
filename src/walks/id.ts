import { makeId } from '../model/ids.js';
import type { WalkPlan } from './plan.js';

/** All that a walk is planned from. `filter` is as the client gave it, and not yet checked. */
export interface WalkRequest extends WalkPlan {
  filter: unknown;
}

export const MAX_WALK_ID_LENGTH = 1500;

// Version, latitude, longitude, minutes, round trip or one way, and any filter as JSON in base64url.
const WALK_ID = /^walk:tour:1_([-.\de]+)_([-.\de]+)_(\d+)([ro])(?:_([\w-]+))?$/;

export function isWalkId(id: string): boolean {
  return id.startsWith('walk:tour:');
}

export function encodeWalkId({ start, minutes, roundTrip, filter }: WalkRequest): string {
  const json = JSON.stringify(filter ?? {}, canonical);
  const parts = [1, start.latitude, start.longitude, `${minutes}${roundTrip ? 'r' : 'o'}`];
  if (json !== '{}') parts.push(Buffer.from(json).toString('base64url'));
  return makeId('walk', 'tour', parts.join('_'));
}

/** Undefined unless `encodeWalkId` gives this very id. */
export function decodeWalkId(id: string): WalkRequest | undefined {
  const match = id.length <= MAX_WALK_ID_LENGTH && WALK_ID.exec(id);
  if (!match) return undefined;
  const [, latitude, longitude, minutes, shape, filter] = match;
  try {
    const request: WalkRequest = {
      start: { latitude: Number(latitude), longitude: Number(longitude) },
      minutes: Number(minutes),
      roundTrip: shape === 'r',
      filter: filter === undefined ? {} : JSON.parse(Buffer.from(filter, 'base64url').toString()),
    };
    return encodeWalkId(request) === id ? request : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Sorts keys and drops blank conditions, so that one filter has one spelling. */
function canonical(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const isSet = (given: unknown): boolean =>
    given != null && given !== '' && !(Array.isArray(given) && given.length === 0);
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, given]) => isSet(given))
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  );
}
