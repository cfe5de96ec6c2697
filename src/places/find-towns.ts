import { distance } from '../model/geometry.js';
import type { Point } from '../model/values.js';
import { fold } from '../normalize/fold.js';
import { countries } from './countries.js';
import { type NameMatch, townsNamed, townsStartingWith } from './names.js';
import { pointOf, populationOf, readTown, regionOf, regions, type Town } from './towns.js';

/** GeoNames mixes former names with foreign ones. Dayton was once Venice, and must not come before the smaller Venice. */
const MAIN_NAME_WEIGHT = 10;
/** A shorter qualifier is a code, and not the start of a name. */
const MIN_QUALIFIER_PREFIX = 3;

/** Towns by a name or the start of one. Whole names come first, and then the largest; with `near`, the nearest. */
export function searchTowns(text: string, first: number, near?: Point): Town[] {
  const named = findNamed(text, true);
  const started = lookUp(text, true, townsStartingWith);
  const ranked = near ? nearest(started, near, first) : new Set([...named, ...started.slice(0, first)]);
  return [...ranked].slice(0, first).map(readTown);
}

/** The numbers of the towns with exactly this name, the likeliest first. */
export function findNamed(text: string, allowsPrefix = false): number[] {
  const weightOf = ({ town, isMainName }: NameMatch): number =>
    populationOf(town) * (isMainName ? MAIN_NAME_WEIGHT : 1);
  return lookUp(text, allowsPrefix, (key) =>
    townsNamed(key)
      .sort((a, b) => weightOf(b) - weightOf(a))
      .map(({ town }) => town),
  );
}

/** What follows a comma is a region or a country, or else part of the name, as in "Washington, D.C.". */
function lookUp(text: string, allowsPrefix: boolean, find: (key: string) => number[]): number[] {
  const [name, ...qualifiers] = splitQualifiers(text);
  if (!name) return [];
  let towns = find(name);
  for (const qualifier of new Set(qualifiers))
    if (towns.length > 0) towns = towns.filter(isWithin(qualifier, allowsPrefix));
  return towns.length > 0 || qualifiers.length === 0 ? towns : find(fold(text));
}

export function splitQualifiers(text: string): string[] {
  return text
    .split(/[,，、]/)
    .map(fold)
    .filter(Boolean);
}

function isWithin(qualifier: string, allowsPrefix: boolean): (town: number) => boolean {
  const isPrefix = allowsPrefix && qualifier.length >= MIN_QUALIFIER_PREFIX;
  const fits = (name: string): boolean => (isPrefix ? name.startsWith(qualifier) : name === qualifier);
  // "U.S." folds to "u s".
  const code = qualifier.replaceAll(' ', '');
  const countryCodes = countries()
    .filter(
      ({ codes, names, foreignNames }) =>
        codes.includes(code) || names.some(fits) || foreignNames.includes(qualifier),
    )
    .map((country) => country.code);
  const within = new Set(
    regions().filter(
      (region) => countryCodes.includes(region.country) || region.code === code || fits(region.foldedName),
    ),
  );
  return (town) => within.has(regionOf(town));
}

function nearest(towns: readonly number[], near: Point, first: number): number[] {
  const best: { town: number; metres: number }[] = [];
  for (const town of towns) {
    const metres = distance(near, pointOf(town));
    if (metres >= (best[first - 1]?.metres ?? Infinity)) continue;
    best.splice(best.findLastIndex((other) => other.metres <= metres) + 1, 0, { town, metres });
    best.length = Math.min(best.length, first);
  }
  return best.map(({ town }) => town);
}
