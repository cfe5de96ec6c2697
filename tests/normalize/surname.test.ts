import { surnameFirst } from '../../src/normalize/artist-names/surname.js';

it.each([
  ['Carl Milles', 'Milles Carl'],
  ['Vincent van Gogh', 'Gogh Vincent van'],
  ['Mark Di Suvero', 'Di Suvero Mark'],
  ['Di Larsen', 'Larsen Di'],
  ['Mariano Benlliure y Gil', 'Benlliure y Gil Mariano'],
  ['John Smith, Jr.', 'Smith John'],
  ['Anna Berg (1900–1980)', 'Berg Anna'],
  ['J.Otto Schweizer', 'Schweizer J. Otto'],
  ['Banksy', 'Banksy'],
  ['Collective Architecture', 'Collective Architecture'],
  ['岡本 太郎', '岡本 太郎'],
  ['(unknown)', '(unknown)'],
])('%s is filed as %s', (name, filed) => {
  expect(surnameFirst(name)).toBe(filed);
});
