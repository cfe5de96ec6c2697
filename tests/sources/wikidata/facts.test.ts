import { startGateway } from '../../support/gateway.js';
import { closeAll, closeLater } from '../../support/stand-ins.js';
import {
  deprecated,
  entity,
  human,
  noValue,
  point,
  preferred,
  qualified,
  sculpture,
  unknownValue,
  year,
} from '../../upstreams/wikidata-entities.js';
import { startWikidata } from '../../upstreams/wikidata.js';
import { open } from './harness.js';

afterEach(closeAll);

const [DESTROYED, PRESERVED, RESTORED] = ['Q56556915', 'Q56557591', 'Q75505084'];
const inDays = (days) => {
  const date = new Date(Date.now() + days * 86_400_000).toISOString();
  return year(Number(date.slice(0, 4)), 11, date.slice(5, 10));
};

describe('a work', () => {
  const states = [entity('Q2001', 'removed'), entity('Q2002', 'partially destroyed')];
  const statuses = async (cases) => {
    const works = Object.values(cases).map((claims, n) => sculpture(`Q${1001 + n}`, 'Work', claims));
    const { search } = await open([...works, ...states]);
    const answers = [...(await search.lookup(works.map(({ id }) => `wikidata:art:${id}`))).values()];
    return Object.keys(cases).map((name, n) => [name, answers[n].records[0].status]);
  };

  it('is removed where a statement says that it is gone', async () => {
    const cases = {
      destroyed: { P5816: DESTROYED },
      unlocated: { P5816: 'Q106959824' },
      'by the label of its state': { P5816: 'Q2001' },
      'by its state of use': { P5817: DESTROYED },
      'a lost sculpture': { P31: ['Q860861', 'Q26883973'] },
      ended: { P582: year(2001) },
      'ended yesterday': { P582: inDays(-1) },
      'ended at an unknown time': { P582: unknownValue },
      'ended in the year of its unveiling': { P582: year(2001), P1619: year(2001, 11, '05-01') },
      'preferred over preserved': { P5816: [PRESERVED, preferred(DESTROYED)] },
      'taken away, and preserved': { P576: year(2020), P5816: qualified(PRESERVED, { P585: year(2022) }) },
      'restored earlier': { P576: year(2020), P5816: qualified(RESTORED, { P585: year(1990) }) },
      'yet to return': { P576: year(2020), P580: year(2999) },
      'gone until a day to come': { P5816: qualified(DESTROYED, { P582: year(2999) }) },
      'no longer at its only place': { P625: qualified(point(1, 2), { P582: year(1990) }) },
    };
    expect(await statuses(cases)).toEqual(Object.keys(cases).map((name) => [name, 'REMOVED']));
  });

  it('is not removed by a statement that does not hold', async () => {
    const cases = {
      preserved: { P5816: PRESERVED },
      damaged: { P5816: 'Q2002' },
      'of an unknown state': { P5816: unknownValue },
      deprecated: { P5816: deprecated(DESTROYED), P582: deprecated(year(2001)) },
      outranked: { P5816: [DESTROYED, preferred(RESTORED)] },
      'no end': { P582: noValue },
      'ends the day after tomorrow': { P582: inDays(2), P576: inDays(2) },
      'ends at an unknown time to come': { P582: qualified(unknownValue, { P1319: year(2999) }) },
      'to be destroyed': { P5816: qualified(DESTROYED, { P580: year(2999) }) },
      'destroyed for a while': { P5816: qualified(DESTROYED, { P580: year(1944), P582: year(1950) }) },
      'destroyed in part': {
        P5816: qualified(DESTROYED, { P518: 'Q677' }),
        P576: qualified(year(1944), { P518: 'Q677' }),
      },
      'seen since': {
        P5816: [qualified(DESTROYED, { P585: year(1944) }), qualified(PRESERVED, { P585: year(2000) })],
      },
      'restored since': { P576: year(1944), P5816: qualified(RESTORED, { P580: year(1950) }) },
      'unveiled again': { P582: year(1944), P1619: [year(1900), year(1950)] },
    };
    expect(await statuses(cases)).toEqual(Object.keys(cases).map((name) => [name, undefined]));
  });

  it('is no stop on a walk once it is gone', async () => {
    const entities = [{}, { P5816: DESTROYED }, { P582: year(2001) }].map((claims, n) =>
      sculpture(`Q100${n}`, `Work ${n}`, { P625: point(1.01, 1.01 + n / 1000), ...claims }),
    );
    const wikidata = closeLater(await startWikidata({ entities }));
    const plinth = await startGateway({ sources: { wikidata: wikidata.settings } });
    const { walk } = await plinth.data(
      '{ walk: planWalk(start: { latitude: 1.01, longitude: 1.01 }, minutes: 30) { stops { artwork { title } } } }',
    );
    expect(walk.stops).toEqual([{ artwork: { title: 'Work 0' } }]);
  });
});

describe('without English', () => {
  it.each([
    ['FR', ['de', 'fr'], 'fr'],
    ['FR', ['de', 'fr', 'en'], 'en'],
    ['FR', ['fr', 'mul'], 'mul'],
    ['FR', ['cs', 'de'], 'de'],
    ['CZ', ['de', 'cs'], 'cs'],
    ['BE', ['de', 'fr'], 'fr'],
    ['NO', ['de', 'nb'], 'nb'],
    ['BR', ['es', 'pt', 'pt-br'], 'pt-br'],
    ['TW', ['de', 'zh', 'zh-hans', 'zh-hant'], 'zh-hant'],
    ['RS', ['de', 'sr-ec'], 'sr-ec'],
    ['XX', ['fr', 'de'], 'de'],
  ])('texts in %s with %j are in %s', async (P297, languages, expected) => {
    const texts = Object.fromEntries(languages.map((language) => [language, language]));
    const claims = { P17: 'Q2001', P131: 'Q2002', P186: 'Q2002', P170: 'Q2003', P180: 'Q2003' };
    const { search, find } = await open([
      sculpture('Q1001', texts, claims, { descriptions: texts }),
      entity('Q2001', 'Country', { P297 }),
      entity('Q2002', texts),
      human('Q2003', texts, { P27: 'Q2001' }, { descriptions: texts }),
    ]);
    const description = { plain: expected };
    expect((await search.lookup(['wikidata:art:Q1001'])).get('wikidata:art:Q1001').records).toMatchObject([
      { title: expected, description, materials: [expected], location: { municipality: expected } },
      { kind: 'artist', name: expected, description },
      { kind: 'person', name: expected, description },
    ]);
    expect(await find('wikidata:artist:Q2003')).toMatchObject({ name: expected });
  });
});

it('takes only humans for people', async () => {
  const { find } = await open([
    sculpture('Q1001', 'Work', { P180: ['Q2001', 'Q2002', 'Q34'], P547: ['Q2003', 'Q2004'] }),
    human('Q2001', 'Queen'),
    entity('Q2002', 'Goddess', { P31: deprecated('Q5') }),
    entity('Q2003', 'Battle'),
    human('Q2004', 'General'),
  ]);
  expect((await find('wikidata:art:Q1001')).people).toEqual([
    'wikidata:person:Q2001',
    'wikidata:person:Q2004',
  ]);
  for (const item of ['Q2002', 'Q2003', 'Q34']) expect(await find(`wikidata:person:${item}`)).toBeUndefined();
});
