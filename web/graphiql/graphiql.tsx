import { GraphiQL } from 'graphiql';
import 'graphiql/style.css';
import type { ExecutionResult } from 'graphql';
import { createRoot } from 'react-dom/client';
import { keepAccessible } from './accessibility.js';
import './contrast.css';
import artist from './examples/artist.graphql';
import nearMe from './examples/near-me.graphql';
import oneWork from './examples/one-work.graphql';
import paging from './examples/paging.graphql';
import sources from './examples/sources.graphql';
import tour from './examples/tour.graphql';
import twoCities from './examples/two-cities.graphql';

const tabs = [twoCities, nearMe, oneWork, artist, tour, paging, sources].map((query) => ({ query }));
const link = new URLSearchParams(location.search);
const root = document.getElementById('graphiql');

function fetchResult(operation: object): Promise<ExecutionResult> {
  return fetch(location.pathname, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(operation),
  }).then((response): Promise<ExecutionResult> => response.json());
}

if (root) {
  keepAccessible(root);
  createRoot(root).render(
    <GraphiQL
      fetcher={fetchResult}
      defaultTabs={tabs}
      query={link.get('query') ?? undefined}
      variables={link.get('variables') ?? undefined}
    >
      <GraphiQL.Logo>Plinth</GraphiQL.Logo>
    </GraphiQL>,
  );
}
