import fc from 'fast-check';
import { artist, work } from '../support/records.js';

// Few distinct values, so that ties and matches are common.
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const rarely = (arbitrary) =>
  fc.oneof({ weight: 24, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const some = (...values) => fc.subarray(values, { minLength: 1 });
const latitude = fc.constantFrom(-89.9, -0.01, 0, 0.01, 59, 89.9);
const longitude = fc.constantFrom(-180, -179.99, -0.01, 0, 18, 179.99);
const ascending = (arbitrary) => fc.tuple(arbitrary, arbitrary).map((pair) => pair.sort((a, b) => a - b));
const years = ascending(fc.constantFrom(-305, 1900, 1949, 1950, 2000)).map(([from, to]) => ({ from, to }));
const instants = fc.constantFrom(0, 1000, 2000);
const openOrClosed = (range) =>
  fc.oneof(
    range,
    range.map(({ from }) => ({ from })),
    range.map(({ to }) => ({ to })),
  );
const times = openOrClosed(
  ascending(instants).map(([from, to]) => ({ from: new Date(from), to: new Date(to) })),
);
const flags = (...names) => Object.fromEntries(names.map((name) => [name, fc.boolean()]));
/** Each condition alone, which a mix would seldom let decide, and mixes of a few. */
const filtersOf = (conditions) => {
  const entries = Object.entries(conditions);
  return fc.oneof(
    fc.oneof(...entries.map(([name, values]) => fc.record({ [name]: values }))),
    fc.record(Object.fromEntries(entries.map(([name, values]) => [name, rarely(values)]))),
  );
};

const identity = {
  wikidataId: maybe(fc.constantFrom('Q1', 'Q2')),
  attributes: fc.subarray([
    { name: 'list', value: 'Old Town' },
    { name: 'list', value: 'old town' },
    { name: 'list', value: 'Parks' },
    { name: 'note', value: 'Parks' },
  ]),
};
const identityConditions = {
  sources: some('one', 'two'),
  wikidataIds: some('q1', 'Q2'),
  hasWikidataId: fc.boolean(),
  attributes: fc.array(
    fc.record({
      name: fc.constantFrom('list', 'note'),
      values: maybe(some('OLD TOWN', 'Parks')),
      contains: maybe(fc.constantFrom('ark', 'town old')),
      not: maybe(fc.boolean()),
    }),
    { minLength: 1, maxLength: 2 },
  ),
};

export const artists = [artist('a', 'Anna Öst'), artist('b', 'Bo Lind')];

const fields = fc.record({
  title: maybe(fc.constantFrom('Eagle', 'eagle', 'Éagle and Child', 'Lion', 'Zebra')),
  ...identity,
  description: maybe(fc.constant({ plain: 'Tall' })),
  owner: maybe(fc.constantFrom('City', 'CITY', 'State')),
  copyright: maybe(fc.constantFrom('PUBLIC_DOMAIN', 'PROTECTED')),
  createdAt: maybe(instants),
  changedAt: maybe(instants),
  credits: fc.subarray([...artists, artists[0]]).map((chosen) => chosen.map(({ id }) => ({ artist: id }))),
  date: maybe(
    fc
      .oneof(openOrClosed(years), fc.constant({}))
      .map((span) => ({ ...span, text: 'some year', approximate: false })),
  ),
  location: maybe(
    fc.record({
      point: maybe(fc.record({ latitude, longitude })),
      address: maybe(fc.constantFrom('Storgatan 1', 'Söder torg')),
      district: maybe(fc.constantFrom('Norr', 'Söder')),
      municipality: maybe(fc.constantFrom('Håbo', 'Habo', 'Malmö')),
      region: maybe(fc.constantFrom('Uppsala', 'Wien')),
      country: maybe(fc.constantFrom('SE', 'AT')),
    }),
  ),
  status: maybe(fc.constantFrom('STANDING', 'REMOVED')),
  indoors: maybe(fc.boolean()),
  form: maybe(fc.constantFrom('statue', 'mural')),
  materials: fc.subarray(['bronze', 'granite']),
  categories: fc.subarray(['test:category:1', 'test:category:2']),
  images: fc.subarray([{ url: 'https://example.org/a.jpg' }]),
});

/** All of one source, so that none merge. */
export const works = fc
  .tuple(fc.constantFrom('one', 'two'), fc.array(fields, { maxLength: 40, size: 'max' }))
  .map(([source, all]) => all.map((more, index) => work(`${source}:art:${index}`, more)));

export const filters = filtersOf({
  ...identityConditions,
  ...flags('indoors', 'hasImage', 'hasPoint', 'hasArtist', 'hasTitle', 'hasDescription', 'hasYear'),
  ...flags('hasForm', 'hasOwner', 'hasAddress', 'hasDistrict', 'hasCopyrightStatus'),
  ids: some('one:art:0', 'two:art:1', 'one:art:2'),
  text: fc.constantFrom('eagle', 'lio', 'eagle anna', 'the lion', 'zeb ra', 'lion 1950', 'eagle brons'),
  title: fc.constantFrom('AGLE', 'child eagle'),
  artist: fc.constantFrom('ost anna', 'anna lind'),
  address: fc.constantFrom('GATAN', 'torg soder'),
  near: fc.record({ latitude, longitude, radius: fc.constantFrom(1, 2000, 5000, 30_000, 7e6, 3e7) }),
  bbox: fc
    .tuple(ascending(latitude), longitude, longitude)
    .map(([[south, north], west, east]) => ({ south, west, north, east })),
  years: openOrClosed(years),
  created: times,
  changed: times,
  artists: some(...artists.map(({ id }) => id), 'test:artist:unknown'),
  categories: some('test:category:1', 'test:category:2'),
  forms: some('Statue', 'mural'),
  materials: some('BRONZE', 'granite'),
  owners: some('city', 'State'),
  districts: some('norr', 'Söder', 'Soder'),
  municipalities: some('håbo', 'Habo', 'Malmo'),
  regions: some('uppsala', 'Wien'),
  countries: some('se', 'AT'),
  copyright: some('PUBLIC_DOMAIN', 'PROTECTED', 'FREE_LICENSE'),
  status: fc.constantFrom('STANDING', 'REMOVED'),
});

const life = fc.record({
  ...identity,
  name: fc.constantFrom('Anna Öst', 'Bo Lind'),
  birthYear: maybe(fc.constantFrom(1899, 1900, 1949)),
  deathYear: maybe(fc.constantFrom(1950, 2000, 2001)),
});

/** Artists, and a work for some of them. */
export const lives = fc
  .tuple(
    fc.constantFrom('one', 'two'),
    fc.array(fc.tuple(life, fc.boolean()), { maxLength: 20, size: 'max' }),
  )
  .map(([source, all]) =>
    all.flatMap(([more, isCredited], index) => {
      const id = `${source}:artist:${index}`;
      return [
        artist(id, more.name, more),
        ...(isCredited ? [work(`${index}`, { credits: [{ artist: id }] })] : []),
      ];
    }),
  );

export const artistFilters = filtersOf({
  ...identityConditions,
  ...flags('hasBirthYear', 'hasDeathYear', 'hasDates', 'hasArtworks'),
  ids: some('one:artist:0', 'two:artist:1'),
  name: fc.constantFrom('ost nna', 'LIND'),
  born: openOrClosed(years),
  died: openOrClosed(years),
  lifespan: openOrClosed(years),
});

export const queries = fc
  .tuple(filters, fc.constantFrom('TITLE', 'OLDEST', 'NEWEST', 'DISTANCE', 'RELEVANCE'))
  .map(([filter, order]) => ({ filter, order: order === 'DISTANCE' && !filter.near ? 'TITLE' : order }));
