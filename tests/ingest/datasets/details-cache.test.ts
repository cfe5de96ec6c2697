import { DetailsCache } from '../../../src/ingest/details/details-cache.js';
import { openCache } from '../../cache/harness.js';
import { closeAll } from '../../support/stand-ins.js';
import { DAY, record } from './harness.js';

const artist = record('artist', 1, { name: 'Carl Miles' });
const description = { plain: 'A sculptor of fountains.' };

let cache;
beforeEach(async () => ({ cache } = await openCache()));
afterEach(closeAll);

function start(detailsOf = () => ({ description })) {
  const load = jest.fn(async (record) => ({ ...record, ...detailsOf(record) }));
  const details = new DetailsCache({ fields: () => ['description'], load }, cache, {
    maxAgeMs: DAY,
    origin: 'a',
  });
  return { details, load };
}

it('fetches details once, and has them after a restart', async () => {
  const { details, load } = start();
  expect(await details.peek(artist)).toBe(artist);
  const both = await Promise.all([details.get(artist), details.get(artist)]);
  expect([...both, await start().details.peek(artist)]).toEqual(Array(3).fill({ ...artist, description }));
  expect(load).toHaveBeenCalledTimes(1);
  await details.refresh(artist);
  expect(load).toHaveBeenCalledTimes(2);
});

it('adds what the details noted to a refreshed record, without bringing back its old content', async () => {
  const attribute = (value) => ({ name: 'note', value });
  const { details } = start(({ warnings, attributes }) => ({
    description,
    warnings: [...warnings, 'of the details'],
    attributes: [...attributes, attribute('of the details')],
  }));
  await details.get({ ...artist, warnings: ['old'], attributes: [attribute('old')] });

  const refreshed = { ...artist, name: 'Carl Milles', warnings: ['new'], attributes: [attribute('new')] };
  expect(await details.get(refreshed)).toEqual({
    ...refreshed,
    description,
    warnings: ['new', 'of the details'],
    attributes: [attribute('new'), attribute('of the details')],
  });
});

it('keeps a value that the details lack, before a restart as after it', async () => {
  const described = { ...artist, description };
  expect(await start(() => ({ description: undefined })).details.get(described)).toEqual(described);
  expect(await start().details.peek(described)).toEqual(described);
});

it.each([
  [{ birthYear: 1.5 }, /^the details are unreadable \(birthYear: .*\)$/],
  [{ id: 'town:artist:2' }, /^the details are those of town:artist:2$/],
])('refuses the details %j in plain words, and caches nothing', async (details, message) => {
  await expect(start(() => details).details.get(artist)).rejects.toThrow(message);
  expect(await start().details.peek(artist)).toBe(artist);
});
