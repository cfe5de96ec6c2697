import { artistRow, offentligkonstTables, workRow } from '../../upstreams/offentligkonst-tables.js';
import { attributesOf, load, tablesOf } from './harness.js';

/** The local ids credited on a work. The table holds `linked` and then `others`, numbered from 1. */
async function credited(text, linked, others = []) {
  const artists = [...linked, ...others].map((name, index) => artistRow(index + 1, name));
  const links = linked.map((_, index) => ({ object: 'ugc/1', artist: index + 1 }));
  const { works } = await load({
    tables: tablesOf([workRow({ id: 'UGC/1', artist: text })], artists, links),
  });
  return works[0].credits.map(({ artist }) => artist.replace('offentligkonst:artist:', ''));
}

it.each([
  ['Sten Eriksson', 'Sten Ericson'],
  ['K G Bejemark', 'Karl Göte Bejemark'],
  ['C.O. Hultén', 'CO Hultén'],
  ['Lasse Trollberg', 'Lars Trollberg'],
  ['Camilla Bergman', 'Camilla Bergman-Skoglund'],
  ['Arnoldo Pomodoro', 'Arnaldo Pomodoro'],
  ['F W Scholander', 'F W Scholander (arkitekt)'],
])('credits %s and the link to %s once', async (text, link) => {
  expect(await credited(text, [link])).toEqual(['1']);
});

it.each([
  ['Ruth Milles', 'Carl Milles'],
  ['Erika Berg', 'Erik Berg'],
  ['Maria Berg', 'Mario Berg'],
  ['Per Jansson', 'Per Hansson'],
  ['Per Lind', 'Per Lund'],
  ['Karl Berg', 'Karl B Nilsson'],
])('keeps %s apart from the link to %s', async (text, link) => {
  expect(await credited(text, [link])).toEqual([expect.stringMatching(/^name\//), '1']);
});

it.each([
  [
    'a co-artist without a link',
    'Eiler Græbe;Ivar Ålenius-Björk',
    ['Eiler Graebe'],
    [],
    ['1', 'name/ivar-alenius-bjork'],
  ],
  ['a table artist without a link', 'carl milles', [], ['Carl Milles'], ['1']],
  ['a name that two table artists share', 'Anna Berg', [], ['Anna Berg', 'Anna Berg'], ['name/anna-berg']],
  ['the linked one of two namesakes', 'Anna Berg', ['Anna Berg'], ['Anna Berg'], ['1']],
  ['a look-alike with a row of their own', 'Sten Eriksson', ['Sten Ericson'], ['Sten Eriksson'], ['2', '1']],
  ['an initial that fits two links', 'A. Berg', ['Anna Berg', 'Axel Berg'], [], ['name/a-berg', '1', '2']],
  [
    'a look-alike beside the exact name',
    'Anna Berg;Anna Lena Berg',
    ['Anna Berg'],
    [],
    ['1', 'name/anna-lena-berg'],
  ],
  [
    'a group with its members',
    'FA+[Ingrid Falk;Gustav Aguerre]',
    ['Gustavo Aguerre'],
    [],
    ['name/fa', 'name/ingrid-falk', '1'],
  ],
  [
    'a link that the text denies',
    'Anna Berg (inte Axel Lind)',
    ['Axel Lind'],
    [],
    [expect.stringMatching(/^name\/anna-berg/)],
  ],
  ['a link on a work with no text', '', ['Carl Milles'], [], ['1']],
  ['an unknown artist, even with a row', 'Okänd konstnär', ['Okänd'], [], []],
])('credits %s', async (_, text, linked, others, ids) => {
  expect(await credited(text, linked, others)).toEqual(ids);
});

it('gives table artists, with or without works, and artists known only by name', async () => {
  const { artist } = await load({ tables: offentligkonstTables });
  expect(artist(3)).toMatchObject({
    name: 'Carl Milles',
    birthYear: 1875,
    deathYear: 1955,
    wikidataId: 'Q48548',
  });
  expect(artist('name/halldor-ulfarsson').name).toBe('Halldór Úlfarsson');
});

it('treats the year 0000 as missing, and falls back on the full date', async () => {
  const row = artistRow(1, 'Carl Milles', { birth_year: '0000', death_date: '1955-09-19' });
  const artist = (await load({ tables: tablesOf([], [row]) })).artist(1);
  expect([artist.birthYear, artist.deathYear]).toEqual([undefined, 1955]);
  expect(attributesOf(artist)).toMatchObject({ birth_year: '0000', death_date: '1955-09-19' });
});

it("does not take the stump of a cut list of works for another work's id", async () => {
  // 277 ids of 8 bytes and their separators leave 7 of the 2,500 bytes: "UGC/127" of "UGC/1277".
  const links = Array.from({ length: 300 }, (_, n) => ({ object: `UGC/${1000 + n}`, artist: 1 }));
  const works = [workRow({ id: 'UGC/127' }), workRow({ id: 'UGC/1276' })];
  const { work, artist } = await load({ tables: tablesOf(works, [artistRow(1, 'Carl Milles')], links) });
  expect([work('UGC/127').credits.length, work('UGC/1276').credits.length]).toEqual([0, 1]);
  expect(artist(1).warnings).toEqual([expect.stringContaining('cut short')]);
});
