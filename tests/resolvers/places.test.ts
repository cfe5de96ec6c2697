import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

let plinth;
beforeAll(async () => {
  const works = [
    work('1', at(51.508, -0.128)),
    work('2', at(51.5, -0.1, { country: 'UK' })),
    work('3', at(57.7, 11.97)),
  ];
  plinth = await startGateway({}, { ownSources: [datasetSource('test', works)] });
});
afterAll(closeAll);

describe('places', () => {
  it('gives a town, with a box that finds its works', async () => {
    const { places } = await plinth.data(
      '{ places(text: "Gothenb") { name region country point { latitude longitude } bounds { south west north east } attribution } }',
    );
    expect(places).toMatchObject([
      {
        name: 'Göteborg',
        region: 'Västra Götaland',
        country: 'SE',
        point: { latitude: 57.70716, longitude: 11.96679 },
        attribution: expect.stringMatching(/GeoNames.*CC BY 4\.0/),
      },
    ]);
    const query = 'query ($bbox: BoundingBoxInput) { artworks(filter: { bbox: $bbox }) { nodes { id } } }';
    expect((await plinth.data(query, { bbox: places[0].bounds })).artworks.nodes).toEqual([
      { id: 'test:art:3' },
    ]);
  });

  it('puts the largest first, or the nearest', async () => {
    expect(
      await plinth.data(`{
        largest: places(text: "London", first: 1, near: null) { country }
        nearest: places(text: "London", first: 1, near: { latitude: 43.6, longitude: -79.4 }) { country }
        blank: places(text: " ") { country }
        signs: places(text: "%, *") { country }
      }`),
    ).toEqual({ largest: [{ country: 'GB' }], nearest: [{ country: 'CA' }], blank: [], signs: [] });
  });

  it.each([
    ['text: "a", first: 0', /first.*between 1 and 500/],
    ['text: "a", near: { latitude: 91, longitude: 0 }', /near\.latitude.*between -90 and 90/],
    [`text: "${'a'.repeat(201)}"`, /text.*at most 200 characters/],
  ])('refuses bad argument %#', async (given, message) => {
    const { errors } = await plinth.query(`{ places(${given}) { name } }`);
    expect(errors).toMatchObject([
      { message: expect.stringMatching(message), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });

  it('costs too much to be asked eleven times in a request', async () => {
    const fields = Array.from({ length: 11 }, (_, number) => `p${number}: places(text: "s") { name }`);
    const { errors } = await plinth.query(`{ ${fields.join(' ')} }`);
    expect(errors).toMatchObject([{ message: expect.stringContaining('It costs') }]);
  });
});

it.each(['GB', 'uk'])('counts stated and derived countries alike under %s', async (code) => {
  const { artworks } = await plinth.data(
    `{ artworks(filter: { countries: ["${code}"] }) { facet(by: COUNTRY) { value label count } } }`,
  );
  expect(artworks.facet).toEqual([{ value: 'GB', label: 'United Kingdom', count: 2 }]);
});
