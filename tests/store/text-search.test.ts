import { Catalog } from '../../src/catalog/catalog.js';
import { artist, work } from '../support/records.js';

const catalog = new Catalog([
  artist('f', 'Emmanuel Frémiet'),
  work('1', {
    title: 'Joan of Arc',
    credits: [{ artist: 'test:artist:f' }],
    description: { plain: 'A rider on a horse.' },
  }),
  work('2', { title: 'Clothespin', location: { address: 'Market Street' } }),
  work('3', { title: 'Horse' }),
  work('4', { title: 'A Horse and Its Keeper' }),
  work('5', { title: 'Horseman' }),
  work('6', { title: 'House', inscription: { plain: 'Anno 1776' }, titles: { sv: 'Hus på ön' } }),
]);

describe('text search', () => {
  it.each([
    ['fremiet', ['Joan of Arc']],
    ['clothspin', ['Clothespin']],
    ['CLOTHES market', ['Clothespin']],
    ['horse', ['Horse', 'A Horse and Its Keeper', 'Horseman', 'Joan of Arc']],
    ['hus pa', ['House']],
    ['1776', ['House']],
    ['1777', []],
    ['horse market', []],
    ['.*', []],
  ])('answers %j with %j', (text, titles) => {
    expect(
      catalog
        .artworks({ text }, 'RELEVANCE')
        .take(9)
        .map(({ title }) => title),
    ).toEqual(titles);
  });
});
