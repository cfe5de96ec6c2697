import fc from 'fast-check';
import { imageSchema } from '../../src/model/values.js';
import { commonsCategoryUrl, commonsImage, commonsThumbnailUrl } from '../../src/normalize/commons.js';

const WIKI = 'https://commons.wikimedia.org/wiki/';

describe('commonsImage', () => {
  it('gives the file, its page and its name', () => {
    expect(commonsImage('Järnpojke 100% & mer?.jpg')).toEqual({
      url: `${WIKI}Special:FilePath/J%C3%A4rnpojke_100%25_%26_mer%3F.jpg`,
      pageUrl: `${WIKI}File:J%C3%A4rnpojke_100%25_%26_mer%3F.jpg`,
      commonsFile: 'Järnpojke 100% & mer?.jpg',
    });
  });

  it.each(['File:Å b.jpg', ' image : å__b.jpg\u200e', 'A\u030a_b.jpg'])('spells %j one way', (name) => {
    expect(commonsImage(name).commonsFile).toBe('Å b.jpg');
  });

  it.each([
    '',
    'File:',
    '..',
    'no extension',
    '../a.jpg',
    'https://example.org/a.jpg',
    '[[File:A.jpg|thumb]]',
    '\ud800.jpg',
    `${'å'.repeat(130)}.jpg`,
  ])('refuses %j', (name) => {
    expect(commonsImage(name)).toBeUndefined();
  });

  it('keeps any accepted name inside one path segment', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (stem) => {
        const image = commonsImage(`${stem}.png`);
        fc.pre(image !== undefined);
        const { pathname, search, hash } = new URL(imageSchema.parse(image).url);
        expect(pathname.split('/').map(decodeURIComponent).slice(2)).toEqual([
          'Special:FilePath',
          image.commonsFile.replaceAll(' ', '_'),
        ]);
        expect(search + hash).toBe('');
      }),
    );
  });
});

describe('commonsThumbnailUrl', () => {
  it.each([
    [1, 20],
    [330, 330],
    [331, 500],
    [1000, 1280],
    [9000, 3840],
  ])('serves width %i at %i', (asked, served) => {
    expect(commonsThumbnailUrl('A b.jpg', asked)).toBe(`${WIKI}Special:FilePath/A_b.jpg?width=${served}`);
  });
});

it('links to a category, with or without its prefix', () => {
  expect(commonsCategoryUrl('Carl Milles?')).toBe(`${WIKI}Category:Carl_Milles%3F`);
  expect(commonsCategoryUrl('Category:Carl_Milles')).toBe(`${WIKI}Category:Carl_Milles`);
});
