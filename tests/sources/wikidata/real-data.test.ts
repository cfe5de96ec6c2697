import { recordSchema } from '../../../src/model/records.js';
import { readSharedJson } from '../../support/shared-data.js';
import { closeAll } from '../../support/stand-ins.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';
import { entity } from '../../upstreams/wikidata-entities.js';
import { itemsIn, open } from './harness.js';

const read = (file) => readSharedJson(`wikimedia/${file}`);
const filesOf = (kind) =>
  read('index.json')
    .filter((entry) => entry.kind === kind)
    .map(({ file }) => read(file));
const realItems = () =>
  [
    ...filesOf('entity'),
    ...filesOf('wbgetentities').flatMap(({ entities }) => Object.values(entities)),
  ].filter(({ type }) => type === 'item');

afterEach(closeAll);

describeWithSharedData('recorded entities', () => {
  it('hold one public artwork, which its area finds', async () => {
    const items = realItems();
    const { search } = await open(items);
    const answers = await search.lookup(items.map(({ id }) => `wikidata:art:${id}`));
    expect([items.length, ...answers.keys()]).toEqual([18, 'wikidata:art:Q92085839']);
    expect(itemsIn(await search.area('art', { south: 51, west: -2, north: 52, east: -1 }))).toEqual([
      'Q92085839',
    ]);
  });

  it('all map to valid records once they are given the genre', async () => {
    const genre = entity('Q1', {}, { P136: 'Q557141' }).claims;
    const items = realItems().map((item) => ({ ...item, claims: { ...item.claims, ...genre } }));
    const { search } = await open(items);
    const ids = items.flatMap(({ id }) => [`wikidata:art:${id}`, `wikidata:person:${id}`]);
    const records = [...(await search.lookup(ids)).values()].map((answer) =>
      recordSchema.parse(answer.records[0]),
    );
    expect(records).toHaveLength(items.length);
    expect(records.flatMap(({ warnings }) => warnings).filter((text) => /read/.test(text))).toEqual([]);
    expect(Object.fromEntries(records.map((record) => [record.wikidataId, record]))).toMatchObject({
      Q350: { date: { text: '1st century', from: 1, to: 100 } },
      Q7038: { date: { text: '79 BC', from: -79 } },
      Q27964894: { date: { text: 'c. 1878', approximate: true } },
      Q27990982: { date: undefined, status: 'REMOVED' },
      Q1186922: { location: undefined },
      Q24056817: { credits: [{ artist: 'wikidata:artist:Q884048' }] },
    });
  });

  it('give an artist his years and authority links', async () => {
    const artist = await (await open(realItems())).find('wikidata:artist:Q827998');
    expect(artist).toMatchObject({ name: 'Ger van Elk', birthYear: 1941, deathYear: 2014 });
    expect(artist.links.map(({ label }) => label)).toEqual(
      expect.arrayContaining(['ULAN', 'VIAF', 'Wikipedia (en)']),
    );
  });

  it('are read from a recorded reply with a missing id', async () => {
    const { search, standIn } = await open();
    standIn.intercept = () => ({ body: JSON.stringify(read('wikidata/wbgetentities-Q6-Q42-P31.json')) });
    const answers = await search.lookup(['wikidata:person:Q6', 'wikidata:person:Q42']);
    expect([...answers.values()]).toMatchObject([{ records: [{ name: 'Douglas Adams' }] }]);
  });
});

describeWithSharedData('recorded Commons files', () => {
  it('all have a licence and a page, and all but one an author in plain text', async () => {
    const files = Object.values(read('commons/wmc_raw.json').query.pages);
    const { source } = await open([], files);
    const credits = [...(await source.describeImages(files.map(({ title }) => title.slice(5)))).values()];
    expect(credits.filter(({ license, pageUrl }) => license && pageUrl)).toHaveLength(28);
    const authors = credits.flatMap(({ credit }) => credit ?? []);
    expect(authors).toHaveLength(27);
    expect(authors).toEqual(
      expect.arrayContaining(['Photo: Eckhard Henkel / Wikimedia Commons / CC BY-SA 3.0 DE', 'Edvard Munch']),
    );
    expect(authors.join()).not.toMatch(/[<>\n]|uploader/);
  });
});
