import fc from 'fast-check';
import { fold, foldedWords } from '../../src/normalize/fold.js';

describe('fold', () => {
  it.each([
    ['Émile  GILIOLI', 'emile gilioli'],
    ['Straße, Ørskov & Græbe', 'strasse orskov graebe'],
    ['O’Connor', 'oconnor'],
    ['Saint-Gaudens (1848)', 'saint gaudens 1848'],
    ['Фёдор', 'федор'],
  ])('turns %j into %j', (text, folded) => expect(fold(text)).toBe(folded));

  it('finds words, and none in punctuation', () => {
    expect(foldedWords('J. Åberg')).toEqual(['j', 'aberg']);
    expect(foldedWords(' ?! ')).toEqual([]);
  });

  it('changes nothing the second time', () => {
    fc.assert(fc.property(fc.string({ unit: 'grapheme' }), (text) => fold(fold(text)) === fold(text)));
  });
});
