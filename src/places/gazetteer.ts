import { distance } from '../model/geometry.js';
import type { BoundingBox } from '../model/values.js';
import { withinEdits } from '../normalize/edit-distance.js';
import { fold } from '../normalize/fold.js';
import { countries, type Country, countryBy } from './countries.js';
import { findNamed, splitQualifiers } from './find-towns.js';
import { namesWhere, townsNamed } from './names.js';
import { populationOf, readTown, regionOf, type Town } from './towns.js';

export const GAZETTEER_ATTRIBUTION = 'GeoNames (geonames.org), CC BY 4.0';

interface TownArea extends Town {
  type: 'town';
  /** How many other towns the name also fits. */
  namesakes: number;
}

interface CountryArea {
  type: 'country';
  name: string;
  country: string;
  /** It crosses the antimeridian, with `west` above `east`, where the country does. */
  bounds: BoundingBox;
}

/** From corner to corner. Singapore and Hong Kong are within it, and Luxembourg is not. */
const CITY_STATE_METRES = 95_000;
const MAX_SUGGESTIONS = 5;

/**
 * The town or country with exactly this name. "Springfield, Illinois" and "Paris, US" narrow a town's name. A country
 * comes before a town, so Mexico is not Mexico City; but a city state is a town, which every source can load.
 */
export function findArea(name: string): TownArea | CountryArea | undefined {
  const key = fold(name);
  const named = findNamed(name);
  // "City" tells a town from its country or state, and GeoNames lacks many such names, such as Luxembourg City.
  const towns = named.length > 0 ? named : findNamed(name.replace(/\scity\s*(?=,|$)/i, ''));
  const [town] = towns;
  // "USA" and "usa" are codes, but Usa is a town in Japan.
  const isCode = /^(?:[A-Z]+|[a-z]+)$/.test(name.replace(/[.\s]/g, '')) || town === undefined;
  const country =
    countryBy('names', key) ??
    (isCode ? countryBy('codes', key.replaceAll(' ', '')) : undefined) ??
    // Granada is a town before it is the Spanish for Grenada.
    (town === undefined ? countryBy('foreignNames', key) : undefined);
  if (country) return areaOfCountry(country, towns);
  return town === undefined ? undefined : { type: 'town', ...readTown(town), namesakes: towns.length - 1 };
}

function areaOfCountry({ code, name, bounds }: Country, towns: readonly number[]): TownArea | CountryArea {
  const { south, west, north, east } = bounds;
  const metres = distance({ latitude: south, longitude: west }, { latitude: north, longitude: east });
  const town = towns.find((number) => regionOf(number).country === code);
  if (town === undefined || metres > CITY_STATE_METRES)
    return { type: 'country', name, country: code, bounds };
  return { type: 'town', ...readTown(town), bounds, namesakes: towns.length - 1 };
}

/** Names that `findArea` knows and that are close to one it does not, the likeliest first. Too slow for a request. */
export function suggestAreas(name: string): string[] {
  const [key] = splitQualifiers(name);
  if (!key) return [];
  const maxEdits = key.length < 3 ? 0 : key.length < 6 ? 1 : 2;
  const editsTo = (other: string): number => [0, 1].find((edits) => withinEdits(key, other, edits)) ?? 2;
  const isClose = (other: string): boolean => withinEdits(key, other, maxEdits);
  // One more edit is as unlikely as a town with a thirtieth of the people.
  const scoreOf = (population: number, other: string): number => population / 30 ** editsTo(other);

  const closeCountries = countries().flatMap((country) =>
    country.names.filter(isClose).map((other) => ({ label: () => country.name, score: scoreOf(2e7, other) })),
  );
  const closeTowns = namesWhere(isClose).flatMap((other) =>
    townsNamed(other).map(({ town, isMainName }) => ({
      label: () => labelOf(town),
      score: scoreOf(populationOf(town) / (isMainName ? 1 : 3), other),
    })),
  );
  const labels = new Set<string>();
  for (const { label } of [...closeCountries, ...closeTowns].sort((a, b) => b.score - a.score))
    if (labels.size < MAX_SUGGESTIONS) labels.add(label());
  return [...labels];
}

/** The shortest text, with a country, that finds this town. */
function labelOf(town: number): string {
  const { name, region, country } = readTown(town);
  const short = `${name}, ${country}`;
  return findNamed(short)[0] === town || !region ? short : `${name}, ${region}, ${country}`;
}
