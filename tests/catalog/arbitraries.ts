import fc from 'fast-check';
import { artist, work } from '../support/records.js';

// Few distinct values, so that ties and matches are common.
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const rarely = (arbitrary) =>
  fc.oneof({ weight: 9, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const some = (...values) => fc.subarray(values, { minLength: 1 });
const latitude = fc.constantFrom(-89.9, -0.01, 0, 0.01, 59, 89.9);
const longitude = fc.constantFrom(-180, -179.99, -0.01, 0, 18, 179.99);
const ascending = (arbitrary) => fc.tuple(arbitrary, arbitrary).map((pair) => pair.sort((a, b) => a - b));
const years = ascending(fc.constantFrom(-300, 1900, 1950, 2000)).map(([from, to]) => ({ from, to }));

export const artists = [artist('a', 'Anna Öst'), artist('b', 'Bo Lind')];

const fields = fc.record({
  title: maybe(fc.constantFrom('Eagle', 'eagle', 'Éagle and Child', 'Lion', 'Zebra')),
  credits: fc.subarray(artists).map((chosen) => chosen.map(({ id }) => ({ artist: id }))),
  date: maybe(years.map((span) => ({ ...span, text: 'some year', approximate: false }))),
  location: maybe(
    fc.record({
      point: maybe(fc.record({ latitude, longitude })),
      municipality: maybe(fc.constantFrom('Håbo', 'Habo')),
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

export const works = fc
  .array(fc.tuple(fc.constantFrom('one', 'two'), fields), { maxLength: 40, size: 'max' })
  .map((all) => all.map(([source, more], index) => work(`${source}:art:${index}`, more)));

export const filters = fc.record({
  text: rarely(fc.constantFrom('eagle', 'lio', 'eagle anna')),
  title: rarely(fc.constantFrom('AGLE', 'child eagle')),
  artist: rarely(fc.constantFrom('ost anna', 'anna lind')),
  near: rarely(fc.record({ latitude, longitude, radius: fc.constantFrom(1, 2000, 30_000, 7e6, 3e7) })),
  bbox: rarely(
    fc
      .tuple(ascending(latitude), longitude, longitude)
      .map(([[south, north], west, east]) => ({ south, west, north, east })),
  ),
  years: rarely(
    fc.oneof(
      years,
      years.map(({ from }) => ({ from })),
      years.map(({ to }) => ({ to })),
    ),
  ),
  sources: rarely(some('one', 'two')),
  categories: rarely(some('test:category:1', 'test:category:2')),
  forms: rarely(some('Statue', 'mural')),
  materials: rarely(some('BRONZE', 'granite')),
  municipalities: rarely(some('håbo', 'Habo')),
  regions: rarely(some('uppsala', 'Wien')),
  countries: rarely(some('se', 'AT')),
  status: rarely(fc.constantFrom('STANDING', 'REMOVED')),
  indoors: rarely(fc.boolean()),
  hasImage: rarely(fc.boolean()),
  hasPoint: rarely(fc.boolean()),
  hasArtist: rarely(fc.boolean()),
});

export const queries = fc
  .tuple(filters, fc.constantFrom('TITLE', 'OLDEST', 'NEWEST', 'DISTANCE', 'RELEVANCE'))
  .map(([filter, order]) => ({ filter, order: order === 'DISTANCE' && !filter.near ? 'TITLE' : order }));
