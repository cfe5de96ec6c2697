import { distance, pathLength } from '../model/geometry.js';
import type { Point } from '../model/values.js';
import { isDefined } from '../util/lists.js';
import { fullnessFor, interestOf, noveltyFor } from './interest.js';
import { metresFor, mostStopsOf, reachOf, type WalkPlan } from './plan.js';
import { endOf } from './route.js';
import type { Spot } from './spots.js';
import { metresAmong, NO_STREETS, type StreetLengths } from './street-lengths.js';

const MOST_GOALS = 8;
const MOST_DETOUR_COUNTED = 1.7;
const WALKS_IMPROVED = 3;
/** Divided by the number of stops, this is how many changes each of those walks tries. */
const EFFORT = 1800;
/** Keeps rounding from reversing the same legs for ever, and from taking a walk past its minutes. */
const TOLERANCE_METRES = 1e-6;

/** Indexes into the spots, in walking order. */
type Walk = number[];

/**
 * The most interesting walk that a search finds among the spots. This is the orienteering problem: a walk is built by
 * greedy insertion towards each of a few goals, and the best are improved by ruin and recreate.
 */
export function chooseStops(spots: readonly Spot[], plan: WalkPlan, streets = NO_STREETS): Spot[] {
  return new Search(spots, plan, streets).run().flatMap((index) => spots[index] ?? []);
}

class Search {
  /** The start and the end are numbered after the spots. */
  private readonly start: number;
  private readonly end: number;
  private readonly points: (Point | undefined)[];
  private readonly mostStops: number;
  private readonly interest: Float64Array;
  private readonly fullness: ReturnType<typeof fullnessFor>;
  /** Rows of two matrices, each made at its first use, since most spots are never on a walk. */
  private readonly metresFrom: (place: number) => Float64Array;
  private readonly noveltyAfter: (spot: number) => Float64Array;
  /** The spots that a walk with no other stop has time for. */
  private readonly inReach: number[];
  private seed = 1;

  constructor(
    spots: readonly Spot[],
    private readonly plan: WalkPlan,
    streets: StreetLengths,
  ) {
    [this.start, this.end] = [spots.length, spots.length + 1];
    this.points = [...spots.map(({ point }) => point), plan.start, endOf(plan)];
    this.mostStops = mostStopsOf(plan);
    this.interest = Float64Array.from(spots, interestOf);
    this.fullness = fullnessFor(plan);
    this.noveltyAfter = rowsOf(spots, noveltyFor(plan));
    this.metresFrom = rowsOf([...this.points.keys()], metresAmong(this.points, streets));
    this.inReach = [...spots.keys()].filter((spot) => this.spareMetres([spot]) >= 0);
  }

  run(): Walk {
    if (this.inReach.length === 0) return [];
    const byScore = (a: Walk, b: Walk): number => this.score(b) - this.score(a);
    const drafts = [[], ...this.goals().map((goal) => [goal])].map((first) => this.filled(first));
    const improved = drafts
      .sort(byScore)
      .slice(0, WALKS_IMPROVED)
      .map((walk) => this.improved(walk));
    return improved.sort(byScore)[0] ?? [];
  }

  /** A spot in each of the most promising areas, which a walk grown from the start might never reach. */
  private goals(): number[] {
    const radius = reachOf(this.plan) / 4;
    const areNear = (a: number, b: number): boolean => {
      const [from, to] = [this.points[a], this.points[b]];
      return from !== undefined && to !== undefined && distance(from, to) <= radius;
    };
    // Every few spots are enough to find the crowds.
    const step = Math.ceil(this.inReach.length / 150);
    const areas = this.inReach
      .filter((_spot, index) => index % step === 0)
      .map((goal) => {
        const around = this.inReach.filter((spot) => areNear(goal, spot)).slice(0, this.mostStops);
        return { goal, interest: around.reduce((sum, spot) => sum + at(this.interest, spot), 0) };
      });
    const goals: number[] = [];
    for (const { goal } of areas.sort((a, b) => b.interest - a.interest)) {
      if (goals.length < MOST_GOALS && !goals.some((other) => areNear(goal, other))) goals.push(goal);
    }
    return goals;
  }

  /** Takes out a few stops in a row, forces in a spot at random, fills the rest, and keeps the result if it is better. */
  private improved(first: Walk): Walk {
    let [best, bestScore] = [first, this.score(first)];
    const rounds = Math.min(EFFORT / Math.max(first.length, 8), 8 * this.inReach.length);
    for (let round = 0; round < rounds; round++) {
      let walk = best.toSpliced(Math.floor(this.random() * best.length), Math.floor(this.random() * 4));
      // The spots come in order of prominence, and the square favours the first.
      const forced = this.inReach[Math.floor(this.random() ** 2 * this.inReach.length)];
      if (forced !== undefined && !walk.includes(forced))
        walk = walk.toSpliced(this.cheapestLeg(walk, forced), 0, forced);
      walk = this.filled(this.trimmed(this.untangled(walk), forced));
      const score = this.score(walk);
      if (score > bestScore) [best, bestScore] = [walk, score];
    }
    return best;
  }

