import { type Column, isConstant } from './column.js';
import { means } from './read-header.js';
import {
  holdsDegrees,
  holdsGridNumbers,
  holdsPictures,
  holdsPrecisePositions,
  holdsProse,
  holdsWords,
  holdsYears,
  holdsDates,
} from './values.js';

type Look = [description: string, test: (column: Column) => boolean];

const POSITIONS: Look[] = [
  ['positions', holdsPrecisePositions],
  [
    'coordinates',
    (column) => holdsDegrees(column) || (means(column, 'north', 'east') && holdsGridNumbers(column)),
  ],
];

const OTHERS: Look[] = [
  ['pictures', holdsPictures],
  [
    'names of pictures, without an address',
    (column) => means(column, 'image') && !means(column, 'other', 'link') && !holdsWords(column),
  ],
  [
    'dates',
    (column) => holdsYears(column) || (means(column, 'date', 'made', 'placed') && holdsDates(column)),
  ],
  [
    'artists',
    (column) => means(column, 'artist', 'designer') && !means(column, 'other') && holdsWords(column),
  ],
  ['titles', (column) => means(column, 'title') && holdsWords(column)],
  ['descriptions', (column) => !means(column, 'other') && holdsProse(column) && holdsWords(column)],
  ['a status', (column) => means(column, 'status', 'removed')],
];

/** What a column seems to hold, if it could fill a field. */
export function looksLike(column: Column, hasPoints: boolean): string | undefined {
  const looks = hasPoints ? OTHERS : [...POSITIONS, ...OTHERS];
  return column.filled > 0 && !isConstant(column) ? looks.find(([, test]) => test(column))?.[0] : undefined;
}
