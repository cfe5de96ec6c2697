import fc from 'fast-check';
import { cleanText } from '../../src/normalize/text.js';

describe('cleanText', () => {
  it.each([
    ['  two \t\n words\u00a0', 'two words'],
    ['a\u0000b\u0085c', 'a b c'],
    ['Malmo\u0308', 'Malm\u00f6'],
    [' \u0007 ', undefined],
    [undefined, undefined],
  ])('turns %j into %j', (text, clean) => expect(cleanText(text)).toBe(clean));

  it('changes nothing the second time', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => cleanText(cleanText(text)) === cleanText(text)),
    );
  });
});
