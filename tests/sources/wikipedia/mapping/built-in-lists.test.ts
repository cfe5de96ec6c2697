import { builtInLists } from '../../../../src/sources/wikipedia/built-in-lists.js';
import { coversPage } from '../../../../src/sources/wikipedia/definition/list-definition.js';
import { call, definitionOf, mapPage } from './harness.js';

const table = (...rows) =>
  `<table class="wikitable"><tr><th>Heading</th></tr>${rows
    .map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`)
    .join('')}</table>`;
const PICTURE =
  '<img src="//upload.wikimedia.org/wikipedia/commons/thumb/a/ab/A_b.jpg/120px-A_b.jpg" width="120" height="90">';
const inVienna = { Breitengrad: '48.2', Längengrad: '16.37' };
const viennaPoint = { latitude: 48.2, longitude: 16.37 };

describe('the built-in lists', () => {
  it('are nine', () => {
    expect([...builtInLists().keys()].join(' ')).toBe(
      'AT-BDA AT-Wien-Gemeindebauten AT-Wien-Kultur AT-Wiener_Wienflussbruecken GB-London ' +
        'INT-UNESCO-de INT-UNESCO-en SE-Offentligkonst US-Philadelphia',
    );
  });

  it('read a London row', () => {
    const row = call('Public art row', {
      subject: "''Heron''",
      date: '{{Start date|1956}}',
      type: 'Statue',
      material: 'Gilded [[bronze]] sculpture on a granite base',
      location: 'Pier 3,<br>Wapping',
      coordinates: '51.5,-0.06',
      wikidata: 'Q7',
    });
    expect(mapPage('GB-London', row).entities).toMatchObject([
      {
        title: 'Heron',
        date: { from: 1956, to: 1956 },
        form: 'statue',
        materials: ['gilded bronze', 'granite'],
        wikidataId: 'Q7',
        location: {
          address: 'Pier 3, Wapping',
          municipality: 'London',
          country: 'GB',
          point: { longitude: -0.06 },
        },
        warnings: [],
      },
    ]);
  });

  it.each([
    ['the London Borough of Camden', true],
    ['the City of Westminster', true],
    ['Westminster', true],
    ['Westminster, Colorado', false],
    ['Soho', true],
    ['Birmingham', false],
    ['London, Ontario', false],
    ['Londonderry', false],
    ['the City of Sydney', false],
  ])('take the list for %s to be in London: %s', (place, expected) => {
    expect(coversPage(definitionOf('GB-London').sources[0], `List of public art in ${place}`)).toBe(expected);
  });

  it("read Vienna's artworks and plaques", () => {
    const { entities, rows } = mapPage(
      'AT-Wien-Kultur',
      call('WLPA-AT-Zeile', {
        ID: 5,
        'WD-Item': 'Q7',
        Name: 'Reiher',
        Künstler: '[[Anna Löw]]',
        Datierung: 'um 1950',
        ...inVienna,
      }) + call('Gedenktafel Österreich Tabellenzeile', { VTG: 'a.htm', Name: 'Tafel' }),
    );
    expect(rows.map(({ aliases }) => aliases)).toEqual([
      ['id-5', 'Q7', 'Page#0'],
      ['vtg-a.htm', 'Page#0'],
    ]);
    expect(entities).toMatchObject([
      {
        id: 'wikipedia:art:AT-Wien-Kultur/id-5',
        url: 'https://de.wikipedia.org/wiki/Page#id-5',
        wikidataId: 'Q7',
        credits: [{ artist: 'wikipedia:artist:de/anna-low' }],
        date: { from: 1950, approximate: true },
        location: { point: viennaPoint, municipality: 'Wien', country: 'AT' },
      },
      { id: 'wikipedia:art:AT-Wien-Kultur/vtg-a.htm', title: 'Tafel' },
    ]);
  });

  it.each([
    [
      'AT-BDA',
      call('Denkmalliste Österreich Tabellenkopf', { Gemeinde: 'Au' }) +
        call('Denkmalliste Österreich Tabellenzeile', {
          ObjektID: 3,
          Name: 'Turm',
          'Anzeige-Name': '',
          Artikel: 'Turm Au',
        }),
      {
        key: 'objid-3',
        location: { municipality: 'Au' },
        links: [{ url: 'https://de.wikipedia.org/wiki/Turm_Au' }],
      },
    ],
    [
      'AT-Wien-Gemeindebauten',
      call('Gemeindebau Wien Tabellenzeile', { ID: 4, Name: 'Turm', ...inVienna }),
      { key: 'id-4', location: { point: viennaPoint } },
    ],
    [
      'INT-UNESCO-de',
      call('Tabellenzeile Welterbe', { Ref: 91, Bezeichnung: '[[Turm]]', 'Region-ISO': 'IT-RM' }),
      { key: '91', location: { country: 'IT' } },
    ],
    [
      'INT-UNESCO-en',
      table([
        '<a href="/wiki/Turm">Turm</a><sup class="reference">[1]</sup>',
        PICTURE,
        'Au',
        '1990',
        '91; ii',
        'By <a href="/wiki/Au">Au</a>',
      ]),
      {
        key: '91',
        images: [{ commonsFile: 'A b.jpg' }],
        links: [{ url: 'https://en.wikipedia.org/wiki/Turm' }],
        description: { html: 'By <a href="https://en.wikipedia.org/wiki/Au">Au</a>' },
      },
    ],
  ])('read a landmark of %s', (list, text, { key, ...expected }) => {
    expect(mapPage(list, text).entities).toMatchObject([
      { id: `wikipedia:landmark:${list}/${key}`, name: 'Turm', warnings: [], ...expected },
    ]);
  });

  it('know a bridge by its content, since its row id is a position', () => {
    const bridge = (name) => [
      `<a href="/w/index.php?title=A&amp;redlink=1" class="new">${name}</a>`,
      'Bogen<br><a href="//geohack.toolforge.org/geohack.php?params=48.2_N_16.37_E_type">Lage</a>',
      '1899<br>(1404)',
      'Alt',
      PICTURE,
    ];
    const before = mapPage('AT-Wiener_Wienflussbruecken', table(bridge('Steg')));
    const after = mapPage('AT-Wiener_Wienflussbruecken', table(bridge('Neu'), ['Wehr'], bridge('Steg')));
    expect(before.entities).toMatchObject([{ name: 'Steg', links: [], location: { point: viennaPoint } }]);
    expect(Object.fromEntries(before.rows[0].rendered)).toMatchObject({
      Bauform: 'Bogen',
      Baujahr: '1899',
      BrückeSeit: '1404',
      Foto: 'File:A b.jpg',
    });
    expect(after.rows.map(({ id }) => id)).toEqual(['0', '2']);
    expect(after.ids[1]).toBe(before.ids[0]);
  });
});

describe('the Swedish list', () => {
  const work = (params) =>
    call('Offentligkonstlista', {
      id: 'UGC/1',
      titel: 'Häger',
      bild: 'Häger.jpg',
      commonscat: 'Häger',
      ...params,
    });
  const header = (params) => call('Offentligkonstlista-huvud', params);
  const read = (text) => mapPage('SE-Offentligkonst', text).entities;

  it('reads a row, and what it inherits from its own header', () => {
    const [standing, removed] = read(
      header({ län: 'AB', kommun: '0180', stadsdel: 'Gärdet' }) +
        work({
          kommun: '',
          inomhus: 'ja',
          konstnär: '[[Eva Ek]]',
          konstnär2: 'Bo Alm',
          lat: '59.3',
          lon: '18.1',
        }) +
        header({ län: 'SE-C', kommun: 'Tierp', tidigare: '' }) +
        work({ id: 'k1/2' }),
    );
    expect(standing).toMatchObject({
      id: 'wikipedia:art:SE-Offentligkonst/UGC/1',
      identifiers: ['offentligkonst:UGC/1'],
      status: 'STANDING',
      indoors: true,
      credits: [{ artist: 'wikipedia:artist:sv/eva-ek' }, { artist: 'wikipedia:artist:sv/bo-alm' }],
      location: {
        district: 'Gärdet',
        municipality: 'Stockholm',
        region: 'Stockholm',
        country: 'SE',
        point: { latitude: 59.3 },
      },
    });
    expect(removed).toMatchObject({
      status: 'REMOVED',
      location: { municipality: 'Tierp', region: 'Uppsala' },
    });
    expect(removed.location.district).toBeUndefined();
  });

  it.each([
    ['pd', 'PUBLIC_DOMAIN', true],
    ['CC', 'FREE_LICENSE', true],
    ['nej', 'PROTECTED', false],
    ['', undefined, false],
    ['cc-by-nc', undefined, false],
  ])('takes fri = %j for %s, with pictures: %s', (fri, copyright, shown) => {
    const [found] = read(work({ fri, beskrivning: '[[:Fil:Häger.jpg|Foto]]' }));
    expect(found.copyright).toBe(copyright);
    expect([found.images.length > 0, found.links.length > 0, 'html' in found.description]).toEqual([
      shown,
      shown,
      shown,
    ]);
    expect(found.warnings.join().includes('Withheld')).toBe(!shown);
  });
});
