import fc from 'fast-check';
import { fold, foldedWords, foldWithoutMarks } from '../../src/normalize/fold.js';

describe('fold', () => {
  it.each([
    ['Émile  GILIOLI', 'emile gilioli'],
    ['Straße, Ørskov & Græbe', 'strasse orskov graebe'],
    ['O’Connor', 'oconnor'],
    ['Saint-Gaudens (1848)', 'saint gaudens 1848'],
    ['Фёдор', 'федор'],
    ['مُحَمَّد', 'محمد'],
    ['שָׁלוֹם', 'שלום'],
    ['葛\u{e0100}飾', '葛飾'],
    ['कोमल शर्मा', 'कोमल शर्मा'],
    ['ศิลป์ พีระศรี', 'ศิลป์ พีระศรี'],
    ['ｶﾞﾝﾀﾞﾑ ゛', 'ガンダム'],
  ])('turns %j into %j', (text, folded) => expect(fold(text)).toBe(folded));

  it('finds words, and none in punctuation', () => {
    expect(foldedWords('J. Åberg')).toEqual(['j', 'aberg']);
    expect(foldedWords(' ?! ')).toEqual([]);
  });

  describe('beside the first release, whose ids were made with it', () => {
    const plain = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', þ: 'th', ł: 'l', ı: 'i' };
    const released = (text) =>
      text
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[\p{M}'’ʼ]/gu, '')
        .replace(/[ßæœøđðþłı]/g, (letter) => plain[letter])
        .replace(/[^\p{L}\p{N}]+/gu, ' ')
        .trim();
    const textsOf = (...ranges) =>
      fc.string({
        unit: fc
          .oneof(...ranges.map(([min, max]) => fc.integer({ min, max })))
          .map((code) => String.fromCodePoint(code)),
      });
    const unchanged = [
      [0x20, 0x7e],
      [0xa0, 0x6ff],
      [0x1e00, 0x206f],
      [0x4e00, 0x4eff],
      [0xac00, 0xacff],
    ];

    it('is the same for Latin, Greek, Cyrillic, Hebrew, Arabic, Chinese and Korean', () => {
      const texts = textsOf(...unchanged);
      fc.assert(
        fc.property(texts, (text) => fold(text) === released(text)),
        { numRuns: 3000 },
      );
    });

    it('is the same for every script, once the marks are dropped', () => {
      const texts = textsOf(...unchanged, [0x900, 0xeff], [0x3040, 0x30ff]);
      fc.assert(
        fc.property(texts, (text) => foldWithoutMarks(text) === released(text)),
        { numRuns: 3000 },
      );
    });
  });

  it('changes nothing the second time', () => {
    fc.assert(fc.property(fc.string({ unit: 'grapheme' }), (text) => fold(fold(text)) === fold(text)));
  });
});
