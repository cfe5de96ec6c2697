import fc from 'fast-check';
import { commonsImage, commonsImageAt } from '../../src/normalize/commons.js';

it.each([
  'https://commons.wikimedia.org/wiki/File:Bj%C3%B6rn_1.jpg',
  'http://commons.m.wikimedia.org/wiki/Image:Björn 1.jpg?uselang=sv#filelinks',
  'https://commons.wikimedia.org/wiki/File%3ABj%C3%B6rn_1.jpg',
  'https://commons.wikimedia.org/w/index.php?title=File:Björn_1.jpg&oldid=5',
  'https://commons.wikimedia.org/wiki/Special:FilePath/Björn_1.jpg?width=300',
  'https://commons.wikimedia.org/wiki/Special:Redirect/file/Björn_1.jpg',
  'https://commons.wikimedia.org/wiki/Category:Bears#/media/File:Björn_1.jpg',
  'https://upload.wikimedia.org/wikipedia/commons/a/ab/Bj%C3%B6rn_1.jpg',
  '//upload.wikimedia.org/wikipedia/commons/thumb/a/ab/Björn_1.jpg/609px-Björn_1.jpg',
  'https://thumb.wikimedia.org/wikipedia/commons/thumb/a/ab/Björn_1.jpg/330px-Björn_1.jpg.webp?utm_source=x',
  'https://de.wikipedia.org/wiki/Datei:Björn_1.jpg',
  'https://ru.m.wikipedia.org/wiki/Медведь#/media/Файл:Björn_1.jpg',
  'https://en.wikipedia.org/wiki/Bear#mediaviewer/File:Björn_1.jpg',
])('finds the file at %s', (address) => {
  expect(commonsImageAt(address)?.commonsFile).toBe('Björn 1.jpg');
  expect(commonsImage(address)).toEqual(commonsImage('Björn 1.jpg'));
});

it.each([
  'Bear.jpg',
  'https://upload.wikimedia.org/wikipedia/ru/a/ab/Bear.jpg',
  'https://upload.wikimedia.org/wikipedia/commons/archive/a/ab/20200101!Bear.jpg',
  'https://commons.wikimedia.org/wiki/Category:Bear.jpg',
  'https://commons.wikimedia.org/wiki/File:A%2FB.jpg',
  'https://commons.wikimedia.org.example.org/wiki/File:Bear.jpg',
  'https://en.wikipedia.org/wiki/Node.js',
  'ftp://commons.wikimedia.org/wiki/File:Bear.jpg',
])('finds no file at %s', (address) => {
  expect(commonsImageAt(address)).toBeUndefined();
});

it('reads back the addresses that it gives for any file', () => {
  const names = fc.stringMatching(/^[A-Z][a-zåя %&?+;:(),'é.]{0,20}[a-z]\.jpg$/);
  const property = fc.property(names, (name) => {
    const image = commonsImage(name);
    expect([commonsImageAt(image.url), commonsImageAt(image.pageUrl)]).toEqual([image, image]);
  });
  fc.assert(property, { seed: 1 });
});
