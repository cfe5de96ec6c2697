import fc from 'fast-check';
import { recordSchema } from '../../../src/model/records.js';
import { ArtistIndex } from '../../../src/sources/offentligkonst/artist-index.js';
import { toArtwork } from '../../../src/sources/offentligkonst/artwork.js';
import { splitMaterials } from '../../../src/normalize/materials.js';
import { workSchema } from '../../../src/sources/offentligkonst/wire.js';
import { offentligkonstTables as tables } from '../../upstreams/offentligkonst-tables.js';
import { attributesOf, load, loadWork } from './harness.js';

it('puts every column in a field or an attribute', async () => {
  const work = (await load({ tables })).work('k0180/001');
  expect(work).toMatchObject({
    title: 'Birger Jarl',
    credits: [{ artist: 'offentligkonst:artist:1' }],
    description: {
      plain: 'Jarlen står på en kolonn på Riddarholmen.',
      html: 'Jarlen står på en kolonn på <i>Riddarholmen</i>.',
    },
    date: { text: '1854', from: 1854, to: 1854, approximate: false },
    form: 'staty',
    materials: ['brons'],
    indoors: false,
    status: 'STANDING',
    owner: 'Stockholms stad',
    copyright: 'PUBLIC_DOMAIN',
    wikidataId: 'Q10429912',
    images: [{ commonsFile: 'Statue of Birger jarl Riddarholmstorget september 2011.jpg' }],
    location: {
      point: { latitude: 59.3251055555556, longitude: 18.0638527777778 },
      address: 'Birger Jarls torg',
      district: 'Gamla stan',
      municipality: 'Stockholm',
      region: 'Stockholm',
      country: 'SE',
    },
  });
  expect(attributesOf(work)).toEqual({
    title: 'Birger Jarl',
    year: '1854',
    material: 'brons',
    address: 'Birger Jarls torg',
    district: 'Gamla stan',
    lat: '59.3251055555556',
    lon: '18.0638527777778',
    owner: 'Stockholms stad',
    wiki: 'Q10429912',
    image: 'Statue of Birger jarl Riddarholmstorget september 2011.jpg',
    artist: 'Bengt Erland Fogelberg',
    descr: "Jarlen står på en kolonn på ''Riddarholmen''.",
    year_cmt: 'resningsår',
    type: 'Staty',
    county: 'AB',
    muni: '180',
    source: 'k0180',
    ugc: 'true',
    changed: '2015-04-09 17:51:25',
    created: '2013-05-31 18:40:41',
    list: 'Q18291927',
    free: 'pd',
  });
});

it.each([
  [48, false, 'STANDING'],
  [49, true, 'REMOVED'],
  [0, false, 'STANDING'],
  [1, true, 'REMOVED'],
  ['1', true, 'REMOVED'],
  [52, undefined, undefined],
])('reads the flag %j', async (flag, indoors, status) => {
  const alter = ({ body }) => void Object.assign(body[0].hit, { inside: flag, removed: flag });
  const work = (await load({ tables, alter })).work('k0180/001');
  expect([work.indoors, work.status]).toEqual([indoors, status]);
  expect(attributesOf(work).inside).toBe(indoors === undefined ? '52' : undefined);
});

describe('places', () => {
  it('repairs swapped coordinates and keeps the originals', async () => {
    const work = (await load({ tables })).work('k1490/077');
    expect(work.location.point).toEqual({ latitude: 57.7197931, longitude: 12.9355538 });
    expect(work.warnings).toEqual([expect.stringContaining('swapped')]);
    expect(attributesOf(work)).toMatchObject({ lat: '12.9355538', lon: '57.7197931' });
  });

  it('takes the county from the municipality where they disagree', async () => {
    const { location, warnings } = await loadWork({ muni: 1499, county: 'AB' });
    expect(location).toEqual({ municipality: 'Falköping', region: 'Västra Götaland', country: 'SE' });
    expect(warnings).toEqual([expect.stringContaining('from Stockholm to Västra Götaland')]);
  });

  it('names no place for the codes that stand for unknown', async () => {
    expect((await loadWork({ muni: 0, county: '00' })).location).toEqual({ country: 'SE' });
  });
});

describe('dates', () => {
  it.each([
    [1982, 'Skapandeår, 1982-84', 1982, 1984, false],
    [1972, 'Tillverkningsår,1972-77', 1972, 1977, false],
    [1950, 'cirka', 1950, 1950, true],
    [1950, 'resningsår, ca 1950', 1950, 1950, true],
    [1950, 'renoverad 1995', 1950, 1950, false],
    [1950, 'skapandeår, 1930-32', 1950, 1950, false],
    [null, '1968-69', 1968, 1969, false],
  ])('reads %j with the comment %j', async (year, year_cmt, from, to, approximate) => {
    expect((await loadWork({ year, year_cmt })).date).toMatchObject({ from, to, approximate });
  });

  it('takes no date from a comment on something else', async () => {
    expect((await loadWork({ year_cmt: 'renoverad 1995' })).date).toBeUndefined();
  });

  it('gives year 0 no date, and says so', async () => {
    const work = await loadWork({ year: 0 });
    expect([work.date, attributesOf(work).year]).toEqual([undefined, '0']);
    expect(work.warnings).toEqual(['Dropped the year "0": it is not a year.']);
  });
});

