import { distance } from '../../src/model/geometry.js';
import { artists } from './arbitraries.js';

// The filters and orders as the schema describes them, written without the store's code.

const plain = (text = '') => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const among = (wanted, ...values) =>
  wanted.some((one) => values.some((value) => value?.toLowerCase() === one.toLowerCase()));
const namesOf = (work) => work.credits.map((credit) => artists.find(({ id }) => id === credit.artist).name);
const holds = (name, text) =>
  plain(text)
    .split(' ')
    .every((word) => plain(name).includes(word));

function inBox({ latitude, longitude }, { south, west, north, east }) {
  const sides = [longitude >= west, longitude <= east];
  return latitude >= south && latitude <= north && (west > east ? sides.some(Boolean) : sides.every(Boolean));
}

/** The generated points lie in Antarctica, the Congo, Sweden, British waters or the open sea. */
function countryOf({ location }) {
  const { latitude, longitude } = location?.point ?? {};
  if (location?.country) return location.country;
  if (latitude === -89.9) return 'AQ';
  if (Math.abs(latitude) < 1 && longitude === 18) return 'CD';
  if (latitude === 59 && Math.abs(longitude) < 1) return 'GB';
  return latitude === 59 && longitude === 18 ? 'SE' : undefined;
}

const between = (value, { from, to }) => value !== undefined && !(value < from) && !(value > to);
const known = (read) => (record, has) => (read(record) !== undefined) === has;

const SHARED_CONDITIONS = {
  ids: ({ id }, ids) => ids.includes(id),
  sources: ({ id }, sources) => sources.includes(id.split(':')[0]),
  wikidataIds: ({ wikidataId }, wanted) => among(wanted, wikidataId),
  hasWikidataId: known(({ wikidataId }) => wikidataId),
  attributes: ({ attributes }, conditions) =>
    conditions.every(({ name, values, contains, not }) => {
      const found = attributes.filter(
        (one) => one.name === name && (!values || among(values, one.value)) && holds(one.value, contains),
      );
      return not ? found.length === 0 : found.length > 0;
    }),
};

const ARTIST_CONDITIONS = {
  ...SHARED_CONDITIONS,
  name: ({ name }, text) => holds(name, text),
  born: ({ birthYear }, range) => between(birthYear, range),
  died: ({ deathYear }, range) => between(deathYear, range),
  lifespan: ({ birthYear, deathYear }, { from, to }) =>
    (from === undefined || birthYear >= from) && (to === undefined || deathYear <= to),
  hasBirthYear: known(({ birthYear }) => birthYear),
  hasDeathYear: known(({ deathYear }) => deathYear),
  hasDates: ({ birthYear, deathYear }, has) => Boolean(birthYear || deathYear) === has,
  hasArtworks: ({ id }, has, all) => all.some(({ credits }) => credits?.[0].artist === id) === has,
};

const CONDITIONS = {
  ...SHARED_CONDITIONS,
  address: ({ location }, text) => holds(location?.address, text),
  created: ({ createdAt }, range) => between(createdAt, range),
  changed: ({ changedAt }, range) => between(changedAt, range),
  artists: ({ credits }, ids) => credits.some(({ artist }) => ids.includes(artist)),
  owners: ({ owner }, wanted) => among(wanted, owner),
  districts: ({ location }, wanted) => among(wanted, location?.district),
  copyright: ({ copyright }, wanted) => wanted.includes(copyright),
  hasTitle: known(({ title }) => title),
  hasDescription: known(({ description }) => description),
  hasYear: known(({ date }) => date?.from ?? date?.to),
  hasForm: known(({ form }) => form),
  hasOwner: known(({ owner }) => owner),
  hasAddress: known(({ location }) => location?.address),
  hasDistrict: known(({ location }) => location?.district),
  hasCopyrightStatus: known(({ copyright }) => copyright),
  text: (work, text) => {
    const held = plain(
      [work.title, ...namesOf(work), work.date?.from, work.date?.to, ...work.materials].join(' '),
    );
    const words = text.replace('the ', '').replace('brons', 'bronze').split(' ');
    const startsWord = (word) => ` ${held}`.includes(` ${word}`);
    return words.every(startsWord) || held.split(' ').includes(words.join(''));
  },
  title: (work, text) => holds(work.title, text),
  artist: (work, text) => namesOf(work).some((name) => holds(name, text)),
  near: ({ location }, near) => location?.point && distance(near, location.point) <= near.radius,
  bbox: ({ location }, box) => location?.point && inBox(location.point, box),
  years: ({ date }, { from, to }) => {
    const ends = [date?.from, date?.to].filter(Number.isInteger);
    return ends.some((year) => !(year < from)) && ends.some((year) => !(year > to));
  },
  categories: (work, wanted) => among(wanted, ...work.categories),
  forms: (work, wanted) => among(wanted, work.form),
  materials: (work, wanted) => among(wanted, ...work.materials),
  municipalities: ({ location }, wanted, all) =>
    wanted.some((name) =>
      all.some((other) => among([name], other.location?.municipality))
        ? among([name], location?.municipality)
        : among([name], plain(location?.municipality)),
    ),
  regions: (work, wanted) => among(wanted, work.location?.region),
  countries: (work, wanted) => among(wanted, countryOf(work)),
  status: (work, status) => (work.status === 'REMOVED') === (status === 'REMOVED'),
  indoors: (work, indoors) => work.indoors === indoors,
  hasImage: (work, has) =>
    (work.images.length > 0 && (countryOf(work) !== 'SE' || work.copyright !== 'PROTECTED')) === has,
  hasPoint: (work, has) => Boolean(work.location?.point) === has,
  hasArtist: (work, has) => Boolean(work.credits.length) === has,
};

