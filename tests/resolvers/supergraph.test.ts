import { composeServices } from '@apollo/composition';
import { ApolloGateway } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { startStandaloneServer } from '@apollo/server/standalone';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parse } from 'graphql';
import { createClient } from '../../src/client/index.js';
import { blocksOf } from '../support/doc-blocks.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { work } from '../support/records.js';
import { closeAll, closeLater } from '../support/stand-ins.js';

// Without this, the gateway reports its start to Apollo.
process.env.APOLLO_TELEMETRY_DISABLED = 'true';

const [favouritesSdl, documentedQuery] = blocksOf('docs/reference/federation.md', 'gql');

// The second is stored under the id of a record that does not lead its entity.
const favourites = [
  { note: 'On my way', artwork: { id: 'city:art:1' } },
  { note: 'Merged', artwork: { id: 'club:art:9' } },
];
const resolvers = {
  Query: {
    favourites: () => ({ nodes: favourites, pageInfo: { hasNextPage: false, hasPreviousPage: false } }),
  },
  Artwork: {
    isFavourite: ({ records }) =>
      records.some(({ id }) => favourites.some(({ artwork }) => artwork.id === id)),
  },
};

async function serve(options) {
  const server = new ApolloServer({
    ...options,
    csrfPrevention: false,
    stopOnTerminationSignals: false,
    plugins: [
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
    ],
  });
  const { url } = await startStandaloneServer(server, { listen: { host: '127.0.0.1', port: 0 } });
  closeLater({ close: () => server.stop() });
  return url;
}

describe('a supergraph of Plinth and the documented favourites subgraph', () => {
  let router;
  beforeAll(async () => {
    const city = ['Anchor', 'Bell', 'Crane'].map((title, index) => work(`city:art:${index + 1}`, { title }));
    const plinth = await startGateway(
      { merge: { force: [['city:art:2', 'club:art:9']] } },
      { ownSources: [datasetSource('city', city), datasetSource('club', [work('club:art:9')])] },
    );
    const typeDefs = parse(favouritesSdl);
    const { sdl } = (await plinth.data('{ _service { sdl } }'))._service;
    const { supergraphSdl, errors } = composeServices([
      { name: 'plinth', url: `${plinth.url}/graphql`, typeDefs: parse(sdl) },
      {
        name: 'favourites',
        url: await serve({ schema: buildSubgraphSchema({ typeDefs, resolvers }) }),
        typeDefs,
      },
    ]);
    if (errors) throw new Error(errors.join('\n'));
    router = createClient({ url: await serve({ gateway: new ApolloGateway({ supergraphSdl }) }) });
  });
  afterAll(closeAll);

  it('answers in both directions, with the stored id one way and the merged id the other', async () => {
    expect(await router.query(documentedQuery)).toEqual({
      favourites: {
        nodes: [
          { note: 'On my way', artwork: { id: 'city:art:1', title: 'Anchor' } },
          { note: 'Merged', artwork: { id: 'club:art:9', title: 'Bell' } },
        ],
        pageInfo: { hasNextPage: false },
      },
      artworks: {
        nodes: [
          { id: 'city:art:1', isFavourite: true },
          { id: 'city:art:2', isFavourite: true },
          { id: 'city:art:3', isFavourite: false },
        ],
      },
    });
  });

  it('extends an entity that is reached through the Node interface', async () => {
    expect(await router.query('{ node(id: "club:art:9") { id ... on Artwork { isFavourite } } }')).toEqual({
      node: { id: 'city:art:2', isFavourite: true },
    });
  });
});
