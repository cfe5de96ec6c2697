import fc from 'fast-check';
import { normalizeLinks, wikidataIdOf } from '../../src/normalize/links.js';
import { normalizeUrl } from '../../src/normalize/url.js';

describe('normalizeUrl', () => {
  it.each([
    [' HTTP://Example.org/a\r\nb ', 'http://example.org/ab'],
    ['//example.org/a b', 'https://example.org/a%20b'],
    ['www.example.org', 'http://www.example.org/'],
  ])('reads %j', (text, url) => expect(normalizeUrl(text)).toBe(url));

  it.each([
    undefined,
    ' ',
    '/a',
    'a page',
    'java\nscript:x()',
    'data:text/html,x',
    'ftp://example.org',
    'https://me:pw@example.org',
  ])('refuses %j', (text) => expect(normalizeUrl(text)).toBeUndefined());

  it('resolves a path against a base, but not a blank', () => {
    expect(normalizeUrl('../b', 'https://example.org/a/c')).toBe('https://example.org/b');
    expect(normalizeUrl('', 'https://example.org/')).toBeUndefined();
  });

  it('changes nothing the second time', () => {
    fc.assert(
      fc.property(fc.webUrl(), (text) => {
        expect(normalizeUrl(normalizeUrl(text))).toBe(normalizeUrl(text));
      }),
    );
  });
});

describe('normalizeLinks', () => {
  it('keeps each address once, and warns of each loss and repair', () => {
    const warnings = [];
    const raw = [
      { url: 'https://example.org ', label: '' },
      { url: 'https://example.org/', label: 'An <i>owl</i>' },
      { url: 'www.example.com' },
      { url: '', label: 'Lost' },
      { url: 'https://me:secret@example.org' },
    ];
    expect(normalizeLinks(raw, warnings)).toStrictEqual([
      { url: 'https://example.org/', label: 'An owl' },
      { url: 'http://www.example.com/' },
    ]);
    expect(warnings).toEqual([
      'Dropped a repeat of the link "https://example.org/".',
      'Mended the link "www.example.com" to "http://www.example.com/".',
      'Dropped the link "Lost": it has no address.',
      'Dropped the link "https://…@example.org": it is not a public http or https address.',
    ]);
  });
});

describe('wikidataIdOf', () => {
  it.each([
    'Q42',
    ' q42 ',
    'http://www.wikidata.org/entity/Q42',
    'https://m.wikidata.org/wiki/Q42#P31',
    'www.wikidata.org/wiki/Special:EntityData/Q42.json',
  ])('reads %j', (text) => expect(wikidataIdOf(text)).toBe('Q42'));

  it.each([undefined, '', 'Q0', 'P31', 'Q42;Q43', 'https://example.org/wiki/Q42'])('refuses %j', (text) => {
    expect(wikidataIdOf(text)).toBeUndefined();
  });
});
