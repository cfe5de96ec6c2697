import type { Column } from './column.js';
import { type Field, FIELDS, type Mapping, type NamedColumns } from './fields.js';
import { findArtists, isPartOfName } from './find-artists.js';
import { means, meansOnly, readHeader } from './read-header.js';
import { type Rule, RULES } from './rules.js';
import { headerKey, usualHeaders } from './usual-names.js';
import { holdsPositions, holdsWords } from './values.js';

/** ArcGIS adds these, with the account and the day that made each row, beside "Editor" or "EditDate". */
const EDITOR_TRACKING = /^(?:creator|creationdate|created(?:user|us|date|da))$/;
const EDITED = /^(?:editor|editdate|lastedited(?:user|date)?|lastedite)$/;

/** Tells a row of headers from a row of values. */
export function headerTest(named: NamedColumns): (header: string) => boolean {
  const given = new Set(
    Object.values(named).flatMap((names) => (names ? [names].flat().map(headerKey) : [])),
  );
  return (text) => {
    if (given.has(headerKey(text)) || FIELDS.some((field) => usualHeaders(field, [text]).length > 0))
      return true;
    const header = readHeader(text);
    return (
      header.unknown === 0 &&
      means(header, 'title', 'name', 'artist', 'date', 'latitude', 'longitude', 'address')
    );
  };
}

/** The columns that the settings name, then those with a usual name, and then those that words and values point to. */
export function mapColumns(columns: Column[], named: NamedColumns): Mapping {
  const chosen = new Map<Field, Column[]>();
  for (const field of FIELDS) {
    const names = named[field];
    if (names)
      chosen.set(
        field,
        [names].flat().map((name) => findNamed(field, name, columns)),
      );
  }
  // A position that the settings name must not lose to one that was guessed.
  const overruled: Field[] = [];
  if (named.point) overruled.push('latitude', 'longitude');
  if (named.latitude && named.longitude) overruled.push('point');
  const open = FIELDS.filter((field) => named[field] === undefined && !overruled.includes(field));

  const isTracked = columns.some(({ text }) => EDITED.test(headerKey(text)));
  const usable = columns.filter(({ text }) => !isTracked || !EDITOR_TRACKING.test(headerKey(text)));
  const free = (): Column[] => usable.filter((column) => ![...chosen.values()].flat().includes(column));

  for (const field of open) {
    const usual = findUsual(field, free(), columns);
    if (usual) chosen.set(field, [usual]);
  }
  for (const field of open) {
    const [usual] = chosen.get(field) ?? [];
    const filled = usual?.filled ? usual : undefined;
    const found =
      field === 'artist' ? findArtists(free(), filled) : findByRule(field, free(), columns, filled);
    if (found.length > 0) chosen.set(field, found);
  }
  return Object.fromEntries([...chosen].map(([field, found]) => [field, found.map(({ text }) => text)]));
}

function findUsual(field: Field, free: Column[], all: Column[]): Column | undefined {
  const withNameOf = (one: Field): Column[] =>
    usualHeaders(
      one,
      free.map(({ text }) => text),
    ).flatMap((header) => free.filter(({ text }) => text === header));
  const found = withNameOf(field).filter(
    (column) =>
      !RULES[field]?.refuses?.(column, all) && !(field === 'title' && namesSomethingElse(column, all)),
  );
  // "Location" is an address in some files and a point in others.
  if (field === 'point') found.push(...withNameOf('address').filter(holdsPositions));
  return found.find(({ filled }) => filled > 0) ?? found[0];
}

/** A bare "Name" may be the artist's or the place's, where another column plainly holds the titles. */
function namesSomethingElse(column: Column, all: Column[]): boolean {
  if (means(column, 'title', 'work')) return false;
  const isTitle = (other: Column): boolean =>
    means(other, 'title') &&
    meansOnly(other, 'title') &&
    other.unknown === 0 &&
    !other.language &&
    other.filled >= column.filled / 2 &&
    holdsWords(other);
  return (
    isPartOfName(column, all) ||
    all.some((other) => isTitle(other) && usualHeaders('title', [other.text]).length === 0)
  );
}

function findByRule(field: Field, free: Column[], all: Column[], usual: Column | undefined): Column[] {
  const { requires, ranks = [], alsoTakes }: Rule = RULES[field] ?? {};
  if (!requires || (usual && !alsoTakes)) return [];
  const possible = free.filter(
    (column) => requires(column, all) && !(field === 'title' && isPartOfName(column, all)),
  );
  const ranked = ranks.flatMap((test) => fullestFirst(possible.filter((column) => test(column, all))));
  // A better header does not make up for a column that is nearly empty.
  const most = Math.max(...ranked.map(({ filled }) => filled));
  const best = usual ?? ranked.find(({ filled }) => filled >= most / 5);
  return best ? [best, ...possible.filter((column) => column !== best && alsoTakes?.(column, best))] : [];
}

/** Columns that are about as full keep the file's order. */
function fullestFirst(columns: Column[]): Column[] {
  const most = Math.max(...columns.map(({ filled }) => filled));
  const isFull = ({ filled }: Column): number => Number(filled >= most * 0.8);
  return columns.sort((a, b) => isFull(b) - isFull(a));
}

function findNamed(field: Field, name: string, columns: Column[]): Column {
  const exact = columns.find(({ text }) => text === name);
  if (exact) return exact;
  const [column, ...others] = columns.filter(({ text }) => headerKey(text) === headerKey(name));
  if (column && others.length === 0) return column;
  const problem = column ? 'fits several headers' : 'is not a header';
  const headers = columns.map(({ text }) => text).join(', ');
  throw new Error(`columns.${field}: "${name}" ${problem}; the headers are ${headers}`);
}
