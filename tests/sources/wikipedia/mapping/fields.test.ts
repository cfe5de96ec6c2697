import fc from 'fast-check';
import { SetupError } from '../../../../src/model/errors.js';
import { readMapping } from '../../../../src/sources/wikipedia/mapping/mapping.js';
import { artPage, artwork } from './harness.js';

describe('titles', () => {
  it.each([
    ['[[Heron (Lee)]]', 'Heron'],
    ["''[[Heron (Lee)|The Heron]]''", 'The Heron'],
    ['[[Heron, (Lee)]]', 'Heron'],
    ['[[Heron]] (Lee)', 'Heron'],
    ['[[Heron (1950 sculpture)]]', 'Heron'],
    ['[[Heron (Philadelphia)]]', 'Heron'],
    ['[[Heron (Night Watch)]]', 'Heron (Night Watch)'],
    ['[[Untitled (Heron) (Lee)]]', 'Untitled (Heron)'],
    ['Untitled (Fountain)', 'Untitled (Fountain)'],
    ['[[Heron (Lee)]]<br>(east side)', 'Heron (east side)'],
    ['Birds<br />Heron', 'Birds – Heron'],
    ['', undefined],
  ])('reads %j as %j', (subject, title) => {
    expect(artwork({ subject, artist: 'Ann Lee' }).title).toBe(title);
  });

  it('links to the article', () => {
    expect(artwork({ subject: '[[Heron (Lee)]]' }).links).toEqual([
      { url: 'https://en.wikipedia.org/wiki/Heron_(Lee)', label: 'Wikipedia' },
    ]);
  });

  it('recovers a title after a stray pipe, with a warning', () => {
    expect(artwork({ subject: '|[[Heron]]<br>Pier 3' })).toMatchObject({
      title: 'Heron',
      warnings: [expect.stringContaining('stray "|"')],
    });
  });

  it('takes no title from a stray pipe elsewhere', () => {
    expect(artwork({ subject: '', notes: 'a|b' }).title).toBeUndefined();
  });
});

describe('artists', () => {
  it.each([
    ['{{sortname|Ann|Lee|Ann Lee (potter)}}', [['ann-lee-potter', 'Ann Lee']]],
    ['[[Ann Lee (potter)]]', [['ann-lee-potter', 'Ann Lee']]],
    [
      '[[Ann Lee]] & Tom Roe',
      [
        ['ann-lee', 'Ann Lee'],
        ['tom-roe', 'Tom Roe'],
      ],
    ],
    [
      '[[Ann Lee|A. Lee]]<br>[[Tom Roe]] 1850-1910',
      [
        ['ann-lee', 'A. Lee'],
        ['tom-roe', 'Tom Roe'],
      ],
    ],
    ['[[Ann Lee and Tom Roe]]', [['ann-lee-and-tom-roe', 'Ann Lee and Tom Roe']]],
    ['[[Roe family#Tom|Tom Roe]]', [['tom-roe', 'Tom Roe']]],
    ['Unknown', []],
    ['[[Unknown (Roman)]]', []],
  ])('reads %j', (artist, expected) => {
    expect(artPage({ artist }).artists.map(({ id, name }) => [id, name])).toEqual(
      expected.map(([slug, name]) => [`wikipedia:artist:en/${slug}`, name]),
    );
  });

  it('does not credit a copy as the original', () => {
    expect(artwork({ artist: "Copy of [[Ann Lee]]'s ''Heron''" }).credits).toEqual([
      { artist: 'wikipedia:artist:en/ann-lee', role: 'copy of', creditedAs: 'Ann Lee' },
    ]);
  });

  it('makes one artist, with the link, of several mentions', () => {
    const { artists } = artPage({ artist: 'Ann Lee' }, { artist: '[[Ann Lee]]' }, { artist: 'Ann Lee' });
    expect(artists.map(({ links }) => links)).toEqual([
      [{ url: 'https://en.wikipedia.org/wiki/Ann_Lee', label: 'Wikipedia' }],
    ]);
  });
});

