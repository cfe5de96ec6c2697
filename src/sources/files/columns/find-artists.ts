import { isKnownGivenName } from '../../../normalize/artist-names/given-names.js';
import type { NameColumns } from '../cells/credits.js';
import { append } from '../../../util/lists.js';
import { type Column, mostly, share } from './column.js';
import { means, meansOnly, restOf } from './read-header.js';
import { holdsProse, holdsWords } from './values.js';
import type { Meaning } from './vocabulary.js';

const NAME_PARTS: Meaning[] = ['givenName', 'middleName', 'surname'];
const BESIDE_ARTIST: Meaning[] = [...NAME_PARTS, 'name', 'ordinal', 'by', 'made', 'artist', 'designer'];

/** The same for "Artist first name" and "Artist surname". */
const personOf = (column: Column): string => restOf(column, 'name', ...NAME_PARTS);
/** The same for "Artist 1" and "Secondary artist". */
const seriesOf = (column: Column): string =>
  restOf(column, 'name', 'ordinal', ...NAME_PARTS)
    .replace(/ ?\d+/g, '')
    .trim();
const isPart = (column: Column): boolean => means(column, ...NAME_PARTS);
const holdsNames = (column: Column): boolean => holdsWords(column) && !holdsProse(column);

/** "Nom" beside "Prénom" is a surname, and not a work's name. */
export function isPartOfName(column: Column, columns: Column[]): boolean {
  return isPart(column) || (means(column, 'name') && partsBeside(column, columns).length === 1);
}

function partsBeside(column: Column, columns: Column[]): Column[] {
  return columns.filter(
    (other) => means(other, 'givenName', 'surname') && personOf(other) === personOf(column),
  );
}

/** The columns of the best credit, and of the further artists that are numbered after it. */
export function findArtists(columns: Column[], usual: Column | undefined): Column[] {
  const possible = columns.filter((column) => meansOnly(column, ...BESIDE_ARTIST) && holdsNames(column));
  const hasPartner = (column: Column): boolean =>
    possible.some(
      (other) => other !== column && personOf(other) === personOf(column) && isPartOfName(other, possible),
    );
  const plain = possible.filter(({ unknown }) => unknown === 0).sort((a, b) => b.filled - a.filled);
  const best =
    usual ??
    plain.find((column) => means(column, 'artist')) ??
    plain.find((column) => means(column, 'by') && means(column, 'work')) ??
    plain.find((column) => isPart(column) && !means(column, 'designer') && hasPartner(column)) ??
    possible.find(
      (column) => means(column, 'artist') && (isPart(column) || means(column, 'name') || holdsPeople(column)),
    ) ??
    plain.find((column) => means(column, 'designer')) ??
    plain.find(
      (column) => meansOnly(column, 'name', 'by', 'made') && !means(column, 'work') && holdsPeople(column),
    );
  if (!best) return [];

  const inParts = isPartOfName(best, possible);
  const others = possible.filter(
    (column) =>
      column !== best &&
      seriesOf(column) === seriesOf(best) &&
      (personOf(column) !== personOf(best) || (inParts && isPartOfName(column, possible))),
  );
  return usual ? [usual, ...others] : columns.filter((column) => column === best || others.includes(column));
}

function holdsPeople(column: Column): boolean {
  const isPerson = (value: string): boolean =>
    /^\S+(?: \S+){1,3}$/.test(value) && isKnownGivenName(value.split(', ').at(-1)?.split(' ')[0] ?? '');
  return share(column, isPerson) >= 0.3;
}

/** Sorts the columns of `artist` into credits. Headers tell the parts of a name; failing that, one-word values do. */
export function groupNames(columns: Column[]): NameColumns[] {
  if (!columns.some(isPart)) {
    const areParts = columns.every((column) => mostly(column, (value) => !/\p{Lu}\S* \p{Lu}/u.test(value)));
    const areNumbered =
      new Set(columns.map(seriesOf)).size === 1 && columns.every((column) => means(column, 'artist'));
    const headers = columns.map(({ text }) => text);
    return areParts && !areNumbered ? [headers] : headers.map((header) => [header]);
  }
  const people = new Map<string, Column[]>();
  for (const column of columns) {
    append(people, isPartOfName(column, columns) ? personOf(column) : `whole ${column.text}`, column);
  }
  return [...people.values()].map((parts) => {
    const hasSurname = parts.some((column) => means(column, 'surname'));
    const place = (column: Column): number =>
      isPart(column) ? NAME_PARTS.findIndex((part) => means(column, part)) : hasSurname ? 0 : 2;
    return parts.sort((a, b) => place(a) - place(b)).map(({ text }) => text);
  });
}
