import { contains, distance } from '../../../src/model/geometry.js';
import { recordSchema } from '../../../src/model/records.js';
import { sourceInfoSchema } from '../../../src/model/source-info.js';
import { kindsOf } from '../../../src/normalize/kinds.js';
import { materialKindsOf } from '../../../src/normalize/material-kinds.js';
import { sampleInfo, sampleRecords } from '../../../src/sources/sample/index.js';

const records = sampleRecords();
const byId = new Map(records.map((record) => [record.id, record]));
const get = (id) => byId.get(id);
const all = (kind) => records.filter((record) => record.kind === kind);
const idsOf = (list) => list.map(({ id }) => id);
const pointOf = (stop) => stop.viewpoint ?? get(stop.artwork).location.point;

const CITIES = {
  Philadelphia: { south: 39.86, west: -75.29, north: 40.14, east: -74.95 },
  Stockholm: { south: 59.22, west: 17.76, north: 59.44, east: 18.2 },
  Vienna: { south: 48.11, west: 16.18, north: 48.33, east: 16.58 },
};

describe('the sample', () => {
  test('fits the stored format, with nothing lost on the way through JSON', () => {
    expect(recordSchema.array().parse(JSON.parse(JSON.stringify(records)))).toEqual(records);
    expect(sourceInfoSchema.parse(sampleInfo)).toEqual(sampleInfo);
  });

  test('has a kind for every work, and a material wherever it names one', () => {
    expect(idsOf(all('art').filter((work) => kindsOf([work], []).length === 0))).toEqual([]);
    const unread = all('art').filter(
      (work) => work.materials.length > 0 && materialKindsOf([work]).length === 0,
    );
    expect(idsOf(unread)).toEqual([]);
  });

  test('gives each record its own readable id', () => {
    expect(byId.size).toBe(records.length);
    for (const { id, kind } of records) expect(id).toMatch(new RegExp(`^sample:${kind}:[a-z0-9/-]+$`));
  });

  test.each([
    ['art', 'credits', 'artist', (work) => work.credits.map(({ artist }) => artist)],
    ['art', 'people', 'person', (work) => work.people],
    ['art', 'landmark', 'landmark', (work) => work.landmark],
    ['art', 'categories', 'category', (work) => work.categories],
    ['art', 'related', 'art', (work) => work.related.map(({ artwork }) => artwork)],
    ['artist', 'asPerson', 'person', (artist) => artist.asPerson],
    ['person', 'asArtist', 'artist', (person) => person.asArtist],
    ['person', 'landmarks', 'landmark', (person) => person.landmarks],
    ['landmark', 'namedFor', 'person', (landmark) => landmark.namedFor],
    ['tour', 'stops', 'art', (tour) => tour.stops.map(({ artwork }) => artwork)],
    ['tour', 'extensions', 'tour', (tour) => tour.extensions.map((extension) => extension.tour)],
    ['exhibit', 'sections', 'art', (exhibit) => exhibit.sections.flatMap(({ artworks }) => artworks)],
  ])('resolves every %s.%s to a record of kind %s', (from, _field, to, referencesOf) => {
    const references = all(from).flatMap(referencesOf).filter(Boolean);
    expect(references).not.toEqual([]);
    expect(references.filter((id) => get(id)?.kind !== to)).toEqual([]);
  });

  test('has a work for every artist and landmark', () => {
    const used = new Set(
      all('art').flatMap((work) => [work.landmark, ...work.credits.map(({ artist }) => artist)]),
    );
    expect(idsOf([...all('artist'), ...all('landmark')]).filter((id) => !used.has(id))).toEqual([]);
  });

  test('links an artist who is also depicted, in both directions', () => {
    expect(get('sample:artist:anton-pilgram').asPerson).toBe('sample:person:anton-pilgram');
    expect(get('sample:person:anton-pilgram').asArtist).toBe('sample:artist:anton-pilgram');
  });

  test('dates no work before its artist grew up', () => {
    const tooEarly = all('art').filter(({ credits, date }) =>
      credits.some(({ artist }) => date?.from < get(artist).birthYear + 18),
    );
    expect(idsOf(tooEarly)).toEqual([]);
  });

  test.each(Object.keys(CITIES))('has a third of its works in %s, and their points lie there', (city) => {
    const here = records.filter(({ location }) => location?.municipality === city);
    expect(here.filter(({ kind }) => kind === 'art').length / all('art').length).toBeCloseTo(1 / 3, 1);
    expect(idsOf(here.filter(({ location: { point } }) => point && !contains(CITIES[city], point)))).toEqual(
      [],
    );
  });

  test('has Clothespin, with its landmark and tour', () => {
    expect(get('sample:art:clothespin')).toMatchObject({
      title: 'Clothespin',
      credits: [{ artist: 'sample:artist:claes-oldenburg' }],
      date: { text: '1976', from: 1976, to: 1976, approximate: false },
      landmark: 'sample:landmark:centre-square',
    });
    expect(get('sample:tour:clothespin-to-love').stops[0].artwork).toBe('sample:art:clothespin');
  });

  test('has Carl Milles in two countries', () => {
    const works = all('art').filter(({ credits }) =>
      credits.some(({ artist }) => artist === 'sample:artist:carl-milles'),
    );
    expect(new Set(works.map(({ location }) => location.country))).toEqual(new Set(['US', 'SE']));
  });

  test('keeps original titles, and sorts without the article', () => {
    expect(get('sample:art:sea-god')).toMatchObject({
      titles: { en: 'The Sea God', sv: 'Sjöguden' },
      sortTitle: 'Sea God',
    });
    expect(get('sample:art:anker-clock').titles.de).toBe('Ankeruhr');
    expect(get('sample:art:anker-clock').sortTitle).toBeUndefined();
  });

  test('tells a span of years from an approximate year', () => {
    expect(get('sample:art:gates-of-hell').date).toEqual({
      text: '1880–1917',
      from: 1880,
      to: 1917,
      approximate: false,
    });
    expect(get('sample:art:plague-column').date).toEqual({
      text: 'c. 1693',
      from: 1693,
      to: 1693,
      approximate: true,
    });
  });
});

describe.each(all('tour'))('the tour $name', ({ stops, map }) => {
  test('visits standing outdoor works, each once', () => {
    expect(new Set(stops.map(({ artwork }) => artwork)).size).toBe(stops.length);
    for (const { artwork } of stops)
      expect(get(artwork)).toMatchObject({ status: 'STANDING', indoors: false });
  });

  test('has no leg longer than a kilometre, and a map centred near its stops', () => {
    const points = stops.map(pointOf);
    const legs = points.slice(1).map((point, index) => distance(points[index], point));
    expect(Math.max(...legs)).toBeLessThan(1000);
    expect(Math.max(...points.map((point) => distance(map.center, point)))).toBeLessThan(1000);
  });
});
