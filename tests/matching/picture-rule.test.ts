import { openIndex } from '../support/index.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

afterEach(closeAll);

const commons = { url: 'https://example.org/commons.jpg', commonsFile: 'A.jpg' };
const own = { url: 'https://example.org/own.jpg' };

it.each([
  ['a protected work in Sweden', { copyright: 'PROTECTED', location: { country: 'SE' } }, []],
  ['a Swedish work of unknown standing', { location: { country: 'SE' } }, [own]],
  ['a free Swedish work', { copyright: 'PUBLIC_DOMAIN', location: { country: 'SE' } }, [commons, own]],
  ['a protected work elsewhere', { copyright: 'PROTECTED', location: { country: 'AT' } }, [commons, own]],
  ['Malmö, with no country given', at(55.605, 13), [own]],
  ['Visby', at(57.64, 18.29), [own]],
  ['Kiruna', at(67.85, 20.22), [own]],
  ['Haparanda', at(65.835, 24.135), [own]],
  ['Helsingborg', at(56.046, 12.694), [own]],
  ['Helsingør', at(56.039, 12.621), [commons, own]],
  ['Copenhagen', at(55.693, 12.599), [commons, own]],
  ['Oslo', at(59.927, 10.7), [commons, own]],
  ['Mariehamn', at(60.1, 19.94), [commons, own]],
])('gives the permitted pictures of %s', async (_case, more, images) => {
  const index = await openIndex().fill([work('1', { images: [commons, own], ...more })]);
  const entity = index.get('test:art:1');
  expect(entity.images).toEqual(images);
  expect(entity.warnings).toHaveLength(images.length < 2 ? 1 : 0);
});
