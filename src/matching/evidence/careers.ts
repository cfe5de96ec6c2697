import { distance } from '../../model/geometry.js';
import type { ArtistRecord, ArtworkRecord, PersonRecord } from '../../model/records.js';
import type { Location } from '../../model/values.js';
import { isDefined } from '../../util/lists.js';
import { anyPair, differ } from './words.js';
import { gapBetween, yearsOf } from './years.js';

const FAR_METRES = 1_000_000;
const FIRST_WORKING_AGE = 20;

/** When and where one source shows someone to have worked, or to be portrayed. */
export interface Career {
  years: number[];
  places: Location[];
}

export function careerOf(human: ArtistRecord | PersonRecord, works: readonly ArtworkRecord[]): Career {
  const places = works
    .map(({ location }) => location)
    .filter(isDefined)
    .filter(({ point, country }) => point ?? country);
  // A person may be portrayed in any later century.
  if (human.kind === 'person') return { years: [], places };
  const life = [
    human.birthYear === undefined ? undefined : human.birthYear + FIRST_WORKING_AGE,
    human.deathYear,
  ];
  return { years: [...life.filter(isDefined), ...works.flatMap(({ date }) => yearsOf(date))], places };
}

/** What is not known counts as no distance. So does any distance from someone whose own works lie far apart. */
export function compareCareers(first: Career, second: Career): { yearsApart: number; areFarApart: boolean } {
  const isLocal = ({ places: [home, ...others] }: Career): boolean =>
    home !== undefined && !others.some((place) => areFar(home, place));
  return {
    yearsApart: gapBetween(first.years, second.years) ?? 0,
    areFarApart:
      isLocal(first) && isLocal(second) && !anyPair(first.places, second.places, (a, b) => !areFar(a, b)),
  };
}

function areFar(first: Location, second: Location): boolean {
  if (first.point && second.point) return Math.round(distance(first.point, second.point)) > FAR_METRES;
  return differ(first.country, second.country);
}
