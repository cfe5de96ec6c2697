import { closeAll } from '../../support/stand-ins.js';
import { commonsFile, fileRedirect } from '../../upstreams/wikidata-entities.js';
import { open } from './harness.js';

afterEach(closeAll);

describe('credits from Commons', () => {
  it('give the author, licence and file page, under the name that was asked for', async () => {
    const { source } = await open(
      [],
      [commonsFile('New name.jpg', 'Example'), fileRedirect('Old.jpg', 'New name.jpg')],
    );
    const credit = {
      credit: 'Example',
      license: {
        name: 'CC BY-SA 4.0',
        url: 'https://creativecommons.org/licenses/by-sa/4.0',
        commercialUse: true,
      },
      pageUrl: 'https://commons.wikimedia.org/wiki/File:New_name.jpg',
    };
    const credits = await source.describeImages(['new_name.jpg', 'Old.jpg', 'Missing.jpg', 'a|b.jpg']);
    expect(Object.fromEntries(credits)).toEqual({ 'new_name.jpg': credit, 'Old.jpg': credit });
  });

  it.each([
    ['<a href="//example.org">A &amp; B</a><script>x()</script>', {}, 'A & B'],
    ['Unknown author<span style="display: none;">Unknown author</span>', {}, 'Unknown author'],
    ['<table><tr><td>Åsa</td><td>(1900–1950)</td></tr></table>', {}, 'Åsa (1900–1950)'],
    ['The original uploader was <a>Example</a> at English Wikipedia.', {}, undefined],
    ['Studio A. Original uploader was Example at de.wikipedia', {}, 'Studio A.'],
    [undefined, { Attribution: 'City archive' }, 'City archive'],
    [
      'Example',
      { Attribution: '© <a>Jo Example</a> / Wikimedia Commons' },
      '© Jo Example / Wikimedia Commons',
    ],
    ['Example', { Attribution: ' ' }, 'Example'],
    [undefined, {}, undefined],
  ])('read the author %j', async (artist, metadata, credit) => {
    const { source } = await open([], [commonsFile('A.jpg', artist, metadata)]);
    expect((await source.describeImages(['A.jpg'])).get('A.jpg').credit).toBe(credit);
  });

  it('survive a file without metadata', async () => {
    const { source } = await open([], [{ title: 'File:A.jpg', imageinfo: [{ extmetadata: [] }] }]);
    expect((await source.describeImages(['A.jpg'])).get('A.jpg')).toEqual({
      pageUrl: 'https://commons.wikimedia.org/wiki/File:A.jpg',
    });
  });

  it('fail when Commons does', async () => {
    const { source, standIn } = await open();
    standIn.intercept = () => ({ status: 503 });
    await expect(source.describeImages(['Clothespin.jpg'])).rejects.toThrow('HTTP 503');
  });
});
