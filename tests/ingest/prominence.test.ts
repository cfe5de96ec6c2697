import { startGateway } from '../support/gateway.js';
import { openIndex } from '../support/index.js';
import { artist, at, work } from '../support/records.js';
import { closeAll, startDatasets } from '../support/stand-ins.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

afterEach(closeAll);

const article = (language) => ({ url: `https://${language}.wikipedia.org/wiki/Eagle` });
const exhibit = (name, ...artworks) => ({
  ...artist('test:exhibit:1', name),
  kind: 'exhibit',
  sections: [{ artworks }],
});
const plain = { title: 'Eagle', form: 'sculpture' };
const prominenceIn = (index, id) => index.get(`test:art:${id}`).derived.prominence;

it.each([
  ['a picture', {}, { images: [{ url: 'https://example.org/a.jpg' }] }],
  ['an article', {}, { links: [article('en')] }],
  ['more articles', { links: [article('en')] }, { links: [article('en'), article('de')] }],
  ['a known artist', { credits: [{ artist: 'test:artist:a' }] }, { credits: [{ artist: 'test:artist:b' }] }],
  ['a title that is no number', { title: '1600' }, {}],
  ['being no plaque', { form: 'plaque' }, {}],
  ['still standing', { status: 'REMOVED' }, {}],
])('a work gains by %s', async (_sign, less, more) => {
  const index = await openIndex().fill([
    artist('a', 'Ann Lee'),
    artist('b', 'Bo Lind', { wikidataId: 'Q1' }),
    work('less', { ...plain, ...less }),
    work('more', { ...plain, ...more }),
  ]);
  expect(index.list({}, { order: 'PROMINENCE' }).map(({ id }) => id)).toEqual([
    'test:art:more',
    'test:art:less',
  ]);
});

it('a work gains by a second source', async () => {
  const known = { ...plain, wikidataId: 'Q5', ...at(1, 1) };
  const index = await openIndex(['test', 'other']).fill([work('1', known)]);
  const alone = prominenceIn(index, 1);
  await index.put('other', [work('other:art:1', known)]);
  expect(prominenceIn(index, 1)).toBeGreaterThan(alone);
});

it('follows a work into and out of an exhibit, though its own record is unchanged', async () => {
  const works = [work('1', plain), work('2', plain)];
  const index = await openIndex().fill(works);
  const unlisted = prominenceIn(index, 1);
  await index.put('test', [...works, exhibit('Birds', 'test:art:1')]);
  const listed = prominenceIn(index, 1);
  expect(listed).toBeGreaterThan(unlisted);
  await index.put('test', [...works, exhibit('Höjdpunkter', 'test:art:2')]);
  expect(prominenceIn(index, 1)).toBe(unlisted);
  expect(prominenceIn(index, 2)).toBeGreaterThan(listed);
  await index.put('test', works);
  expect(prominenceIn(index, 2)).toBe(unlisted);
});

describeWithSharedData('with philart alone', () => {
  it("a map of the city's centre opens on LOVE and Clothespin", async () => {
    const { sources } = await startDatasets({ real: true });
    const plinth = await startGateway({ sources: { philart: sources.philart } });
    const { artworks } = await plinth.data(`{
      artworks(orderBy: PROMINENCE, filter: { bbox: { south: 39.945, west: -75.175, north: 39.96, east: -75.155 } }) {
        nodes { title kinds }
      }
    }`);
    const titles = artworks.nodes.map(({ title }) => title);
    expect(titles).toEqual(expect.arrayContaining(['LOVE', 'Clothespin']));
    expect(artworks.nodes).toContainEqual({ title: 'LOVE', kinds: ['SCULPTURE'] });
    expect(titles.filter((title) => title === '1600' || title === '1822 Chestnut')).toEqual([]);
  });
});