describe('pictures', () => {
  const pictured = { image: 'Puck.jpg', commons_cat: 'Puck', official_url: 'https://example.org/puck' };

  it.each([
    ['pd', 'PUBLIC_DOMAIN'],
    ['cc', 'FREE_LICENSE'],
  ])('are given where free is %j', async (free, copyright) => {
    expect(await loadWork({ ...pictured, free })).toMatchObject({
      copyright,
      images: [{ commonsFile: 'Puck.jpg' }],
      links: [
        { url: 'https://example.org/puck' },
        { url: 'https://commons.wikimedia.org/wiki/Category:Puck' },
      ],
    });
  });

  it.each([
    ['unfree', 'PROTECTED'],
    ['', undefined],
    ['maybe', undefined],
  ])('are withheld where free is %j', async (free, copyright) => {
    const work = await loadWork({ ...pictured, free });
    expect(work).toMatchObject({ copyright, images: [], links: [{ url: 'https://example.org/puck' }] });
    expect(JSON.stringify(work)).not.toContain('wikimedia.org');
    expect(work.warnings).toContainEqual(expect.stringContaining('Withheld'));
  });

  it('are not linked to through the official address either', async () => {
    expect((await loadWork({ official_url: 'https://example.org/puck.JPG' })).links).toEqual([]);
  });
});

describe('duplicates', () => {
  it('point to the original', async () => {
    const original = 'offentligkonst:art:k1283/SBF 07b';
    expect((await load({ tables })).work('UGC/2380')).toMatchObject({
      sameAs: [original],
      related: [{ relation: 'same as', artwork: original }],
    });
  });

  it.each(['UGC/404', 'ugc/1'])('never point to a missing work or to themselves: %s', async (same_as) => {
    const work = await loadWork({ same_as });
    expect([work.sameAs, work.related, attributesOf(work).same_as]).toEqual([undefined, [], same_as]);
  });
});

it.each([
  ["''Lodjur''", 'Lodjur'],
  ["'''''Puck''''' och '''Maj'''", 'Puck och Maj'],
  ['Trall &amp; tuva', 'Trall & tuva'],
  ['Hide & Seek < 3', 'Hide & Seek < 3'],
  ["Rör 12''", "Rör 12''"],
  ['Puck{{källa|{{år}}}}', 'Puck'],
  ['[[Puck (staty)|Puck]] i [[Solna]][[Fil:A.jpg|mini|[[Puck]]]]', 'Puck i Solna'],
  ['[https://example.org Puck] [stor]', 'Puck [stor]'],
])('reads the title %j as %j', async (written, title) => {
  const work = await loadWork({ title: written });
  expect([work.title, attributesOf(work).title ?? title]).toEqual([title, written]);
});

describe('materials', () => {
  it.each([
    ['Brons, granit (röd, polerad) och Glas.', ['brons', 'granit (röd, polerad)', 'glas']],
    ['Järn & koppar / järn', ['järn', 'koppar']],
    ['ljus- och ljudspel', ['ljus- och ljudspel']],
    ['2,5 mm plåt. emalj m.m.', ['2,5 mm plåt', 'emalj']],
    ['trä (ek, ask', ['trä (ek, ask']],
    ['?', []],
  ])('splits %j', (text, materials) => {
    expect(splitMaterials(text)).toEqual(materials);
  });

  it('recovers any list, whatever joins it', () => {
    const material = fc.stringMatching(/^[a-dåö]{1,6}( \([a-d]{1,3}, [a-d]{1,3}\))?$/);
    const joint = fc.constantFrom(', ', ',', '/', ' och ', ' & ', '; ');
    fc.assert(
      fc.property(fc.uniqueArray(material), joint, (list, separator) => {
        expect(splitMaterials(list.join(separator).toUpperCase())).toEqual(list);
      }),
    );
  });
});

it('makes valid records of any text in any column', () => {
  const scraps = fc.constantFrom(
    "''",
    '[[',
    ']]',
    '{{',
    '}}',
    '<',
    '&amp;',
    ';',
    '(',
    ' ',
    '\n',
    'Åsa',
    'pd',
    '1950',
    '-',
    '.jpg',
  );
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: scraps }));
  const rows = fc.record(Object.fromEntries(Object.keys(workSchema.shape).map((column) => [column, text])));
  fc.assert(
    fc.property(rows, (row) => {
      const artists = new ArtistIndex([], 0);
      const work = toArtwork({ ...row, id: 'UGC/1' }, { retrievedAt: 0, artists, rowIds: new Map() });
      for (const record of [work, ...artists.records()]) expect(recordSchema.parse(record)).toEqual(record);
    }),
  );
});