  /** Adds the spot that gives most for its share of the stops and metres that are left, until none fits. */
  private filled(first: Walk): Walk {
    let walk = first;
    const gains = Float64Array.from(this.interest);
    const discount = (stop: number): void => {
      const novelty = this.noveltyAfter(stop);
      for (let spot = 0; spot < gains.length; spot++) gains[spot] = at(gains, spot) * at(novelty, spot);
      gains[stop] = -1;
    };
    walk.forEach(discount);
    while (walk.length < this.mostStops) {
      const spare = metresFor(walk.length + 1, this.plan) - TOLERANCE_METRES - this.metres(walk);
      const detours = this.detours(walk);
      let [best, bestRate] = [-1, -1];
      for (const spot of this.inReach) {
        const detour = at(detours, spot);
        if (detour > spare || at(gains, spot) < 0) continue;
        const rate =
          at(gains, spot) /
          (Math.max(detour, 0) / (Math.abs(spare) + 1) + 1 / (this.mostStops - walk.length));
        if (rate > bestRate) [best, bestRate] = [spot, rate];
      }
      if (best < 0) break;
      walk = this.untangled(walk.toSpliced(this.cheapestLeg(walk, best), 0, best));
      discount(best);
    }
    return walk;
  }

  /** Takes out the stops that give least for their time, until the walk fits. */
  private trimmed(first: Walk, kept: number | undefined): Walk {
    let walk = first;
    const metresPerStop = metresFor(0, this.plan) - metresFor(1, this.plan);
    while (walk.length > 0 && (walk.length > this.mostStops || this.spareMetres(walk) < 0)) {
      const rates = walk.map((stop, index) => {
        const detour = this.detour(walk[index - 1] ?? this.start, stop, walk[index + 1] ?? this.end);
        return stop === kept ? Infinity : at(this.interest, stop) / (Math.max(detour, 0) + metresPerStop + 1);
      });
      walk = this.untangled(walk.toSpliced(rates.indexOf(Math.min(...rates)), 1));
    }
    return walk;
  }

  /** 2-opt. Two straight legs that cross can always be shortened by a reversal, so none are left. */
  private untangled(given: Walk): Walk {
    const walk = [...given];
    for (let isShorter = true; isShorter;) {
      isShorter = false;
      for (let first = 0; first < walk.length; first++) {
        const before = this.metresFrom(walk[first - 1] ?? this.start);
        for (let last = first + 1; last < walk.length; last++) {
          const [head, tail] = [at(walk, first), at(walk, last)];
          const after = this.metresFrom(walk[last + 1] ?? this.end);
          const saved = at(before, head) + at(after, tail) - at(before, tail) - at(after, head);
          if (saved <= TOLERANCE_METRES) continue;
          walk.splice(first, last - first + 1, ...walk.slice(first, last + 1).reverse());
          isShorter = true;
        }
      }
    }
    return walk;
  }

  /** Each stop counts for less by its likeness to those that are more interesting. */
  private score(walk: Walk): number {
    const ranked = walk.toSorted((a, b) => at(this.interest, b) - at(this.interest, a) || a - b);
    const interest = ranked.reduce((sum, stop, rank) => {
      const novelty = this.noveltyAfter(stop);
      return (
        sum +
        ranked.slice(0, rank).reduce((kept, other) => kept * at(novelty, other), at(this.interest, stop))
      );
    }, 0);
    const line = [this.start, ...walk, this.end].map((place) => this.points[place]).filter(isDefined);
    // Streets count only up to a usual detour, so that a long way round is no merit.
    const metres = Math.min(this.metres(walk), pathLength(line) * MOST_DETOUR_COUNTED);
    return interest * this.fullness(walk.length, metres);
  }

  /** For each spot, the metres that it would add on its cheapest leg. */
  private detours(walk: Walk): Float64Array {
    const detours = new Float64Array(this.interest.length).fill(Infinity);
    for (let leg = 0; leg <= walk.length; leg++) {
      const next = walk[leg] ?? this.end;
      const [from, to] = [this.metresFrom(walk[leg - 1] ?? this.start), this.metresFrom(next)];
      const direct = at(from, next);
      for (let spot = 0; spot < detours.length; spot++) {
        const detour = (from[spot] ?? 0) + (to[spot] ?? 0) - direct;
        if (detour < (detours[spot] ?? 0)) detours[spot] = detour;
      }
    }
    return detours;
  }

  private cheapestLeg(walk: Walk, spot: number): number {
    const detours = [...walk, this.end].map((next, leg) =>
      this.detour(walk[leg - 1] ?? this.start, spot, next),
    );
    return detours.indexOf(Math.min(...detours));
  }

  private detour(from: number, via: number, to: number): number {
    return at(this.metresFrom(from), via) + at(this.metresFrom(to), via) - at(this.metresFrom(from), to);
  }

  private metres(walk: Walk): number {
    const between = walk.reduce(
      (sum, stop, leg) => sum + at(this.metresFrom(walk[leg - 1] ?? this.start), stop),
      0,
    );
    return between + at(this.metresFrom(this.end), walk.at(-1) ?? this.start);
  }

  private spareMetres(walk: Walk): number {
    return metresFor(walk.length, this.plan) - TOLERANCE_METRES - this.metres(walk);
  }

  /** From 0 to 1. The sequence is fixed (Park and Miller's), so that the same spots give the same walk. */
  private random(): number {
    this.seed = (this.seed * 48_271) % 0x7fff_ffff;
    return this.seed / 0x7fff_ffff;
  }
}

function at(numbers: ArrayLike<number>, index: number): number {
  return numbers[index] ?? NaN;
}

function rowsOf<T>(items: readonly T[], cell: (a: T, b: T) => number): (index: number) => Float64Array {
  const rows = items.map((item) => ({ item, cells: new Float64Array() }));
  return (index) => {
    const row = rows[index];
    if (!row) throw new RangeError(`there is no row ${index}`);
    if (row.cells.length === 0) row.cells = new Float64Array(items.map((other) => cell(row.item, other)));
    return row.cells;
  };
}
