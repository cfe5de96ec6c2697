import { provenanceOf } from '../../src/matching/provenance.js';
import { isoCountryCode } from '../../src/normalize/country-code.js';
import { countryAt } from '../../src/places/borders.js';
import { countries } from '../../src/places/countries.js';
import { openIndex } from '../support/index.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

afterEach(closeAll);

it.each([
  ['Vienna', 48.208, 16.373, 'AT'],
  ['the Vatican', 41.9022, 12.4539, 'VA'],
  ['San Juan', 18.466, -66.106, 'PR'],
  ['Hong Kong', 22.294, 114.172, 'HK'],
  ['Mariehamn', 60.1, 19.94, 'AX'],
  ['Longyearbyen', 78.22, 15.63, 'SJ'],
  ['Tenerife', 28.46, -16.25, 'ES'],
  ['Ceuta', 35.889, -5.32, 'ES'],
  ['Sark', 49.43, -2.36, 'GG'],
  ['Sevastopol', 44.617, 33.525, 'UA'],
  ['Kyrenia', 35.34, 33.32, 'CY'],
  ['Laayoune', 27.15, -13.2, 'EH'],
  ['Pristina', 42.66, 21.16, 'XK'],
  ['Taipei', 25.03, 121.56, 'TW'],
  ['the sea off Cancún', 21.2, -86.72, 'MX'],
  ['the tide line at Crosby', 53.48, -3.06, 'GB'],
  ['the mid-Atlantic', 30, -40, undefined],
])('finds the country of %s', (_name, latitude, longitude, country) => {
  expect(countryAt({ latitude, longitude })).toBe(country);
});

it('takes as they are the 249 codes of ISO 3166-1, and XK', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const taken = letters
    .flatMap((a) => letters.map((b) => a + b))
    .filter((code) => isoCountryCode(code) === code);
  expect(taken).toHaveLength(250);
  expect(taken).toEqual(
    countries()
      .map(({ code }) => code)
      .sort(),
  );
});

describe("an entity's country", () => {
  const VIENNA = [48.208, 16.373];

  it('comes from the point of a work or a landmark, which is stored only once', async () => {
    const landmark = work('test:landmark:1', { kind: 'landmark', name: 'Dom', ...at(...VIENNA) });
    const index = await openIndex().fill([work('1', at(...VIENNA)), landmark]);
    expect(index.get('test:landmark:1').location.country).toBe('AT');
    expect(index.list({ countries: ['AT'] })).toMatchObject([{ location: { country: 'AT' } }]);
    const { database } = index.store.reader;
    expect(database.all('SELECT * FROM merged')).toEqual([]);
    expect(database.all("SELECT * FROM bodies WHERE json LIKE '%country%'")).toEqual([]);
  });

  it('follows a work that moves', async () => {
    const index = await openIndex().fill([work('1', at(...VIENNA))]);
    await index.fill([work('1', at(59.33, 18.07))]);
    expect(index.list({ countries: ['AT'] })).toEqual([]);
    expect(index.get('test:art:1').location.country).toBe('SE');
  });

  it.each([
    ['DE', 'DE'],
    [undefined, 'AT'],
    ['SU', 'AT'],
  ])('is, where a less trusted source states %s, %s', async (stated, country) => {
    const index = await openIndex(['one', 'two']).fill([
      work('one:art:1', { wikidataId: 'Q1', ...at(...VIENNA) }),
      work('two:art:1', { wikidataId: 'Q1', location: { country: stated } }),
    ]);
    expect(index.list({ countries: [country] })).toMatchObject([{ id: 'one:art:1', location: { country } }]);
    const [, second] = provenanceOf(index.get('one:art:1'));
    expect(second.fields.includes('location')).toBe(stated === country);
  });

  it.each([
    ['UK', 'GB', 'The country "UK" was read as GB.'],
    ['EU', undefined, 'The country "EU" was dropped: it is not an ISO 3166 code.'],
  ])('is an ISO code where the source says %s', async (stated, country, warning) => {
    const index = await openIndex().fill([work('1', { location: { country: stated } })]);
    const { location, warnings } = index.get('test:art:1');
    expect([location.country, warnings]).toEqual([country, [warning]]);
  });
});
