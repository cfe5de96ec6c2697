// What a column's values look like, by which they confirm or overrule its header.
import { isTimestamp, yearIn } from '../cells/dates.js';
import { cellWords } from '../cells/text.js';
import { firstUrl, isPage, isPicture, startsWithUrl } from '../cells/urls.js';
import { numberOf, readPlace } from '../points/read-place.js';
import { type Column, isConstant, mostly, share } from './column.js';

const FLAG = /^(?:y|n|yes|no|true|false|ja|nej|nein|nee|oui|non|feature|point)$/i;
const FILE_NAME = /\.(?:jpe?g|png|gif|tiff?|pdf)$/i;
/** Digits and no space, as in "A-812" or a UUID. */
const CODE = /^(?=.*\d)\S+$/;
const THREE_DECIMALS = /\d[.,]\d{3}/;

const urlIn = (value: string): string | undefined => firstUrl(cellWords(value) ?? '');

export const holdsUrls = (column: Column): boolean =>
  mostly(column, (value) => startsWithUrl(cellWords(value) ?? ''));

export const holdsPictures = (column: Column): boolean =>
  mostly(column, (value) => isPicture(urlIn(value) ?? ''));

export const hasSomeUrl = ({ sample }: Column): boolean => sample.some((value) => urlIn(value) !== undefined);

export const hasSomePicture = ({ sample }: Column): boolean =>
  sample.some((value) => isPicture(urlIn(value) ?? ''));

export const holdsPages = (column: Column): boolean => mostly(column, (value) => isPage(urlIn(value) ?? ''));

export const holdsCodes = (column: Column): boolean =>
  share(column, (value) => !/\p{L}/u.test(value)) > 0.8 ||
  (column.sample.length >= 10 && share(column, (value) => CODE.test(value)) > 0.8);

export function holdsWords(column: Column): boolean {
  const isWords = (value: string): boolean =>
    /\p{L}/u.test(value) &&
    !CODE.test(value) &&
    !FLAG.test(value) &&
    !FILE_NAME.test(value) &&
    !value.startsWith('{');
  return mostly(column, (value) => isWords(cellWords(value) ?? '')) && !holdsUrls(column);
}

export const holdsProse = (column: Column): boolean => mostly(column, (value) => value.length > 120);

/** One day in every row, or times to the second, say when the data was saved. */
export function holdsRowTimestamps(column: Column): boolean {
  return (
    mostly(column, isTimestamp) ||
    (isConstant(column) && /^\d+\D\d+\D\d+|^\d{9}/.test(column.sample[0] ?? ''))
  );
}

export function holdsDates(column: Column): boolean {
  const isDate = (value: string): boolean =>
    yearIn(value) !== undefined || /^\d\d?[./-]\d\d?[./-]\d\d$/.test(value);
  return mostly(column, isDate) && !holdsUrls(column) && !holdsRowTimestamps(column);
}

/** Whether the values are years, whatever the header says. Serial numbers never repeat, and postal codes span little. */
export function holdsYears(column: Column): boolean {
  const years = column.sample.filter((value) => /^(?:1[6-9]|20)\d\d$/.test(value)).map(Number);
  const [first, last, distinct] = [Math.min(...years), Math.max(...years), new Set(years).size];
  return (
    years.length >= column.sample.length * 0.9 &&
    distinct >= 5 &&
    distinct < years.length &&
    last - first >= 10 &&
    last >= 1950 &&
    last <= new Date().getFullYear() + 2
  );
}

/** Measurements have fewer decimals than degrees do. */
export const holdsDegrees = (column: Column): boolean =>
  mostly(
    column,
    (value) =>
      (THREE_DECIMALS.test(value) && Math.abs(numberOf(value)) <= 180) ||
      /^[NSEW]? ?-?\d+ ?° ?\d/.test(value),
  );

export const holdsGridNumbers = (column: Column): boolean =>
  mostly(column, (value) => Math.abs(numberOf(value)) > 1000);

export function holdsPositions(column: Column): boolean {
  return mostly(column, (value) => {
    const place = readPlace(value);
    const isCoordinate = (text: string): boolean => /^[NSEW]? ?-?\d+(?:[.,]\d+ ?°? ?[NSEW]?$| ?°)/.test(text);
    return (
      place !== undefined &&
      (place.kind === 'shape' || (isCoordinate(place.north) && isCoordinate(place.east)))
    );
  });
}

export const holdsPrecisePositions = (column: Column): boolean =>
  holdsPositions(column) && mostly(column, (value) => THREE_DECIMALS.test(value) || /[°(]/.test(value));
