import fc from 'fast-check';
import { recordSchema } from '../../../src/model/records.js';
import { readGeometry } from '../../../src/sources/soch/items/gml.js';
import { isRecordPath } from '../../../src/sources/soch/items/ids.js';
import { readRdf } from '../../../src/sources/soch/items/index.js';
import { toRecords } from '../../../src/sources/soch/mapping/records.js';
import { parseXml } from '../../../src/sources/soch/xml.js';
import { sochRecord } from '../../upstreams/soch-records.js';
import { rdfOf } from '../../upstreams/soch-wire.js';

const map = (record) =>
  toRecords(readRdf(parseXml(rdfOf(sochRecord({ path: 'exm/konst/9', at: [18, 59], ...record })))), 0);

it.each([
  [{}, 'art'],
  [{ at: undefined }, undefined],
  [{ at: [12.5, 41.9] }, undefined],
  [{ presentation: false }, 'art'],
  [{ type: 'object' }, undefined],
  [{ type: 'object', keywords: ['Offentlig konst'] }, 'art'],
  [{ type: 'monument', classes: ['Minnesmärke'] }, 'art'],
  [{ type: 'photo', classes: ['Minnesmärke'] }, undefined],
  [{ type: 'monument', classes: ['Runristning'] }, 'landmark'],
  [{ type: 'monument', description: 'Ej synlig ovan mark' }, undefined],
  [{ type: 'building' }, 'landmark'],
])('takes %j for %s', (record, kind) => {
  expect(map(record)[0]?.kind).toBe(kind);
});

it('credits and dates the making, not the photograph or the ownership', () => {
  const [work, ...artists] = map({
    contexts: [
      { type: 'produce', event: 'Fotografering', name: 'Bild, Bo', from: '2001' },
      { type: 'produce', role: 'Fotograf', name: 'Lins, Li' },
      { type: 'own', name: 'Rik, Ria', from: '1990' },
      { type: 'produce', role: 'Skulptör', name: 'Sjöö, Åsa', from: '1958', to: '1962' },
    ],
  });
  expect(work.credits).toEqual([{ artist: 'soch:artist:name/åsa-sjöö', role: 'skulptör' }]);
  expect(work.date).toMatchObject({ from: 1958, to: 1962 });
  expect(artists).toMatchObject([{ name: 'Åsa Sjöö' }]);
});

it.each([
  ['1950-tal', 1950, 1959],
  ['1958-59', 1958, 1959],
  ['1930-01-01 - 1931-12-31', 1930, 1931],
])('reads the time label %s', (timeLabel, from, to) => {
  expect(map({ contexts: [{ event: 'Tillverkning', timeLabel }] })[0].date).toMatchObject({ from, to });
});

it.each([
  [{ placeLabel: 'Sverige, Dalarna, Falun, Dalarna, Mora' }, 'Falun', 'Dalarna'],
  [{ placeLabel: 'Sverige, Uppsala, Uppsala, Uppland' }, 'Uppsala', 'Uppsala'],
  [{ placeLabel: 'Län: Uppsala, Kommun: Håbo' }, 'Håbo', 'Uppsala'],
  [{ placeLabel: 'Land: Sverige; Kommun: Habo' }, 'Habo', 'Jönköping'],
  [{ municipality: 'Göteborgs kommun' }, 'Göteborg', 'Västra Götaland'],
  [{ county: 'Dalarnas län' }, undefined, 'Dalarna'],
])('reads the place %j', (context, municipality, region) => {
  expect(map({ contexts: [context] })[0].location).toMatchObject({ municipality, region, country: 'SE' });
});

it('gives each image the licence of its own code', () => {
  const licenseUrl = 'https://creativecommons.org/licenses/by/4.0/';
  const codes = ['by-sa', 'by-nc', 'inc', 'unknown', 'new', undefined];
  const [{ images }] = map({
    images: codes.map((license) => ({ lowres: `https://example.org/${license}`, license, licenseUrl })),
  });
  expect(images.map(({ license }) => license.commercialUse)).toEqual([
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
  expect(images[0].license.name).toBe('CC BY-SA 4.0');
});

it('takes the Wikidata id from sameAs', () => {
  expect(map({ relations: [['sameAs', 'http://www.wikidata.org/entity/Q42']] })[0].wikidataId).toBe('Q42');
});

it('makes valid records of any text', () => {
  fc.assert(
    fc.property(fc.string(), (text) => {
      const context = { type: 'produce', name: text, from: text, placeLabel: text };
      const records = map({
        label: text,
        description: text,
        url: text,
        contexts: [context],
        images: [{ lowres: text }],
      });
      expect(records.map((record) => recordSchema.parse(record))[0].kind).toBe('art');
    }),
  );
});

it.each([
  ['EPSG:4326', '18, 59', 18, 59, 0],
  ['EPSG:4326', '18,59 18.1,59 19,59', 18.5, 59, 0],
  ['EPSG:4326', '18,59 18.1,59 19,59 19,60 18,60 18,59', 18.5, 59.5, 0],
  ['EPSG:3021', '1627548,6583052', 18.04732, 59.34891, 0],
  ['EPSG:3021', '6583052,1627548', 18.04732, 59.34891, 1],
])('finds the centroid in %s of %s', (system, text, longitude, latitude, repairs) => {
  const warnings = [];
  expect(
    readGeometry(parseXml(`<g srsName="${system}"><coordinates>${text}</coordinates></g>`), warnings),
  ).toEqual({
    longitude: expect.closeTo(longitude, 4),
    latitude: expect.closeTo(latitude, 4),
  });
  expect(warnings).toHaveLength(repairs);
});

it.each(['', '18', '0,0', '658185,6652797'])('drops the geometry "%s" with a warning', (text) => {
  const warnings = [];
  expect(readGeometry(parseXml(`<g><coordinates>${text}</coordinates></g>`), warnings)).toBeUndefined();
  expect(warnings).toHaveLength(1);
});

it.each([
  '../ksamsok/api',
  'a/b/..',
  '//a',
  'a/b/c?d',
  'a/b/c#d',
  'a/b/*',
  'a/b/html/c',
  'a/b/c\\d',
  'a/b/"',
])('refuses the path %s', (path) => {
  expect(isRecordPath(path)).toBe(false);
});
