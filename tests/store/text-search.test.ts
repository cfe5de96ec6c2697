import { openIndex } from '../support/index.js';
import { artist, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

const records = [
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
];

let index;
beforeAll(async () => (index = await openIndex().fill(records)));
afterAll(closeAll);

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
    expect(index.list({ text }, { order: 'RELEVANCE' }).map(({ title }) => title)).toEqual(titles);
  });
});
