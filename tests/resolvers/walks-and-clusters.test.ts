import { startGateway } from '../support/gateway.js';
import { datasetSource, onDemandSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

const works = [
  work('a', { title: 'Anchor', form: 'relief', ...at(10.001, 20) }),
  work('b', { title: 'Bell', form: 'statue', ...at(10.002, 20.002) }),
  work('c', { title: 'Crane', form: 'statue', ...at(10, 20.003) }),
  work('d', { title: 'Drum', ...at(-17, 179.9) }),
  work('e', { title: 'Eel', ...at(-17, -179.9) }),
];
const open = () => startGateway({}, { ownSources: [datasetSource('test', works)] });
const START = 'start: { latitude: 10, longitude: 20 }';
const WALK = 'id length minutes roundTrip start { latitude longitude } geoJson stops { artwork { id } }';
const WORLD = 'bbox: { south: -90, west: -180, north: 90, east: 180 }';

let plinth;
beforeAll(async () => (plinth = await open()));
afterAll(closeAll);

describe('planWalk', () => {
  it.each([
    [true, 5],
    [false, 4],
  ])('draws the start, and the return if roundTrip is %s', async (roundTrip, corners) => {
    const { planWalk } = await plinth.data(`{ planWalk(${START}, roundTrip: ${roundTrip}) { ${WALK} } }`);
    const line = planWalk.geoJson.features[0].geometry.coordinates;
    expect(line).toHaveLength(corners);
    expect(line[0]).toEqual([20, 10]);
    expect(planWalk.id).toBe(`walk:tour:1_10_20_60${roundTrip ? 'r' : 'o'}`);
    expect(planWalk.minutes).toBeCloseTo((planWalk.length * 1.3) / 75 + 6);
  });

  it('gives an id that another gateway resolves to the same walk', async () => {
    const filter =
      '{ forms: ["statue"], status: STANDING, text: null, near: { latitude: 10, longitude: 20 } }';
    const { planWalk } = await plinth.data(`{ planWalk(${START}, filter: ${filter}) { ${WALK} } }`);
    expect(planWalk.stops).toHaveLength(2);
    const again = await (
      await open()
    ).data(`query ($id: ID!) { tour(id: $id) { ${WALK} } node(id: $id) { ... on Tour { ${WALK} } } }`, {
      id: planWalk.id,
    });
    expect(again).toEqual({ tour: planWalk, node: planWalk });
  });

  it('ends at `end`, although `roundTrip` is true by default', async () => {
    const { planWalk } = await plinth.data(`{ planWalk(${START}, end: { latitude: 10, longitude: 20.005 }) {
      roundTrip end { longitude } followsStreets legs { from to geoJson } } }`);
    expect(planWalk).toMatchObject({ roundTrip: false, end: { longitude: 20.005 }, followsStreets: false });
    expect(planWalk.legs.map(({ from, to }) => [from, to])).toEqual([
      [null, 1],
      [1, 2],
      [2, 3],
      [3, null],
    ]);
    expect(planWalk.legs[3].geoJson).toEqual({
      type: 'LineString',
      coordinates: [
        [20.003, 10],
        [20.005, 10],
      ],
    });
  });

  it('times its legs and stops by `pace` and `stopMinutes`, and gives an id that holds them', async () => {
    const fields = `${WALK} legs { length minutes }`;
    const { planWalk } = await plinth.data(
      `{ planWalk(${START}, end: { latitude: 10.001, longitude: 20.001 }, pace: 3, stopMinutes: 0.5, maxStops: 2, filter: { hasTitle: true }) { ${fields} } }`,
    );
    expect(planWalk.stops).toHaveLength(2);
    for (const leg of planWalk.legs) expect(leg.minutes).toBeCloseTo((leg.length * 1.3) / 50);
    expect(planWalk.minutes).toBeCloseTo((planWalk.length * 1.3) / 50 + 1);
    expect(await plinth.data(`{ tour(id: "${planWalk.id}") { ${fields} } }`)).toEqual({ tour: planWalk });
  });

  it('keeps the released id where the new arguments change nothing', async () => {
    const args =
      'end: { latitude: 10, longitude: 20 }, roundTrip: false, pace: 4.5, stopMinutes: 2, maxStops: null';
    const { planWalk } = await plinth.data(`{ planWalk(${START}, ${args}) { id } }`);
    expect(planWalk.id).toBe('walk:tour:1_10_20_60r');
  });

  it('makes one stop of the works at a spot, led by the most prominent that passes the filter', async () => {
    const square = [
      work('plaque', { title: 'Ash', form: 'plaque', ...at(10.001, 20) }),
      work('statue', { title: 'Birch', form: 'statue', ...at(10.0011, 20) }),
      work('bust', { title: 'Cedar', form: 'bust', ...at(10.001, 20.0001) }),
    ];
    const gateway = await startGateway({}, { ownSources: [datasetSource('test', square)] });
    const stops = 'stops { artwork { title } alsoHere { title } }';
    const { all, some } = await gateway.data(`{ all: planWalk(${START}) { ${stops} }
      some: planWalk(${START}, filter: { excludeKinds: [STATUE] }) { ${stops} } }`);
    expect(all.stops).toEqual([
      { artwork: { title: 'Birch' }, alsoHere: [{ title: 'Cedar' }, { title: 'Ash' }] },
    ]);
    expect(some.stops).toEqual([{ artwork: { title: 'Cedar' }, alsoHere: [{ title: 'Ash' }] }]);
  });

  it('is null when nothing is in reach, with an error only if a source is down', async () => {
    const query = '{ planWalk(start: { latitude: 50, longitude: 50 }, minutes: 20) { id } }';
    expect(await plinth.data(query)).toEqual({ planWalk: null });
    const source = onDemandSource('down', []);
    source.fault = () => Promise.reject(new Error('It is down.'));
    const { errors } = await (await startGateway({}, { ownSources: [source] })).query(query);
    expect(errors[0].extensions.code).toBe('SOURCE_UNAVAILABLE');
  });

  it.each([
    '2_10_20_60r',
    '1_10_20_481r',
    '1_91_20_60r',
    '1_10.0_20_60r',
    '1_e_20_60r',
    '1__20_60r',
    '2_10_20_60r_____',
    '2_10_20_60o_10____',
    '2_10_20_60o_11_20___',
    '2_10_20_60r___0__',
    '2_10_20_60r_____1.5',
    ...['{', '[1]', '{"forms":7}', '{"nonsense":1}', '{"sources":["nowhere"]}'].map(
      (json) => `1_10_20_60r_${Buffer.from(json).toString('base64url')}`,
    ),
  ])('knows no walk %s', async (local) => {
    expect(await plinth.data(`{ tour(id: "walk:tour:${local}") { id } }`)).toEqual({ tour: null });
  });

  it('plans at most ten walks in a request', async () => {
    const ids = Array.from({ length: 11 }, (_, index) => `walk:tour:1_10_20_${30 + index}r`);
    const { data, errors } = await plinth.query('query ($ids: [ID!]!) { nodes(ids: $ids) { id } }', { ids });
    expect(data.nodes.filter(Boolean)).toHaveLength(10);
    expect(errors[0].message).toContain('at most 10 walks');
  });
});

describe('clusters', () => {
  it.each([
    [WORLD, 5],
    [`${WORLD}, filter: { forms: ["statue"] }`, 2],
    ['bbox: { south: -20, west: 179, north: 0, east: -179 }', 2],
    [`${WORLD}, filter: { bbox: { south: -20, west: 179, north: 20, east: -179 } }`, 2],
    [
      'bbox: { south: -20, west: 179, north: 20, east: -179 }, filter: { bbox: { south: -20, west: 0, north: 20, east: 180 } }',
      1,
    ],
    [
      'bbox: { south: 0, west: 0, north: 20, east: 30 }, filter: { bbox: { south: 30, west: 0, north: 40, east: 30 } }',
      0,
    ],
  ])('count the works in %s', async (args, count) => {
    const { clusters } = await plinth.data(`{ clusters(${args}, zoom: 5) { count artwork { id } } }`);
    expect(clusters.reduce((sum, cluster) => sum + cluster.count, 0)).toBe(count);
  });
});

it.each([
  ['minutes', `planWalk(${START}, minutes: 4)`],
  ['minutes', `planWalk(${START}, minutes: 481)`],
  ['start.latitude', 'planWalk(start: { latitude: 91, longitude: 0 })'],
  ['filter', `planWalk(${START}, filter: { forms: ["${'x'.repeat(1200)}"] })`],
  ['end.longitude', `planWalk(${START}, end: { latitude: 10, longitude: 181 })`],
  ['end', `planWalk(${START}, end: { latitude: 10.1, longitude: 20 })`],
  ['pace', `planWalk(${START}, pace: 0)`],
  ['pace', `planWalk(${START}, pace: 75)`],
  ['stopMinutes', `planWalk(${START}, stopMinutes: -1)`],
  ['stopMinutes', `planWalk(${START}, stopMinutes: 60)`],
  ['maxStops', `planWalk(${START}, maxStops: 0)`],
  ['zoom', `clusters(${WORLD}, zoom: 23)`],
  ['bbox', 'clusters(bbox: { south: 1, west: 0, north: 0, east: 1 }, zoom: 1)'],
])('names a bad %s', async (argument, field) => {
  const { errors } = await plinth.query(`{ ${field} { __typename } }`);
  expect(errors[0].extensions).toMatchObject({ code: 'BAD_USER_INPUT', argument });
});
