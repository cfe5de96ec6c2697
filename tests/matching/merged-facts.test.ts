import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { artist, at, work } from '../support/records.js';
import { closeAll } from '../support/stand-ins.js';

afterEach(closeAll);

/** One work in two sources. The first gives every field that is shown. */
function start(second) {
  const bear = (source, name, more) => [
    artist(`${source}:artist:1`, name),
    work(`${source}:art:1`, { sameAs: ['city:art:1'], credits: [{ artist: `${source}:artist:1` }], ...more }),
  ];
  const ownSources = [
    datasetSource(
      'city',
      bear('city', 'Anna Berg', { title: 'Bear', status: 'STANDING', ...at(59, 18, { address: 'Park' }) }),
    ),
    datasetSource('club', bear('club', 'Annie Bergh', second)),
  ];
  return startGateway({}, { ownSources });
}

it.each([
  ['at the same place', at(59, 18), 'REMOVED'],
  ['from somewhere else', at(59.004, 18), 'STANDING'],
])('a work that a lower source reports gone %s', async (_, place, status) => {
  const plinth = await start({ status: 'REMOVED', ...place });
  expect((await plinth.data('{ artworks { nodes { status } } }')).artworks.nodes).toEqual([{ status }]);
});

it('a work is found by what any of its records says', async () => {
  const plinth = await start({ title: 'Nalle', ...at(59, 18, { address: 'Storgatan' }) });
  for (const condition of [
    'artist: "Annie Bergh"',
    'text: "Annie"',
    'title: "Nalle"',
    'address: "Storgatan"',
  ]) {
    const { artworks } = await plinth.data(`{ artworks(filter: { ${condition} }) { nodes { title } } }`);
    expect([condition, artworks.nodes]).toEqual([condition, [{ title: 'Bear' }]]);
  }
});
