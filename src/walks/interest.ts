// What makes one walk better than another: prominent works, variety, and a fair distance between them.
import { distance } from '../model/geometry.js';
import type { ArtworkKind } from '../model/kinds.js';
import { metresFor, MINUTES_BETWEEN_STOPS, mostStopsOf, type WalkPlan } from './plan.js';
import { DETOUR_FACTOR, metresPerMinute } from './route.js';
import type { Spot } from './spots.js';

/** The share of its interest that a stop loses for each stop that is like it in this way. */
const REPEAT = { title: 0.7, artist: 0.4, place: 0.5, kind: 0.08, smallKind: 0.5 };
/** `REPEAT` holds for a walk of this many stops. A longer one can repeat a kind more often. */
const USUAL_STOPS = 12;
/** One of these looks much like the next. */
const SMALL_KINDS = new Set<ArtworkKind | undefined>(['PLAQUE', 'STOLPERSTEIN']);

/** The square lets one famous work outweigh several ordinary ones, and the offset gives every work some worth. */
export function interestOf({ prominence, others }: Spot): number {
  return (0.15 + prominence) ** 2 * (1 + 0.03 * Math.min(others.length, 3));
}

/** The straight metres between the stops of a walk that is spread evenly. */
export function spacingOf(plan: WalkPlan): number {
  const stops = mostStopsOf(plan);
  const metres = Math.min(MINUTES_BETWEEN_STOPS * metresPerMinute(plan), metresFor(stops, plan) / stops);
  return Math.max(metres / DETOUR_FACTOR, 1);
}

/** Gives the share of its interest that one stop keeps on a walk that has the other. */
export function noveltyFor(plan: WalkPlan): (a: Spot, b: Spot) => number {
  const spacing = spacingOf(plan);
  const scale = Math.min(1, USUAL_STOPS / mostStopsOf(plan));
  return (a, b) => {
    let kept = 1 - REPEAT.place * Math.max(0, 1 - distance(a.point, b.point) / spacing);
    if (a.title !== undefined && a.title === b.title) kept *= 1 - REPEAT.title;
    if (a.artists.some((artist) => b.artists.includes(artist))) kept *= 1 - REPEAT.artist;
    if (SMALL_KINDS.has(a.kind) && SMALL_KINDS.has(b.kind)) kept *= 1 - REPEAT.smallKind * scale;
    else if (a.kind === b.kind) kept *= 1 - REPEAT.kind * scale;
    return kept;
  };
}

/** Scales a walk's interest down where it has too few stops, or stays too close to its start to be a walk. */
export function fullnessFor(plan: WalkPlan): (stopCount: number, streetMetres: number) => number {
  const mostStops = mostStopsOf(plan);
  const wanted = spacingOf(plan) * DETOUR_FACTOR * (mostStops - 1);
  return (stopCount, metres) => (1 + stopCount / mostStops) * (1 + (metres < wanted ? metres / wanted : 1));
}
