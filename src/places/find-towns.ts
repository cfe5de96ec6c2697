import { distance } from '../model/geometry.js';
import type { Point } from '../model/values.js';
import { fold } from '../normalize/fold.js';
import { countries } from './countries.js';
import { type NameMatch, townsNamed, townsStartingWith } from './names.js';
import { pointOf, populationOf, readTown, regionOf, regions, type Town } from './towns.js';

/** GeoNames mixes former names with foreign ones. Dayton was once Venice, and must not come before the smaller Venice. */
const MAIN_NAME_WEIGHT = 10;
/** Enough for "Lund" to give Lund before London, which is Lundúnir in Icelandic, and for "Par" to give Paris before Par. */
const WHOLE_NAME_WEIGHT = 30;
/** A shorter qualifier is a code, and not the start of a name. */
const MIN_QUALIFIER_PREFIX = 3;

/** Towns by a name or the start of one: the likeliest first or, with `near`, the nearest. */
export function searchTowns(text: string, first: number, near?: Point): Town[] {
  const scoreOf = near ? ({ town }: NameMatch): number => -distance(near, pointOf(town)) : weightOf;
  return best(lookUp(text, { isPrefix: true }), scoreOf, first).map(readTown);
}

/** The numbers of the towns with exactly this name, the likeliest first. */
export function findNamed(text: string): number[] {
  return best(lookUp(text, { isPrefix: false }), weightOf, Infinity);
}

function weightOf({ town, isMainName, isWholeName }: NameMatch): number {
  return populationOf(town) * (isMainName ? MAIN_NAME_WEIGHT : 1) * (isWholeName ? WHOLE_NAME_WEIGHT : 1);
}

/** What follows a comma is a region or a country, or else part of the name, as in "Washington, D.C.". */
function lookUp(text: string, { isPrefix }: { isPrefix: boolean }): NameMatch[] {
  const find = isPrefix ? townsStartingWith : townsNamed;
  const [name, ...qualifiers] = splitQualifiers(text);
  if (!name) return [];
  let matches = find(name);
  for (const qualifier of new Set(qualifiers))
    if (matches.length > 0) matches = matches.filter(isWithin(qualifier, isPrefix));
  return matches.length > 0 || qualifiers.length === 0 ? matches : find(fold(text));
}

export function splitQualifiers(text: string): string[] {
  return text
    .split(/[,，、]/)
    .map(fold)
    .filter(Boolean);
}

function isWithin(qualifier: string, allowsPrefix: boolean): (match: NameMatch) => boolean {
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
  return ({ town }) => within.has(regionOf(town));
}

/** The towns with the highest scores, each once. One letter has tens of thousands of matches, too many to sort. */
function best(matches: readonly NameMatch[], scoreOf: (match: NameMatch) => number, most: number): number[] {
  const towns: number[] = [];
  const scores: number[] = [];
  for (const match of matches) {
    const score = scoreOf(match);
    if (towns.length === most && score <= (scores[most - 1] ?? 0)) continue;
    const earlier = towns.indexOf(match.town);
    if (earlier >= 0 && score <= (scores[earlier] ?? 0)) continue;
    const dropped = earlier >= 0 ? earlier : most - 1;
    towns.splice(dropped, 1);
    scores.splice(dropped, 1);
    let place = scores.length;
    while (place > 0 && (scores[place - 1] ?? 0) < score) place--;
    towns.splice(place, 0, match.town);
    scores.splice(place, 0, score);
  }
  return towns;
}
