import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startGateway } from '../support/gateway.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';

const ROWS = `id,title,artist,year,address
1,Nils Ferlin,K G Bejemark,1982,Klarabergsgatan
2,Eagle,Anna Lind,1901,Storgatan 1
3,Eagle,Anna Lind,1950,Torget
4,One,कमला,,
5,Two,कोमल,,
6,Three,रमेश,,
7,Four,रमश,,
8,Five,ゴトウ,,
9,Six,コドウ,,
10,Seven,มานี,,
11,Eight,มีนา,,`;

let plinth;
beforeAll(async () => {
  const path = join(temporaryFolder(), 'art.csv');
  writeFileSync(path, ROWS);
  plinth = await startGateway({ sources: { files: [{ id: 'town', path, municipality: 'Stockholm' }] } });
});
afterAll(closeAll);

it('says what was searched for, where a typo was corrected', async () => {
  expect(
    await plinth.data(`{
      typo: artworks(filter: { text: "Berlin" }) { correctedText nodes { title } }
      right: artworks(filter: { text: "Ferlin" }) { correctedText }
      none: artworks { correctedText } }`),
  ).toEqual({
    typo: { correctedText: 'Ferlin', nodes: [{ title: 'Nils Ferlin' }] },
    right: { correctedText: null },
    none: { correctedText: null },
  });
});

it.each([
  ['ferlin', ['K G Bejemark, Stockholm']],
  ['eagle', ['Anna Lind, 1901, Storgatan 1, Stockholm', 'Anna Lind, 1950, Torget, Stockholm']],
  ['bejemark', ['Nils Ferlin, Stockholm', 'K G Bejemark, Stockholm']],
])('details the hits for %j', async (text, details) => {
  const { search } = await plinth.data('query ($text: String!) { search(text: $text) { detail } }', { text });
  expect(search.map(({ detail }) => detail)).toEqual(details);
});

describe('names that differ in a vowel sign or a voicing mark', () => {
  it('are different artists', async () => {
    expect((await plinth.data('{ artists { totalCount } }')).artists.totalCount).toBe(10);
  });

  it.each([
    ['कमल', 'कमला', 'One'],
    ['रमश', 'रमश', 'Four'],
    ['コトウ', 'コドウ', 'Six'],
    ['มาน', 'มานี', 'Seven'],
  ])('answer to the id %j of the first release', async (former, name, title) => {
    const query = `query ($id: ID!) { artist(id: $id) { id name } artworks(filter: { artists: [$id] }) { nodes { title } } }`;
    expect(await plinth.data(query, { id: `town:artist:${former}` })).toEqual({
      artist: { id: `town:artist:${name}`, name },
      artworks: { nodes: [{ title }] },
    });
  });
});
