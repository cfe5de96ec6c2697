import { storedEntitySchema } from '../../../src/sources/wikidata/wire.js';
import { toArtwork } from '../../../src/sources/wikidata/artwork.js';
import { startGateway } from '../../support/gateway.js';
import { closeAll } from '../../support/stand-ins.js';
import { commonsFile, deprecated, human, sculpture, text } from '../../upstreams/wikidata-entities.js';
import { open } from './harness.js';

afterEach(closeAll);

it('keeps aliases, nicknames, descriptions by language and classes', async () => {
  const claims = {
    P136: 'Q17516',
    P186: ['Q34095', deprecated('Q287')],
    P1449: text('The Peg'),
    P1476: text('Pin'),
  };
  const aliases = { de: ['Klammer'], en: ['Clothes Peg', 'Clothespin'] };
  const descriptions = { en: 'a sculpture', 'zh-hant': '雕塑' };
  const { find } = await open([sculpture('Q1000', 'Clothespin', claims, { aliases, descriptions })]);
  expect(await find('wikidata:art:Q1000')).toMatchObject({
    aliases: ['Pin', 'The Peg', 'Clothes Peg', 'Klammer'],
    descriptions,
    classes: ['Q860861', 'Q17516', 'Q34095'],
  });
});

it("bounds a famous work's texts without losing the languages that it is known in", async () => {
  const many = Array.from({ length: 150 }, (_, index) => `a${index}`);
  const descriptions = Object.fromEntries([...many, 'zh'].map((language) => [language, 'a sculpture']));
  const more = { aliases: { en: many, zh: ['像'] }, descriptions };
  const { find } = await open([sculpture('Q1000', { en: 'Work', zh: '作品' }, {}, more)]);
  const work = await find('wikidata:art:Q1000');
  expect([work.aliases.length, Object.keys(work.descriptions).length]).toEqual([100, 80]);
  expect([work.aliases[1], work.descriptions.zh]).toEqual(['像', 'a sculpture']);
});

it('maps an entity that was cached without aliases', () => {
  const cached = {
    id: 'Q1',
    labels: { en: 'Work' },
    descriptions: {},
    claims: {},
    sitelinks: {},
    retrievedAt: 0,
  };
  const surroundings = { summaries: new Map(), entities: new Map() };
  expect(toArtwork(storedEntitySchema.parse(cached), surroundings)).toMatchObject({
    title: 'Work',
    aliases: undefined,
  });
});

it("serves an artist's portrait, and pictures' sizes from the call for their credits", async () => {
  const { standIn } = await open(
    [
      sculpture('Q1000', 'Work', { P170: 'Q2000', P18: ['A.jpg', 'B.ogg'] }),
      human('Q2000', 'Kari Holm', { P18: 'Kari.jpg' }),
    ],
    [
      commonsFile('A.jpg', 'Ann', {}, { width: 4000, height: 3000 }),
      commonsFile('B.ogg', 'Bo', {}, { width: 0, height: 0 }),
      commonsFile('Kari.jpg', 'Cy', {}, { width: 600, height: 800 }),
    ],
  );
  const plinth = await startGateway({ sources: { wikidata: standIn.settings } });
  const { artwork } = await plinth.data(`{ artwork(id: "wikidata:art:Q1000") {
    images { credit width height } artists { images { credit width height } } } }`);
  expect(artwork).toEqual({
    images: [
      { credit: 'Ann', width: 4000, height: 3000 },
      { credit: 'Bo', width: null, height: null },
    ],
    artists: [{ images: [{ credit: 'Cy', width: 600, height: 800 }] }],
  });
  expect(
    standIn.requests.flatMap(({ prop, titles }) => (prop === 'imageinfo' ? titles.split('|') : [])),
  ).toHaveLength(3);
});
