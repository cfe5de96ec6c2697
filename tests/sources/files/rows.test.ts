import fc from 'fast-check';
import { artworksIn, read } from './harness.js';

describe('the columns of a file', () => {
  it.each([
    'TITLE,Artist_Name,Year Installed,LAT,Lng',
    'Namn,Konstnär,Årtal,Latitud,Longitud',
    'Titel,Künstler/in,Jahr,Breitengrad,Längengrad',
    "Titre de l'œuvre,Artiste,Année,Latitude,Longitude",
  ])('are found in %s', async (header) => {
    expect(await artworksIn(`${header}\nWave,Ann Lee,1976,48.2,16.37`)).toMatchObject([
      {
        title: 'Wave',
        credits: [{ artist: 'town:artist:ann-lee' }],
        date: { from: 1976 },
        location: { point: { latitude: 48.2, longitude: 16.37 } },
        attributes: [{ name: header.split(',')[1], value: 'Ann Lee' }],
      },
    ]);
  });

  it('give a picture on Commons its file name, by which it gets its credit', async () => {
    const [work] = await artworksIn('Title,Image\nWave,https://commons.wikimedia.org/wiki/File:Wave_1.jpg');
    expect(work.images).toMatchObject([{ commonsFile: 'Wave 1.jpg' }]);
  });

  it('yield to the settings, and are otherwise kept as attributes', async () => {
    const [work] = await artworksIn('Name,Object,Type\nPark,Wave,x', {
      columns: { title: 'object', form: false },
    });
    expect(work.title).toBe('Wave');
    expect(work.attributes).toEqual([
      { name: 'Name', value: 'Park' },
      { name: 'Type', value: 'x' },
    ]);
  });

  it('tell a location that is a point from one that is an address', async () => {
    expect((await read('Title,Location\nA,"(48.2, 116.37)"')).mapping.point).toEqual(['Location']);
    expect((await read('Title,Location\nA,1 High St')).mapping.address).toEqual(['Location']);
  });

  it.each([
    ['Status', 'Removed in 2019', 'REMOVED'],
    ['Status', 'Détruite', 'REMOVED'],
    ['Status', 'Not removed', undefined],
    ['Status', 'No', undefined],
    ['Extant', 'N', 'REMOVED'],
    ['Removed', 'no', 'STANDING'],
  ])('read "%s: %s" as %s', async (header, value, status) => {
    expect((await artworksIn(`Title,${header}\nA,${value}`))[0].status).toBe(status);
  });
});

describe('the ids of rows', () => {
  it('are the given ones where those are unique', async () => {
    const works = await artworksIn('id,title\n1,A\n2,B\n2,C');
    const suffixed = expect.stringMatching(/^town:art:2~/);
    expect(works.map(({ id }) => id)).toEqual(['town:art:1', suffixed, suffixed]);
  });

  it('tie identical rows to the first of them', async () => {
    const [first, other, second, third] = await artworksIn('title,note\nA,x\nA,y\nA,x\nA, x');
    expect([first, other, second, third].map(({ sameAs }) => sameAs)).toEqual([
      undefined,
      undefined,
      [first.id],
      [first.id],
    ]);
  });

  it('are those of the first release for a file that it read whole', async () => {
    const works = await artworksIn(
      'Name,Sculptor,Artist 2,Lat,Lon,Foto 1\nWave,Ann Lee,Tom Roe,48.2,16.37,\nRenÃ©,None,,,,\nA,,,,,x\nA,,,,,y',
    );
    expect(works.map(({ id }) => id)).toEqual([
      'town:art:fd7393f491af',
      'town:art:4217fbd05548',
      'town:art:c752a2c9223f~7216b3856805',
      'town:art:c752a2c9223f~0bfa293cfdee',
    ]);
  });

  it('are distinct and survive reordering', async () => {
    const row = fc.tuple(fc.constantFrom('', '1', '2'), fc.constantFrom('A', 'B'), fc.constantFrom('x', 'y'));
    const identify = async (rows) =>
      (await artworksIn(['id,title,note', ...rows].join('\n')))
        .map(({ id, title, attributes }) => JSON.stringify([id, title, attributes]))
        .sort();
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
        const works = await identify(rows);
        expect(new Set(works.map((work) => JSON.parse(work)[0])).size).toBe(rows.length);
        expect(await identify(rows.toReversed())).toEqual(works);
      }),
    );
  });
});