const RANKS = {
  OLDEST: ({ date }) => date?.from ?? date?.to ?? 1e9,
  NEWEST: ({ date }) => -(date?.to ?? date?.from ?? -1e9),
  DISTANCE: ({ location }, { near }) => distance(near, location.point),
  // Of the generated words only "eagle" occurs in titles of different lengths.
  RELEVANCE: ({ title }, { text }) => (text ? title.split(' ').length : 0),
  TITLE: () => 0,
};

export const bruteForceArtists = (all, filter) =>
  all.filter(
    (one) =>
      one.kind === 'artist' &&
      Object.entries(filter).every(
        ([name, value]) => value === undefined || ARTIST_CONDITIONS[name](one, value, all),
      ),
  );

const listed = (name, ...values) => values.map((value) => [value, { [name]: [value] }]);

/** Every value that the arbitraries can give each facet, in order, with the filter that takes it. */
export const FACETS = {
  SOURCE: listed('sources', 'one', 'two'),
  ARTIST: listed('artists', ...artists.map(({ id }) => id)),
  CATEGORY: listed('categories', 'test:category:1', 'test:category:2'),
  FORM: listed('forms', 'mural', 'statue'),
  MATERIAL: listed('materials', 'bronze', 'granite'),
  OWNER: listed('owners', 'city', 'state'),
  DISTRICT: listed('districts', 'norr', 'söder'),
  MUNICIPALITY: listed('municipalities', 'habo', 'håbo', 'malmö'),
  REGION: listed('regions', 'uppsala', 'wien'),
  COUNTRY: listed('countries', 'aq', 'at', 'cd', 'gb', 'se'),
  COPYRIGHT: listed('copyright', 'PROTECTED', 'PUBLIC_DOMAIN'),
  STATUS: ['REMOVED', 'STANDING'].map((status) => [status, { status }]),
  ATTRIBUTE: ['old town', 'parks'].map((value) => [
    value,
    { attributes: [{ name: 'list', values: [value] }] },
  ]),
  DECADE: Array.from({ length: 240 }, (_, index) => index * 10 - 350).map((from) => [
    `${from}`,
    { years: { from, to: from + 9 } },
  ]),
};

export const bruteForceFacet = (works, by) =>
  FACETS[by]
    // A municipality that no work has is no value of the facet, though the filter would match it loosely.
    .filter(
      ([value]) =>
        by !== 'MUNICIPALITY' || works.some(({ location }) => among([value], location?.municipality)),
    )
    .map(([value, filter]) => [value.toLowerCase(), bruteForce(works, filter, 'TITLE').length])
    .filter(([, count]) => count > 0)
    .sort((a, b) => b[1] - a[1]);

/** `prominenceOf` gives what ingest worked out for a work, which breaks ties in relevance. */
export function bruteForce(works, filter, order, prominenceOf?) {
  const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
  return works
    .filter((work) =>
      Object.entries(filter).every(
        ([name, value]) => value === undefined || CONDITIONS[name](work, value, works),
      ),
    )
    .sort(
      (a, b) =>
        compare(RANKS[order](a, filter), RANKS[order](b, filter)) ||
        (order === 'RELEVANCE' && filter.text ? prominenceOf(b) - prominenceOf(a) : 0) ||
        compare(plain(a.title ?? '~'), plain(b.title ?? '~')) ||
        compare(a.id, b.id),
    );
}
