import { distance } from '../../model/geometry.js';
import type { Location } from '../../model/values.js';
import { fold } from '../../normalize/fold.js';
import { type NameMatch, townsNamed, townsStartingWith } from '../../places/names.js';
import { nameOf, pointOf, readTown, type Town } from '../../places/towns.js';
import { lruCache } from '../../util/lru.js';

// Ingest tags a work with the gazetteer's town for its municipality, and a query finds that tag by any of the town's names.

export const TOWN_MARK = '¶';

/** A municipality may reach far beyond its town, but a namesake is seldom this near. */
const REACH_METRES = 100_000;
const MOST_COMPLETED = 30;
/** What a source may put around a town's name, folded. */
const OFFICIAL_TITLE =
  /^(?:(?:city|town|municipality|borough) of|stadt|gemeinde|gemeente|ville de|comune di|municipio de|город) | (?:city|municipality|kommune?|stad|kaupunki)$|[市시]$/u;

const townsByMunicipality = lruCache<string, { town: Town; tag: string }[]>(5000);

/** Not the town's number, which changes with the gazetteer's edition while an index snapshot keeps its tags. */
function tagOf(town: number): string {
  const point = pointOf(town);
  const degrees = `${Math.round(point.latitude + 90)}x${Math.round(point.longitude + 180)}`;
  return TOWN_MARK + fold(nameOf(town)).replaceAll(' ', '') + degrees;
}

/** The mark alone for a municipality that the gazetteer lacks, and undefined where there is no municipality. */
export function townTagOf(location: Location | undefined): string | undefined {
  const { municipality, point, country } = location ?? {};
  if (!municipality) return undefined;
  const found = townsOf(municipality).find(({ town }) =>
    point ? distance(point, town.point) <= REACH_METRES : (country ?? town.country) === town.country,
  );
  return found?.tag ?? TOWN_MARK;
}

/** The likeliest first. */
function townsOf(municipality: string): { town: Town; tag: string }[] {
  let towns = townsByMunicipality.get(municipality);
  if (!towns) {
    const name = fold(municipality);
    const bare = name.normalize().replace(OFFICIAL_TITLE, '');
    // "Göteborgs kommun" has the town's name in the genitive.
    const names = bare === name.normalize() ? [name] : [name, fold(bare), fold(bare.replace(/s$/, ''))];
    towns = names
      .flatMap((one) => matchesOf(one).sort((a, b) => Number(b.isMainName) - Number(a.isMainName)))
      .map(({ town }) => ({ town: readTown(town), tag: tagOf(town) }));
    townsByMunicipality.set(municipality, towns);
  }
  return towns;
}

function matchesOf(foldedName: string): NameMatch[] {
  return foldedName === '' ? [] : townsNamed(foldedName);
}

export function townTagsNamed(name: string): string[] {
  return matchesOf(fold(name)).map(({ town }) => tagOf(town));
}

/** The largest towns with a name that starts so. The gazetteer numbers towns from the largest. */
export function townTagsStarting(start: string): string[] {
  const towns = new Set(townsStartingWith(fold(start)).map(({ town }) => town));
  return [...towns]
    .sort((a, b) => a - b)
    .slice(0, MOST_COMPLETED)
    .map(tagOf);
}
