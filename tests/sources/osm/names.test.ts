import { toRecords } from '../../../src/sources/osm/records.js';

const mapped = (tags) => toRecords({ type: 'node', id: 1, tags: { tourism: 'artwork', ...tags } }, 0)[0];

it('takes names with a script or a variant as titles, and other suffixes as none', () => {
  const tags = {
    'name:zh-Hant': '獅',
    'name:sr-Latn': 'Lav',
    'name:be-tarask': 'Леў',
    'name:loc': 'Leo',
    'name:left': 'L',
  };
  expect(mapped(tags).titles).toEqual({ 'zh-hant': '獅', 'sr-latn': 'Lav', 'be-tarask': 'Леў' });
});

it('takes the other names as aliases, and keeps their tags', () => {
  const others = {
    alt_name: 'Big Cat; Lion',
    'alt_name:de': 'Großkatze',
    int_name: 'Leo',
    loc_name: 'Leo',
    'name:ja_rm': 'Raion',
    'official_name:sr-Latn': 'Lav',
    'old_name:1921-1932': 'Royal Lion',
    'old_name:etymology': 'A king',
    short_name: 'L',
    artist_name: 'Kari Holm',
  };
  const { title, aliases, attributes } = mapped({ name: 'Lion', ...others });
  expect([title, ...aliases]).toEqual([
    'Lion',
    'Big Cat',
    'Großkatze',
    'Leo',
    'Raion',
    'Lav',
    'Royal Lion',
    'L',
  ]);
  expect(attributes).toContainEqual({ name: 'alt_name', value: 'Big Cat; Lion' });
  expect(mapped({ name: 'Lion' }).aliases).toBeUndefined();
});

it('takes descriptions by language, and one of them where there is no plain one', () => {
  const tags = {
    'description:de': 'Ein Löwe',
    'description:en': 'A lion',
    'description:url': 'https://example.org',
  };
  expect(mapped(tags).descriptions).toEqual({ de: 'Ein Löwe', en: 'A lion' });
  expect(mapped(tags).description).toEqual({ plain: 'A lion' });
  expect(mapped({ ...tags, description: 'Et dyr' }).description).toEqual({ plain: 'Et dyr' });
});
