import type { Point } from '../../../model/values.js';
import { fitsGrid } from '../../../normalize/projections.js';
import { populationNear } from '../../../places/towns.js';
import { median } from '../../../util/lists.js';
import { isOnGrid, numberOf, type Place, swap } from './read-place.js';

/** Beyond these lie only ice and sea, which is where swapped American and Asian points land. */
const SOUTHERNMOST = -60;
const NORTHERNMOST = 80;
const TOWN_RADIUS_METRES = 30_000;
const CITY_POPULATION = 20_000;
/** Fewer points may well be a work or two in a desert. */
const FEWEST_TO_OVERRULE = 5;

const SUBJECTS = { columns: 'coordinate columns', pair: 'points', shape: 'geometries' };

/** Whether north and east are swapped. It is judged for the whole file, since one row can often be read either way. */
export function isSwapped(places: Place[], crs: string | undefined, notes: string[]): boolean {
  const kind = places[0]?.kind;
  if (!kind) return false;
  const fitting = places.filter((place) => fits(place, crs));
  const fittingSwapped = places.filter((place) => fits(swap(place), crs)).length;
  const fitsEither = fitting.length > 0 && fittingSwapped >= fitting.length;
  const byTowns = fitsEither ? orderByTowns(fitting.filter((place) => !isOnGrid(place))) : undefined;

  if (fittingSwapped > 2 * fitting.length || byTowns === 'swapped') {
    const reason = byTowns === 'swapped' ? 'only that order puts them in a town' : 'only that order fits';
    notes.push(
      kind === 'pair'
        ? `The points were read with the longitude or easting first, since ${reason}.`
        : `The ${SUBJECTS[kind]} are swapped throughout the file, and have been put in order, since ${reason}.`,
    );
    return true;
  }
  if (kind === 'pair' && fitsEither && byTowns === undefined) {
    notes.push(
      'The points fit either order and were read as "latitude, longitude". If that is wrong, split them into two columns.',
    );
  }
  return false;
}

function fits(place: Place, crs: string | undefined): boolean {
  const [x, y] = [numberOf(place.east), numberOf(place.north)];
  const system = place.crs ?? crs;
  if (isOnGrid(place, system)) return system !== undefined && fitsGrid(system, [x, y]);
  return (x !== 0 || y !== 0) && y > SOUTHERNMOST && y < NORTHERNMOST && Math.abs(x) <= 180;
}

/** A bare pair goes to the order with far more people. An order that the file states yields only if it has none. */
export function orderByTowns(places: Place[]): 'written' | 'swapped' | undefined {
  const [first] = places;
  if (!first) return undefined;
  const latitude = median(places.map(({ north }) => numberOf(north)));
  const longitude = median(places.map(({ east }) => numberOf(east)));
  const peopleAt = (point: Point): number =>
    Math.abs(point.latitude) <= 90 ? populationNear(point, TOWN_RADIUS_METRES) : 0;
  const [written, swapped] = [
    peopleAt({ latitude, longitude }),
    peopleAt({ latitude: longitude, longitude: latitude }),
  ];

  if (written > 10 * swapped) return 'written';
  const mayOverrule = first.kind === 'pair' || (written === 0 && places.length >= FEWEST_TO_OVERRULE);
  return mayOverrule && swapped >= CITY_POPULATION && swapped > 10 * written ? 'swapped' : undefined;
}
