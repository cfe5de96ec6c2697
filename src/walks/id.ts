import { makeId } from '../model/ids.js';
import { isDefined } from '../util/lists.js';
import type { WalkPlan } from './plan.js';

/** All that a walk is planned from. `filter` is as the client gave it, and not yet checked. */
export interface WalkRequest extends WalkPlan {
  filter: unknown;
}

export const MAX_WALK_ID_LENGTH = 1500;

// Version, latitude, longitude, minutes, round trip or one way, and any filter as JSON in base64url. Version 2 has
// five more numbers before the filter, each blank if unset: the end's latitude and longitude, the pace, the minutes at
// a stop and the most stops. It is used only where one of them is set.
const NUMBER = String.raw`([-.\de]*)`;
const WALK_IDS = [1, 2].map(
  (version) =>
    new RegExp(
      String.raw`^walk:tour:${version}_${NUMBER}_${NUMBER}_(\d+)(?<shape>[ro])` +
        `_${NUMBER}`.repeat(version === 1 ? 0 : 5) +
        String.raw`(?:_(?<filter>[\w-]+))?$`,
    ),
);

export function isWalkId(id: string): boolean {
  return id.startsWith('walk:tour:');
}

export function encodeWalkId(request: WalkRequest): string {
  const { start, end, minutes, roundTrip, pace, stopMinutes, maxStops, filter } = request;
  const json = JSON.stringify(filter ?? {}, canonical);
  const options = [end?.latitude, end?.longitude, pace, stopMinutes, maxStops];
  const hasOptions = options.some(isDefined);
  const parts = [
    hasOptions ? 2 : 1,
    start.latitude,
    start.longitude,
    `${minutes}${roundTrip ? 'r' : 'o'}`,
    ...(hasOptions ? options : []),
  ];
  if (json !== '{}') parts.push(Buffer.from(json).toString('base64url'));
  return makeId('walk', 'tour', parts.join('_'));
}

/** Undefined unless `encodeWalkId` gives this very id. */
export function decodeWalkId(id: string): WalkRequest | undefined {
  const match =
    id.length <= MAX_WALK_ID_LENGTH && WALK_IDS.map((pattern) => pattern.exec(id)).find(isDefined);
  if (!match) return undefined;
  const { shape, filter } = match.groups ?? {};
  // The last group is the filter.
  const [
    latitude = NaN,
    longitude = NaN,
    minutes = NaN,
    ,
    endLatitude,
    endLongitude,
    pace,
    stopMinutes,
    maxStops,
  ] = match.slice(1, -1).map((text) => (text === '' ? undefined : Number(text)));
  try {
    const request: WalkRequest = {
      start: { latitude, longitude },
      end: endLatitude === undefined ? undefined : { latitude: endLatitude, longitude: endLongitude ?? NaN },
      minutes,
      roundTrip: shape === 'r',
      pace,
      stopMinutes,
      maxStops,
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
