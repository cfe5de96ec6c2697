import { startGateway } from '../../support/gateway.js';
import { closeAll, closeLater } from '../../support/stand-ins.js';
import { startSoch } from '../../upstreams/soch.js';

const stated = (property, node, field) => (type, value) => ({
  rdf: `<ksam:${property}><ksam:${node}><ksam:type>${type}</ksam:type><ksam:${field}>${value}</ksam:${field}></ksam:${node}></ksam:${property}>`,
});
const described = stated('itemDescription', 'ItemDescription', 'desc');
const specified = stated('itemSpecification', 'ItemSpecification', 'spec');

const CASES = [
  ['destroyed', described('Skadestatus', 'Förstörd'), 'REMOVED'],
  ['struck off', specified('Aktualitetsstatus', 'Förstörd'), 'REMOVED'],
  ['taken away', specified('Antikvarisk bedömning', 'Undersökt och borttagen'), 'REMOVED'],
  ['excavated', described('Undersökningsstatus', 'Helt undersökt'), 'REMOVED'],
  ['discarded', { contexts: [{ type: 'dismiss' }] }, 'REMOVED'],
  ['damaged', described('Skadestatus', 'Delvis förstörd'), 'STANDING'],
  ['described', described('Beskrivning', 'Förstörd inskrift på baksidan'), 'STANDING'],
  ['named', { title: 'To be OR NOT to be AND prox' }, 'STANDING'],
];
let plinth;

beforeAll(async () => {
  const records = CASES.map(([label, more], index) => ({
    path: `exm/konst/${index}`,
    at: [18.02, 59.32 + index / 2000],
    label,
    ...more,
  }));
  const soch = closeLater(await startSoch({ records }));
  plinth = await startGateway({ sources: { soch: soch.settings } });
});
afterAll(closeAll);

it.each(CASES.map(([label, , status], index) => [label, status, index]))(
  'a work that is %s is %s',
  async (_, status, index) => {
    expect(await plinth.data(`{ artwork(id: "soch:art:exm/konst/${index}") { status } }`)).toEqual({
      artwork: { status },
    });
  },
);

it('a walk stops only at the works that are left', async () => {
  const { walk } = await plinth.data(
    '{ walk: planWalk(start: { latitude: 59.32, longitude: 18.02 }, minutes: 60) { stops { artwork { status } } } }',
  );
  expect(walk.stops.map(({ artwork }) => artwork.status)).toEqual(['STANDING', 'STANDING', 'STANDING']);
});

describe('operators in text', () => {
  const search = (query) => plinth.query(`{ soch { search(query: { ${query} }) { totalCount } } }`);

  it.each([
    ['text: "be OR NOT to"', 1],
    ['text: "AND"', 1],
    ['text: "Not PROX and Or"', 1],
    ['text: "be OR damaged"', 0],
    ['where: [{ index: "itemLabel", anyOf: ["NOT", "named"] }]', 1],
  ])('are plain words in %s', async (query, totalCount) => {
    expect((await search(query)).data).toEqual({ soch: { search: { totalCount } } });
  });

  it('would fail upstream if they were sent as written', async () => {
    expect((await search('cql: "text all \\"be OR to\\""')).errors).toHaveLength(1);
  });
});
