import { fitsGrid } from '../../../normalize/projections.js';
import { isOnGrid, numberOf, type Place, swap } from './read-place.js';

/** Beyond these lie only ice and sea, which is where swapped American and Asian points land. */
const SOUTHERNMOST = -60;
const NORTHERNMOST = 80;

const SUBJECTS = { columns: 'coordinate columns', pair: 'points', shape: 'geometries' };

/** Judged for the whole file, since one row can often be read either way. */
export function isSwapped(places: Place[], crs: string | undefined, notes: string[]): boolean {
  const kind = places[0]?.kind;
  if (!kind) return false;
  const fitting = places.filter((place) => fits(place, crs)).length;
  const fittingSwapped = places.filter((place) => fits(swap(place), crs)).length;
  if (fittingSwapped > 2 * fitting) {
    notes.push(
      kind === 'pair'
        ? 'The points were read with the longitude or easting first, since only that order fits.'
        : `The ${SUBJECTS[kind]} are swapped throughout the file, and have been put in order.`,
    );
    return true;
  }
  if (kind === 'pair' && fitting > 0 && fittingSwapped >= fitting) {
    notes.push(
      'The points fit either order and were read as "latitude, longitude". If that is wrong, split them into two columns.',
    );
  }
  return false;
}

function fits(place: Place, crs: string | undefined): boolean {
  const [x, y] = [numberOf(place.east), numberOf(place.north)];
  const system = place.crs ?? crs;
  if (isOnGrid(place)) return system !== undefined && fitsGrid(system, [x, y]);
  return (x !== 0 || y !== 0) && y > SOUTHERNMOST && y < NORTHERNMOST && Math.abs(x) <= 180;
}
