import fc from 'fast-check';
import { parseWithRepair } from '../../../src/sources/philart/repair-json.js';
import { philartJson } from '../../upstreams/philart-wire.js';

const document = (label) => ({
  art: [
    { url: 'x', label },
    { label, url: 'y' },
    { label, links: [{ rel: 'self' }] },
  ],
  last: { label },
});
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(''));
const prose = textOf('"', '"', 'word', ' ', ', ', ': ', '\r\n', '\t', '\u0001', 'é', '1', "'", '\\x');

describe('repairing JSON', () => {
  it.each([
    'two\r\nlines\tand a tab',
    'about "Doughboy"',
    '"Doughboy"',
    '"Love", "Hope", and "Amor"',
    '"Love","Hope"',
    'called "Love", "title": "Hope"',
    '"Love": a history',
    'a 12" base, 3" deep',
    'the "end"} of it',
    'C:\\dir\\users',
    'ends in a backslash\\',
  ])('recovers %j', (label) => {
    const sent = { art: document(label).art, last: 'z' };
    const { value, repaired } = parseWithRepair(philartJson(sent));
    expect(value).toEqual(sent);
    expect([...repaired]).toEqual([label]);
  });

  it('recovers any prose that is written unescaped', () => {
    fc.assert(
      fc.property(prose, (label) => {
        // Some unescaped prose happens to be valid JSON; the line break makes every reply need repair.
        const sent = { broken: 'a\nb', ...document(label) };
        expect(parseWithRepair(philartJson(sent)).value).toEqual(sent);
      }),
      { numRuns: 2000 },
    );
  });

  it('leaves the valid strings of an invalid reply alone, however it is indented', () => {
    const tricky = textOf('"', '\\', ',', ':', '{', '}', ']', 'key', ' ', '\n', '","key":"');
    fc.assert(
      fc.property(fc.oneof(tricky, fc.string({ unit: 'binary' })), fc.nat(2), (label, indent) => {
        const sent = { broken: 'a\nb', ...document(label), count: 3, none: null };
        const { value, repaired } = parseWithRepair(JSON.stringify(sent, null, indent).replace('\\n', '\n'));
        expect(value).toEqual(sent);
        expect([...repaired]).toEqual(['a\nb']);
      }),
      { numRuns: 2000 },
    );
  });

  it('refuses a reply that is cut short at any place', () => {
    fc.assert(
      fc.property(prose, (label) => {
        const whole = philartJson(document(label));
        for (let length = 0; length < whole.length; length++) {
          expect(() => parseWithRepair(whole.slice(0, length))).toThrow();
        }
      }),
      { numRuns: 15 },
    );
  });
});
