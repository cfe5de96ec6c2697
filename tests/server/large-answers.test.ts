import { draftWalk } from '../../src/walks/draft.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

jest.mock('../../src/walks/draft.js', () => ({
  ...jest.requireActual('../../src/walks/draft.js'),
  draftWalk: jest.fn(),
}));

const description = { plain: 'x'.repeat(1000) };
const works = Array.from({ length: 600 }, (_, number) =>
  work(`town:art:${number}`, { title: `Work ${number}`, description, ...at(45 + number ** 2 / 1e7, 10) }),
);

let plinth;
beforeAll(
  async () =>
    (plinth = await startGateway({}, { ownSources: [datasetSource('town', works)], threads: true })),
);
afterAll(closeAll);

it('finds the nearest work to each of 500, over the whole globe', async () => {
  const { artworks } = await plinth.data(
    '{ artworks(first: 500) { nodes { id nearby(first: 1, radius: 20000000) { id } } } }',
  );
  const numberOf = ({ id }) => Number(id.split(':')[2]);
  // The gaps grow, so each work's nearest is the one before it.
  expect(artworks.nodes.map(({ nearby }) => numberOf(nearby[0]))).toEqual(
    artworks.nodes.map((node) => Math.abs(numberOf(node) - 1)),
  );
});

it.each([
  ['items in lists', 'nearby(first: 90, radius: 50000) { id title description }'],
  ['characters in an answer', Array.from({ length: 30 }, (_, number) => `d${number}: description`).join(' ')],
])('refuses too many %s, and says so once', async (limit, fields) => {
  const { data, errors } = await plinth.query(`{ artworks(first: 500) { nodes { ${fields} } } }`);
  expect(data).toBeNull();
  expect(errors).toMatchObject([
    { message: expect.stringContaining('smaller "first"'), extensions: { code: 'LIMIT_EXCEEDED', limit } },
  ]);
});

it('plans ten long walks in a worker', async () => {
  const walks = Array.from(
    { length: 10 },
    (_, number) =>
      `w${number}: planWalk(start: { latitude: 45.00${number}, longitude: 10 }, minutes: 480) { minutes }`,
  );
  // The worker runs the built module, so this fails only a walk that is planned on the serving thread.
  jest.mocked(draftWalk).mockImplementation(() => {
    throw new Error('planned on the serving thread');
  });
  const data = await plinth.data(`{ ${walks.join(' ')} }`);
  // The works lie on a line of 4 km, so 96 stops there and back take about 330 minutes.
  expect(Object.values(data).map(({ minutes }) => minutes > 300 && minutes <= 480)).toEqual(
    Array(10).fill(true),
  );
});
