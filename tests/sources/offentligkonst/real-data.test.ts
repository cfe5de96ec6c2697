import { contains } from '../../../src/model/geometry.js';
import { recordSchema } from '../../../src/model/records.js';
import { countyName, municipalityName, SWEDEN_AREA } from '../../../src/normalize/sweden.js';
import { readShared, readSharedJson } from '../../support/shared-data.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';
import { realOffentligkonstTables, startOffentligkonst } from '../../upstreams/offentligkonst.js';
import { attributesOf, load } from './harness.js';

describeWithSharedData('the real tables', () => {
  let tables, fetched;
  beforeAll(async () => {
    tables = realOffentligkonstTables();
    fetched = await load({ tables });
  });
  const warnedOf = (pattern) =>
    fetched.works.filter(({ warnings }) => warnings.some((text) => pattern.test(text)));

  it('arrive whole in 9 calls, as valid records with distinct ids', () => {
    const { records, works, calls, failedPages, skipped } = fetched;
    expect([works.length, calls.length, failedPages, skipped]).toEqual([3457, 9, [], []]);
    expect(records.filter(({ id }) => /:artist:\d+$/.test(id))).toHaveLength(641);
    expect(new Set(records.map(({ id }) => id)).size).toBe(records.length);
    expect(records.filter((record) => !recordSchema.safeParse(record).success)).toEqual([]);
  });

  it('lose no value of any column', () => {
    const lost = tables.main.flatMap((row) => {
      const work = fetched.work(row.id);
      const { address, district, point } = work.location;
      const kept = {
        id: row.id,
        title: work.title,
        descr: work.description?.plain,
        year: work.date?.text,
        type: work.form,
        material: work.materials.join(', '),
        inside: Number(work.indoors),
        removed: Number(work.status === 'REMOVED'),
        address,
        district,
        lat: point.latitude,
        lon: point.longitude,
        owner: work.owner,
        wiki: work.wikidataId,
        image: work.images[0]?.commonsFile,
        official_url: work.links[0]?.url,
        ...attributesOf(work),
        ...(attributesOf(work).removed === '48' && { removed: 0 }),
        ugc: ['false', 'true'].indexOf(attributesOf(work).ugc),
      };
      return Object.keys(row)
        .filter((name) => (row[name] ?? '') !== '' && String(kept[name]) !== String(row[name]))
        .map((name) => `${row.id} ${name}`);
    });
    expect(lost).toEqual([]);
  });

  it('all lie in a named place in Sweden, after repairs', () => {
    const astray = fetched.works.filter(
      ({ location }) => !contains(SWEDEN_AREA, location.point) || !location.municipality || !location.region,
    );
    expect(astray).toEqual([]);
    expect(warnedOf(/swapped/).map(({ location }) => location.municipality)).toEqual(Array(17).fill('Borås'));
    expect(warnedOf(/Changed the county/).map(({ location }) => location.municipality)).toEqual(
      Array(32).fill('Falköping'),
    );
  });

  it('show pictures of free works only', () => {
    expect(fetched.works.filter(({ images }) => images.length > 0)).toHaveLength(23);
    expect(warnedOf(/Withheld/)).toHaveLength(153);
    const unfree = fetched.works.filter(({ copyright }) => copyright !== 'PUBLIC_DOMAIN');
    expect(JSON.stringify(unfree)).not.toContain('wikimedia.org');
  });

  it('have no markup left', () => {
    const texts = fetched.works.flatMap((work) => [
      work.title,
      work.description?.plain,
      work.location.address,
      ...work.materials,
    ]);
    expect(texts.filter((text) => /''|&\w+;|\{\{/.test(text ?? ''))).toEqual([]);
  });

  it('credit every link but the one that its text denies', () => {
    const dropped = tables.artist_links.filter(({ object, artist }) =>
      fetched.work(object).credits.every((credit) => credit.artist !== `offentligkonst:artist:${artist}`),
    );
    expect(dropped.map(({ artist }) => fetched.artist(artist).name)).toEqual(['Jussi Mäntynen']);
  });

  it('leave a link unpaired only where the text has a wholly different name', () => {
    const unpaired = warnedOf(/not among its named artists/).map((work) => fetched.namesOf(work).at(-1));
    expect(unpaired.sort()).toEqual([
      'Adam van Düren',
      'David Wretling',
      'Ivar Johnsson',
      'Jan Cardell',
      'Lennart Mörk',
      'Mette Wihlborg',
      'Ruth Milles',
      'Tom Bingle',
    ]);
    expect(fetched.works.flatMap(fetched.namesOf).filter((name) => /okänd|ej känd|;/i.test(name))).toEqual(
      [],
    );
  });

  it('agree with our names for every municipality and county', () => {
    for (const [table, nameOf] of [
      ['muni', municipalityName],
      ['county', countyName],
    ]) {
      const rows = readSharedJson(`offentligkonst/tables/${table}.json`);
      expect(rows.map(({ id }) => nameOf(String(id)) ?? 'unknown')).toEqual(rows.map(({ name }) => name));
    }
  });
});

describeWithSharedData('the stand-in, against recorded replies', () => {
  let standIn;
  beforeAll(async () => (standIn = await startOffentligkonst()));
  afterAll(() => standIn.close());

  async function replay(number) {
    const recording = readSharedJson('offentligkonst/index.json').find(({ file }) =>
      file.startsWith(`responses/${number}-`),
    );
    const response = await fetch(standIn.url + recording.url);
    expect([response.status, response.headers.get('content-type')]).toEqual([
      recording.status,
      recording.contentType,
    ]);
    return [await response.text(), readShared(`offentligkonst/${recording.file}`)];
  }

  it.each('01 02 03 04 05 06 07 08 12 31 32 33 41 42 49'.split(' '))(
    'repeats %s byte for byte',
    async (number) => {
      const [ours, recorded] = await replay(number);
      expect(ours).toBe(recorded);
    },
  );

  // With only ids shown, the real database happens to use another order.
  it.each(['10', '24'])('gives the head and the number of rows of %s', async (number) => {
    const [ours, recorded] = (await replay(number)).map((text) => JSON.parse(text));
    expect([ours.head, ours.body.length]).toEqual([recorded.head, recorded.body.length]);
  });
});
