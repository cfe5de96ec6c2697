// How each field is found by the words of a header and the values below it.
import { readStatus } from '../cells/status.js';
import { type Column, isConstant, share, varies } from './column.js';
import type { Field } from './fields.js';
import { means, meansOnly, restOf } from './read-header.js';
import {
  hasSomePicture,
  hasSomeUrl,
  holdsCodes,
  holdsDates,
  holdsPages,
  holdsPictures,
  holdsPositions,
  holdsProse,
  holdsRowTimestamps,
  holdsUrls,
  holdsWords,
  holdsYears,
} from './values.js';
import type { Meaning } from './vocabulary.js';

type Test = (column: Column, all: Column[]) => boolean;

export interface Rule {
  /** Whether the values overrule a usual name. */
  refuses?: Test;
  /** What a column without a usual name must pass to be considered. */
  requires?: Test;
  /** The first test that a column passes is its rank. */
  ranks?: Test[];
  /** Which further columns the field takes, once it has `best`. */
  alsoTakes?: (column: Column, best: Column) => boolean;
}

/** The header has the first meaning, and no other than these. */
const says =
  (meaning: Meaning, ...others: Meaning[]): Test =>
  (column) =>
    means(column, meaning) && meansOnly(column, meaning, 'ordinal', ...others);
/** As `says`, with no unknown word. */
const saysJust =
  (meaning: Meaning, ...others: Meaning[]): Test =>
  (column, all) =>
    column.unknown === 0 && says(meaning, ...others)(column, all);

const isTranslation = (column: Column, best: Column): boolean =>
  column.language !== undefined && restOf(column) === restOf(best);
const withoutNumber = (column: Column): string => restOf(column, 'ordinal').replace(/ ?\d+/g, '');

/** "Created" above recent days is more often about the row than about the work. */
const mayBeRowsDate = (column: Column): boolean =>
  !means(column, 'work') &&
  /^creat|created/.test(restOf(column)) &&
  share(column, (value) => /^20\d\d-\d\d-|\d[./]20\d\d/.test(value)) > 0.9;

const ABOUT_PICTURES: Meaning[] = ['image', 'thumbnail', 'link', 'ordinal', 'material', 'name', 'address'];
function isPictures(column: Column, all: Column[]): boolean {
  if (!meansOnly(column, ...ABOUT_PICTURES) || isConstant(column)) return false;
  if (holdsPictures(column)) return true;
  return means(column, 'image', 'thumbnail') && hasSomeUrl(column) && !isBesidePictures(column, all);
}

/** An address with no file type is taken for a picture, unless it is a known page or another column has files. */
function isBesidePictures(column: Column, all: Column[]): boolean {
  const isFullSize = (other: Column): boolean =>
    holdsPictures(other) &&
    meansOnly(other, ...ABOUT_PICTURES) &&
    !means(other, 'thumbnail') &&
    !isConstant(other);
  return !hasSomePicture(column) && (holdsPages(column) || all.some(isFullSize));
}

const isRemoval: Test = (column) =>
  means(column, 'removed') && meansOnly(column, 'removed', 'date', 'status') && isUnderstood(column);
const isUnderstood = (column: Column): boolean =>
  share(column, (value) => readStatus(column, value, Date.now()) !== undefined) >= 0.3;

export const RULES: Partial<Record<Field, Rule>> = {
  title: {
    refuses: holdsUrls,
    requires: (column) => holdsWords(column) && !holdsProse(column) && !isConstant(column),
    ranks: [
      saysJust('title', 'name'),
      (column, all) => means(column, 'work') && saysJust('name')(column, all),
      saysJust('name'),
      says('title', 'name'),
      (column, all) => saysJust('work')(column, all) && varies(column, 0.4),
      (column, all) => says('name')(column, all) && varies(column, means(column, 'work') ? 0.4 : 0.7),
      // A file's only text names its works, unless the header plainly says that it is something else.
      (column, all) => column.unknown > 0 && varies(column, 0.7) && all.filter(holdsWords).length === 1,
    ],
    alsoTakes: isTranslation,
  },
  artist: { refuses: (column) => holdsCodes(column) || holdsUrls(column) },
  date: {
    refuses: (column) =>
      holdsRowTimestamps(column) ||
      (means(column, 'placed') && !holdsDates(column) && !means(column, 'date')),
    requires: holdsDates,
    ranks: [
      (column, all) => saysJust('made', 'date')(column, all) && !mayBeRowsDate(column),
      saysJust('date'),
      saysJust('placed', 'date'),
      (column) =>
        means(column, 'date', 'made', 'placed') &&
        meansOnly(column, 'date', 'made', 'placed') &&
        holdsYears(column),
      (column) => column.meanings.size === 0 && column.words.length === 1 && holdsYears(column),
    ],
    alsoTakes: (column) => saysJust('placed', 'date')(column, []),
  },
  address: {
    refuses: (column) => holdsUrls(column) || (holdsPositions(column) && !holdsWords(column)),
    requires: (column) => holdsWords(column) && !holdsProse(column) && !isConstant(column),
    ranks: [
      says('address', 'street', 'place', 'name'),
      says('street', 'place', 'name'),
      says('place', 'name', 'description', 'position'),
    ],
  },
  form: {
    refuses: (column) => column.filled > 0 && !holdsWords(column),
    requires: (column) => holdsWords(column) && !holdsProse(column),
    ranks: [saysJust('form', 'name'), (column, all) => saysJust('work')(column, all) && !varies(column, 0.4)],
  },
  material: {
    refuses: holdsUrls,
    requires: holdsWords,
    ranks: [
      saysJust('material', 'form', 'name', 'description'),
      (column, all) => says('material')(column, all) && !/social|multi/i.test(column.text),
    ],
    alsoTakes: (column, best) => /\d/.test(column.text) && withoutNumber(column) === withoutNumber(best),
  },
  description: {
    refuses: holdsUrls,
    requires: (column) => holdsWords(column) && !isConstant(column),
    // "Long" is also a longitude.
    ranks: [
      saysJust('description', 'longitude'),
      (column, all) => says('description')(column, all) && varies(column, 0.5),
    ],
    alsoTakes: isTranslation,
  },
  image: {
    refuses: (column, all) => column.filled > 0 && (!hasSomeUrl(column) || isBesidePictures(column, all)),
    requires: isPictures,
    ranks: [(column) => !means(column, 'thumbnail'), () => true],
    alsoTakes: () => true,
  },
  url: {
    refuses: holdsPictures,
    requires: (column) => holdsUrls(column) && varies(column, 0.5) && !holdsPictures(column),
    ranks: [says('link', 'description', 'place')],
  },
  links: {
    requires: (column) => holdsUrls(column) && !isConstant(column) && !holdsPictures(column),
    ranks: [() => true],
    alsoTakes: () => true,
  },
  status: {
    requires: (column, all) =>
      isRemoval(column, all) || (says('status', 'placed')(column, all) && isUnderstood(column)),
    ranks: [(column) => means(column, 'status'), isRemoval],
    alsoTakes: (column) => means(column, 'removed'),
  },
};