describe('points', () => {
  it.each([
    '<small>{{coord|39.95|-75.175|region:US|name=N}}</small>',
    '{{Coord|39.95|N|75.175|W}}',
    '{{coord|39|57|N|75|10.5|W|type:landmark}}',
    '{{coord| 39 | 57 | | N | 75 | 10 | 30 | W }}',
    '{{Coordinate|NS=39/57/0/N|EW=75/10/30/W}}',
    '{{Coordinate|NS=39.95|EW=-75.175}}',
    '39.95,-75.175',
    '39°57′N 75°10′30″W',
  ])('reads %j', (coordinates) => {
    expect(artwork({ coordinates })).toMatchObject({
      location: { point: { latitude: expect.closeTo(39.95, 8), longitude: expect.closeTo(-75.175, 8) } },
      warnings: [],
    });
  });

  it.each([
    '{{coord|39|61|N|75|10|W}}',
    '{{coord|39|57|75|10}}',
    '{{coord|39.95}}',
    '{{coord|39|57|N}}',
    '{{coord|39.95|-75.175|globe:moon}}',
    'by the old pier',
  ])('drops %j with a warning', (coordinates) => {
    const { location, warnings } = artwork({ coordinates });
    expect(location.point).toBeUndefined();
    expect(warnings).toHaveLength(1);
  });

  it('reads any degrees, minutes and seconds', () => {
    const angle = (max) => fc.tuple(fc.integer({ min: 1, max }), fc.nat(59), fc.nat(59), fc.boolean());
    const degrees = ([d, m, s, negative]) => expect.closeTo((negative ? -1 : 1) * (d + m / 60 + s / 3600), 8);
    const written = ([d, m, s, negative], letters) => `${d}|${m}|${s}|${letters[Number(negative)]}`;
    fc.assert(
      fc.property(angle(89), angle(179), (north, east) => {
        const { location } = artwork({
          coordinates: `{{coord|${written(north, 'NS')}|${written(east, 'EW')}}}`,
        });
        expect(location.point).toEqual({ latitude: degrees(north), longitude: degrees(east) });
      }),
    );
  });
});

describe('other fields', () => {
  it.each(["Lee's heron.jpg", "File:Lee's_heron.jpg", "[[Image:Lee's heron.jpg|100px]]"])(
    'reads the image %j',
    (image) => {
      expect(artwork({ image }).images.map(({ commonsFile }) => commonsFile)).toEqual(["Lee's heron.jpg"]);
    },
  );

  it('keeps parameters as written, mapped or not', () => {
    expect(artwork({ subject: '[[Heron]]', onwer: 'City', notes: '' }).attributes).toEqual([
      { name: 'subject', value: '[[Heron]]' },
      { name: 'onwer', value: 'City' },
    ]);
  });

  it('makes a valid record of any text in any field', () => {
    const piece = fc.oneof(
      fc.constantFrom('[[a|b]]', '[[:c:%]]', '[[#a]]', '[//a b]', '<br>', '(', ' (a)', '&#0;'),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join('').replace(/[{}]/g, ''));
    const name = fc.constantFrom('subject', 'artist', 'image', 'commonscat', 'coordinates', 'date', 'notes');
    fc.assert(fc.property(fc.dictionary(name, text), (params) => artwork(params).kind === 'art'));
  });
});

describe('the plinth section', () => {
  const valid = { kind: 'artwork', fields: { title: 'name' } };

  it('is optional', () => {
    expect(readMapping(undefined, 'mine.yaml')).toBeUndefined();
  });

  it.each([
    [{ ...valid, kind: 'statue' }, 'plinth.kind'],
    [{ ...valid, colour: 'red' }, 'plinth.colour: is not a known key'],
    [{ ...valid, fields: {} }, 'plinth.fields.title: is required'],
    [{ ...valid, fields: { title: 'a', artsts: 'b' } }, 'plinth.fields.artsts'],
    [{ ...valid, fields: { title: [] } }, 'plinth.fields.title'],
    [{ ...valid, fields: { title: 'a', latitude: 'b' } }, 'plinth.fields.longitude'],
    [
      { kind: 'landmark', fields: { title: 'a', artists: 'b' } },
      'plinth.fields.artists: is for artworks only',
    ],
    [{ ...valid, location: { country: 'Austria' } }, 'plinth.location.country'],
    [
      { ...valid, coverage: { area: { south: 2, north: 1, west: 0, east: 1 }, countries: ['AT'] } },
      'plinth.coverage.area',
    ],
    [null, 'plinth:'],
  ])('names the file and key of a fault (%#)', (mapping, message) => {
    const read = () => readMapping(mapping, 'lists/mine.yml');
    expect(read).toThrow(SetupError);
    expect(read).toThrow(`lists/mine.yml: ${message}`);
  });
});
